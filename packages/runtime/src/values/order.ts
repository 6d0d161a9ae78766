// Orders values for the facets. Their spellings cannot be compared: 13:00:00+05:00 is before 12:00:00Z.

import { BUILTINS, type Builtin } from "./builtins.js";
import { parseDateTime } from "./date-time.js";

/** Completes a value of each type to a dateTime. A missing year becomes a leap year, so every day exists. */
const AS_DATE_TIME: Partial<Record<Builtin, (text: string) => string>> = {
  time: (text) => `1972-12-31T${text.replace(/^24/, "00")}`,
  date: (text) => `${text}T00:00:00`,
  gYearMonth: (text) => `${text}-01T00:00:00`,
  gYear: (text) => `${text}-01-01T00:00:00`,
  gMonthDay: (text) => `1972${text.slice(1)}T00:00:00`,
  gMonth: (text) => `1972${text.slice(1)}-01T00:00:00`,
  gDay: (text) => `1972-12${text.slice(2)}T00:00:00`,
};

/** XML Schema orders two durations only if they fall in the same order from each of these months. */
const REFERENCE_MONTHS = [
  [1696, 8],
  [1697, 1],
  [1903, 2],
  [1903, 6],
] as const;

export function digitsOf(decimal: string): { whole: string; fraction: string } {
  const [whole = "", fraction = ""] = decimal.replace(/^[+-]/, "").split(".");
  let end = fraction.length;
  while (fraction[end - 1] === "0") end--;
  return { whole: whole.replace(/^0+/, ""), fraction: fraction.slice(0, end) };
}

function compare<Value>(first: Value, second: Value): number {
  if (first < second) return -1;
  if (first > second) return 1;
  return first <= second ? 0 : Number.NaN;
}

function compareDecimals(left: string, right: string): number {
  const places = Math.max(digitsOf(left).fraction.length, digitsOf(right).fraction.length);
  const scaled = (decimal: string): bigint => {
    const { whole, fraction } = digitsOf(decimal);
    return BigInt(`${decimal.startsWith("-") ? "-" : ""}0${whole}${fraction.padEnd(places, "0")}`);
  };
  return compare(scaled(left), scaled(right));
}

/** Compares two dates or times as instants. As with a dateTime, no zone means UTC. */
function compareMoments(complete: (text: string) => string, left: string, right: string): number {
  const instant = (text: string): number =>
    Number(
      parseDateTime(text.replace(/^(.*?)(Z|[+-]\d\d:\d\d)?$/, (_, at, zone = "") => complete(at) + zone)),
    );
  // A Date stops at milliseconds, so the fractions of a second break a tie.
  const fraction = (text: string): string => /\.\d+/.exec(text)?.[0] ?? "0";
  const order = compare(instant(left), instant(right));
  return order === 0 ? compareDecimals(fraction(left), fraction(right)) : order;
}

function compareDurations(left: string, right: string): number {
  const end = (duration: string, [year, month]: readonly [number, number]): number => {
    const [date = "", time = ""] = duration.split("T");
    const part = (text: string, unit: string): number =>
      (duration.startsWith("-") ? -1 : 1) *
      Number(new RegExp(`(?<![\\d.])([\\d.]+)${unit}`).exec(text)?.[1] ?? 0);
    const hours = part(date, "D") * 24 + part(time, "H");
    const seconds = (hours * 60 + part(time, "M")) * 60 + part(time, "S");
    return Date.UTC(year + part(date, "Y"), month + part(date, "M")) + seconds * 1000;
  };
  const [first = 0, ...others] = REFERENCE_MONTHS.map((from) => compare(end(left, from), end(right, from)));
  return others.every((order) => order === first) ? first : Number.NaN;
}

/**
 * Compares two XML spellings by value. The result is -1, 0 or 1, or NaN if they are unequal and neither comes
 * first.
 *
 * @internal
 */
export function compareValues(builtin: Builtin | undefined, left: string, right: string): number {
  if (left === right) return 0;
  if (builtin === undefined) return Number.NaN;
  if (builtin === "decimal") return compareDecimals(left, right);
  if (builtin === "duration") return compareDurations(left, right);
  const complete = AS_DATE_TIME[builtin];
  if (complete) return compareMoments(complete, left, right);
  const { parse, js } = BUILTINS[builtin];
  if (js === "Uint8Array") return left.toLowerCase() === right.toLowerCase() ? 0 : Number.NaN;
  return compare(parse(left), parse(right));
}
