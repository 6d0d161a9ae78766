import { expect, onTestFinished, test, vi } from "vitest";
import { clockIn, isoIn, parseDate, parseRange, parseZone } from "./dates.js";

const NOW = new Date("2026-10-25T23:30:00Z");
const read = (text, zone = undefined, end = "start") =>
  parseDate(text, end, parseZone(zone), NOW).toISOString();

test.each([
  ["2h", undefined, "2026-10-25T21:30:00.000Z"],
  ["7D", undefined, "2026-10-18T23:30:00.000Z"],
  ["1h30m", undefined, "2026-10-25T22:00:00.000Z"],
  [" 2 hours ago", undefined, "2026-10-25T21:30:00.000Z"],
  ["Today", undefined, "2026-10-25T00:00:00.000Z"],
  ["today", "europe/berlin", "2026-10-25T23:00:00.000Z"],
  ["yesterday", "Europe/Berlin", "2026-10-24T22:00:00.000Z"],
  ["yesterday 8:00", undefined, "2026-10-24T08:00:00.000Z"],
  ["08:00", "+0530", "2026-10-26T02:30:00.000Z"],
  ["2026-12-01 08:00", undefined, "2026-12-01T08:00:00.000Z"],
  ["2026-12-01 08:00", "America/New_York", "2026-12-01T13:00:00.000Z"],
  ["2026-12-01 08:00 +0100", "America/New_York", "2026-12-01T07:00:00.000Z"],
  ["2026-12-01T08:00:01.5-03:30", undefined, "2026-12-01T11:30:01.500Z"],
  ["2026-12-01T08:00Z", "Asia/Tokyo", "2026-12-01T08:00:00.000Z"],
  ["2026-12-01T24:00:00", undefined, "2026-12-02T00:00:00.000Z"],
  ["2026-10-25 02:30", "Europe/Berlin", "2026-10-25T00:30:00.000Z"],
])("--since %j in %s", (text, zone, expected) => {
  expect(read(text, zone)).toBe(expected);
});

test("--until takes in the whole day, also one of 25 hours, and a repeated hour", () => {
  expect(read("2026-10-25", "Europe/Berlin", "end")).toBe("2026-10-25T22:59:59.999Z");
  expect(read("2026-10-25 02:30", "Europe/Berlin", "end")).toBe("2026-10-25T01:30:00.000Z");
  expect(read("2026-12-01 08:00", undefined, "end")).toBe("2026-12-01T08:00:00.000Z");
});

test.each([
  "",
  "2",
  "2 months",
  "01/02/2026",
  "2026-02-30",
  "2026-12-01 25:00",
  "2026-12-01 8:00 pm",
  "9999999999999w",
])("%j is refused", (text) => {
  expect(() => read(text)).toThrow(`"${text}" is not a valid`);
});

test("local is the machine's zone, and an unknown zone is refused", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(isoIn(parseZone("Local"), NOW)).toBe("2026-10-26T08:30:00.000+09:00");
  expect(clockIn(parseZone("local"), NOW).toISOString()).toBe("2026-10-26T08:30:00.000Z");
  expect(read("2026-12-01")).toBe("2026-12-01T00:00:00.000Z");
  expect(() => parseZone("Europe/Berln")).toThrow("not a time zone");
});

test.each([
  ["2h", "BST", "Europe/London or Asia/Dhaka"],
  ["2h", "ist", "Asia/Kolkata"],
  ["2h", "EST", "America/New_York"],
  ["3M", undefined, "3m for minutes, or 90d"],
  ["3 M ago", undefined, "3m for minutes"],
  [
    "2026-03-29 02:30",
    "Europe/Berlin",
    "does not exist in Europe/Berlin, where the clocks went forward. Give a time such as 01:30 or 03:30",
  ],
])("%j in %s is refused with the choices", (text, zone, choices) => {
  expect(() => read(text, zone)).toThrow(choices);
});

test.each([
  ["1H30M", undefined, "2026-10-25T22:00:00.000Z"],
  ["3MIN", "CET", "2026-10-25T23:27:00.000Z"],
  ["2026-03-29 02:30+01:00", "Europe/Berlin", "2026-03-29T01:30:00.000Z"],
  ["2026-09-06", "America/Santiago", "2026-09-06T04:00:00.000Z"],
])("%j in %s has one meaning", (text, zone, expected) => {
  expect(read(text, zone)).toBe(expected);
});

test("an end before today needs a start", () => {
  const range = (flags) => () => parseRange(flags, parseZone(), NOW);
  for (const until of ["yesterday", "yesterday 23:00", "2d", "2026-01-01"]) {
    expect(range({ until })).toThrow("Give --since too");
    expect(range({ until, since: "2025-12-01" })).not.toThrow();
  }
  for (const until of ["today", "08:00", "2h"]) expect(range({ until })).not.toThrow();
});
