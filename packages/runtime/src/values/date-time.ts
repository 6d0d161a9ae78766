const YEAR = "-?(?:[1-9]\\d{4,5}|(?!0000)\\d{4})";
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = "(?:0[1-9]|[12]\\d|3[01])";
const TIME = "(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))";

const DATE_TIME = new RegExp(`^(${YEAR})-(${MONTH})-(${DAY})T(${TIME})(${ZONE})?$`);
const DATE = new RegExp(`^(${YEAR})-(${MONTH})-(${DAY})${ZONE}?$`);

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

/** Midnight UTC, or NaN for a day that the month does not have. */
function startOfDay([, year, month, day]: RegExpExecArray): number {
  const date = new Date(0);
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  return date.getUTCDate() === Number(day) ? date.getTime() : Number.NaN;
}

export function isDate(text: string): boolean {
  const match = DATE.exec(text);
  return match !== null && !Number.isNaN(startOfDay(match));
}

const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

/** A time without a zone is UTC. Digits below the millisecond are cut off. */
export function parseDateTime(text: string): Date | undefined {
  const match = DATE_TIME.exec(text);
  if (!match) return undefined;
  const time = match[4] as string;
  const zone = match[5] ?? "Z";
  const offset =
    zone === "Z" ? 0 : (zone[0] === "-" ? -1 : 1) * (twoDigits(zone, 1) * 60 + twoDigits(zone, 4));
  const seconds = (twoDigits(time, 0) * 60 + twoDigits(time, 3) - offset) * 60 + twoDigits(time, 6);
  const date = new Date(startOfDay(match) + seconds * 1000 + Number(time.slice(9, 12).padEnd(3, "0")));
  return Number.isNaN(date.getTime()) ? undefined : date;
}
