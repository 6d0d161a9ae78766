// Dates as people type them, and as they are shown in a zone.

import { UsageError } from "@ccsg/command-line";
import { parseIsoDate } from "@ccsg/runtime/json";
import { DateTime, FixedOffsetZone, Info, type Zone } from "luxon";

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const UNITS: readonly [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, MINUTE_MS],
  [/^(h|hrs?|hours?)$/, 60 * MINUTE_MS],
  [/^(d|days?)$/, DAY_MS],
  [/^(w|weeks?)$/, 7 * DAY_MS],
];
const OFFSET = /^(?:(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?|z|utc|gmt)$/;
const MOMENT =
  /^(today|yesterday|-?\d{4,6}-\d\d-\d\d)?(?:(?:^|t| )(\d?\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(.*))?$/;

function offsetZone(text: string): Zone | undefined {
  const [whole, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  const offset = Number(hours) * 60 + Number(minutes);
  return whole ? FixedOffsetZone.instance(sign === "-" ? -offset : offset) : undefined;
}

export function parseZone(text = "UTC"): Zone {
  const name = text.trim().toLowerCase();
  const zone = offsetZone(name) ?? Info.normalizeZone(name);
  if (zone.isValid) return zone;
  throw new UsageError(
    `"${text}" is not a time zone. Give local, UTC, a name such as Europe/Berlin, or +01:00.`,
  );
}

/** `2h`, `1h30m` or `2 hours ago`, in milliseconds. */
function parseAge(text: string): number | undefined {
  if (text === "now") return 0;
  const parts = text
    .replace(/^-| ago$/g, "")
    .replaceAll(" ", "")
    .split(/(?<=[a-z])(?=\d)/);
  const total = parts.reduce((sum, part) => {
    const [, count, unit = ""] = /^(\d+(?:\.\d+)?)([a-z]+)$/.exec(part) ?? [];
    return sum + Number(count) * (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? Number.NaN);
  }, 0);
  return Number.isNaN(total) ? undefined : total;
}

type End = "start" | "end";

function parseMoment(text: string, end: End, usual: Zone, now: Date): number | undefined {
  const [whole, day = "today", time, offset] = MOMENT.exec(text) ?? [];
  const zone = offset ? offsetZone(offset) : usual;
  if (!whole || !zone) return undefined;
  const today = DateTime.fromJSDate(now, { zone });
  const date = /\d/.test(day) ? day : today.minus({ days: day === "today" ? 0 : 1 }).toISODate();
  const clock = time?.replace(/^\d:/, "0$&").replace(",", ".") ?? (end === "end" ? "23:59:59.999" : "00:00");
  const asUtc = parseIsoDate(`${date}T${clock}`);
  if (!asUtc) return undefined;
  // When clocks go back, a time comes twice. The range takes in both.
  const times = DateTime.fromJSDate(asUtc, { zone: "utc" })
    .setZone(zone, { keepLocalTime: true })
    .getPossibleOffsets();
  return Math[end === "end" ? "max" : "min"](...times.map((each) => each.toMillis()));
}

/** One end of a range. A day without a time counts whole. */
export function parseDate(typed: string, end: End, zone: Zone, now: Date): Date {
  const text = typed.trim().replace(/\s+/g, " ").toLowerCase();
  const age = parseAge(text);
  const date = new Date(
    age === undefined ? (parseMoment(text, end, zone, now) ?? Number.NaN) : now.getTime() - age,
  );
  if (!Number.isNaN(date.getTime())) return date;
  throw new UsageError(
    `"${typed}" is not a valid ISO date, such as 2026-12-01, "2026-12-01 08:00" or 2026-12-01T08:00+0100, nor an age such as 2h or 7d, nor today or yesterday.`,
  );
}

/** ISO 8601, with the zone's offset at that moment. */
export const isoIn = (zone: Zone, date: Date): string | null => DateTime.fromJSDate(date, { zone }).toISO();

/** A date whose UTC fields show the zone's clock, for a format that has no offsets. */
export const clockIn = (zone: Zone, date: Date): Date =>
  new Date(date.getTime() + zone.offset(date.getTime()) * MINUTE_MS);
