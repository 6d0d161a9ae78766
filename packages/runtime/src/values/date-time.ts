const YEAR = "-?(?:[1-9]\\d{4,5}|(?!0000)\\d{4})";
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = "(?:0[1-9]|[12]\\d|3[01])";
const TIME = "(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))";

const DATE_TIME = new RegExp(`^${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}?$`);
export const DATE: RegExp = new RegExp(`^${YEAR}-${MONTH}-${DAY}${ZONE}?$`);
const FOUR_CENTURIES_MS = 146_097 * 86_400_000;

export const CALENDAR_PATTERNS: Readonly<
  Record<"time" | "gYear" | "gYearMonth" | "gMonth" | "gMonthDay" | "gDay" | "duration", RegExp>
> = {
  time: new RegExp(`^${TIME}${ZONE}?$`),
  gYear: new RegExp(`^${YEAR}${ZONE}?$`),
  gYearMonth: new RegExp(`^${YEAR}-${MONTH}${ZONE}?$`),
  gMonth: new RegExp(`^--${MONTH}${ZONE}?$`),
  gMonthDay: new RegExp(`^--${MONTH}-${DAY}${ZONE}?$`),
  gDay: new RegExp(`^---${DAY}${ZONE}?$`),
  duration: /^-?P(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/,
};

function digits(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) value = value * 10 + text.charCodeAt(at) - 48;
  return value;
}

/** Returns midnight UTC of a date, or NaN for a day that the month lacks. `dash` is where the year ends. */
function startOfDay(text: string, dash: number): number {
  const year = text[0] === "-" ? -digits(text, 1, dash) : digits(text, 0, dash);
  const month = digits(text, dash + 1, dash + 3) - 1;
  const day = digits(text, dash + 4, dash + 6);
  // Date.UTC reads the years 0 to 99 as 1900 to 1999. They are shifted by 400 years, one calendar cycle.
  const cycles = year >= 0 && year < 100 ? 1 : 0;
  const time = Date.UTC(year + 400 * cycles, month, day);
  return day > 28 && new Date(time).getUTCDate() !== day ? Number.NaN : time - cycles * FOUR_CENTURIES_MS;
}

export function isDate(text: string): boolean {
  return DATE.test(text) && !Number.isNaN(startOfDay(text, text.indexOf("-", 1)));
}

/** Parses an `xsd:dateTime`. A time without a zone is UTC. Digits below the millisecond are cut off. */
export function parseDateTime(text: string): Date | undefined {
  if (!DATE_TIME.test(text)) return undefined;
  // The pattern has fixed every position after the year: -MM-DDThh:mm:ss, a fraction, and Z or ±hh:mm.
  const dash = text.indexOf("-", 1);
  const { length } = text;
  const sign = text[length - 6] === "+" ? 1 : text[length - 6] === "-" ? -1 : 0;
  const offset = sign * (digits(text, length - 5, length - 3) * 60 + digits(text, length - 2, length));
  const fractionEnd = length - (sign ? 6 : text[length - 1] === "Z" ? 1 : 0);
  const places = Math.max(0, Math.min(3, fractionEnd - dash - 16));
  const minutes = digits(text, dash + 7, dash + 9) * 60 + digits(text, dash + 10, dash + 12) - offset;
  const seconds = minutes * 60 + digits(text, dash + 13, dash + 15);
  const milliseconds = digits(text, dash + 16, dash + 16 + places) * 10 ** (3 - places);
  const date = new Date(startOfDay(text, dash) + seconds * 1000 + milliseconds);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
