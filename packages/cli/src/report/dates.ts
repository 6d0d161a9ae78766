// Parses dates as people type them, and formats them in a time zone.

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

/** Abbreviations that Node reads as one zone, although users mean another just as often. */
const AMBIGUOUS_ZONES = new Map([
  ["act", "Australia/Darwin or America/Rio_Branco"],
  ["art", "America/Argentina/Buenos_Aires or Africa/Cairo"],
  ["ast", "America/Halifax, Asia/Riyadh or America/Anchorage"],
  ["bst", "Europe/London or Asia/Dhaka"],
  ["cst", "America/Chicago, Asia/Shanghai or America/Havana"],
  ["ect", "America/Guayaquil or Europe/Paris"],
  ["est", "America/New_York, Australia/Sydney or -05:00"],
  ["ist", "Asia/Kolkata, Europe/Dublin or Asia/Jerusalem"],
  ["mst", "America/Denver, America/Phoenix or Asia/Kuala_Lumpur"],
  ["nst", "America/St_Johns or Pacific/Auckland"],
  ["pst", "America/Los_Angeles or Asia/Manila"],
  ["sst", "Asia/Singapore, Pacific/Pago_Pago or Pacific/Guadalcanal"],
]);

function offsetZone(text: string): Zone | undefined {
  const [whole, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  const offset = Number(hours) * 60 + Number(minutes);
  return whole ? FixedOffsetZone.instance(sign === "-" ? -offset : offset) : undefined;
}

export function parseZone(text = "UTC"): Zone {
  const name = text.trim().toLowerCase();
  const choices = AMBIGUOUS_ZONES.get(name);
  if (choices)
    throw new UsageError(`"${text}" is ambiguous: several time zones are called so. Give ${choices}.`);
  const zone = offsetZone(name) ?? Info.normalizeZone(text.trim());
  if (zone.isValid) return zone;
  throw new UsageError(
    `"${text}" is not a time zone. Give local, UTC, a name such as Europe/Berlin, or +01:00.`,
  );
}

/** Parses an age such as `2h`, `1h30m` or `2 hours ago` into milliseconds. */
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
  const local = DateTime.fromJSDate(asUtc, { zone: "utc" }).setZone(zone, { keepLocalTime: true });
  const skippedMs = clockIn(zone, local.toJSDate()).getTime() - asUtc.getTime();
  // Only a typed time is refused. If the clocks skip midnight, a whole day starts at its first real moment.
  if (time && skippedMs >= MINUTE_MS) {
    const [before, after] = [local.minus(skippedMs), local].map((each) => each.toFormat("HH:mm"));
    throw new UsageError(
      `${date} ${clock} does not exist in ${zone.name}, where the clocks went forward. Give a time such as ${before} or ${after}, or add an offset.`,
    );
  }
  // When the clocks go back, a time occurs twice. The range includes both.
  const times = local.getPossibleOffsets();
  return Math[end === "end" ? "max" : "min"](...times.map((each) => each.toMillis()));
}

const tidy = (typed: string): string => typed.trim().replace(/\s+/g, " ").toLowerCase();

/** Parses one end of a range. A day without a time is included whole. */
export function parseDate(typed: string, end: End, zone: Zone, now: Date): Date {
  const text = tidy(typed);
  const age = parseAge(text);
  // M could mean months or minutes, except before seconds, as in 3M20S.
  const [, count] = /^-?\s*([\d.]+)\s*M(?![a-zA-Z]|\s*[\d.]+\s*[sS])/.exec(typed.trim()) ?? [];
  if (count && age !== undefined)
    throw new UsageError(
      `"${typed}" is ambiguous. Give ${count}m for minutes, or ${Math.round(Number(count) * 30)}d for months of 30 days.`,
    );
  const date = new Date(
    age === undefined ? (parseMoment(text, end, zone, now) ?? Number.NaN) : now.getTime() - age,
  );
  if (!Number.isNaN(date.getTime())) return date;
  throw new UsageError(
    `"${typed}" is not a valid ISO date, such as 2026-12-01, "2026-12-01 08:00" or 2026-12-01T08:00+0100, nor an age such as 2h or 7d, nor today or yesterday.`,
  );
}

export interface Range {
  readonly startDateTime: Date | undefined;
  readonly endDateTime: Date | undefined;
}

/**
 * Parses `--since` and `--until`. It refuses a range that cannot hold a record, because the empty report
 * would look as if nothing had been logged.
 */
export function parseRange(
  { since, until }: { since?: string; until?: string },
  zone: Zone,
  now: Date,
): Range {
  const startDateTime = since === undefined ? undefined : parseDate(since, "start", zone, now);
  if (until === undefined) return { startDateTime, endDateTime: undefined };
  const endDateTime = parseDate(until, "end", zone, now);
  if (startDateTime && startDateTime > endDateTime)
    throw new UsageError("--since must not be later than --until.");
  // The appliance's zone is not known, so any age below a day may lie after its midnight.
  const earliest = parseDate(parseAge(tidy(until)) === undefined ? "today" : "1d", "start", zone, now);
  if (!startDateTime && endDateTime <= earliest)
    throw new UsageError(
      `A report starts at today's midnight, and --until "${until}" is no later than that. Give --since too.`,
    );
  return { startDateTime, endDateTime };
}

/** Formats a date in ISO 8601, with the zone's offset at that moment. */
export const isoIn = (zone: Zone, date: Date): string | null => DateTime.fromJSDate(date, { zone }).toISO();

/** Returns a date whose UTC fields show the zone's local time, for a format that has no offsets. */
export const clockIn = (zone: Zone, date: Date): Date =>
  new Date(date.getTime() + zone.offset(date.getTime()) * MINUTE_MS);
