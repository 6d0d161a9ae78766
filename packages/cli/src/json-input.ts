import { UsageError } from "@ccsg/command-line";
import type { ComplexType, Field } from "@ccsg/runtime";
import { builtinOf, isBag, isComplex, parseSimple, shapeOf, taggedType } from "@ccsg/runtime/toolkit";

/** An ISO 8601 date, or date and time. Without a zone it is UTC, like all output. */
export function parseDate(text: string): Date {
  const full = text.replace(/^[\d-]{10}$/, "$&T00:00").replace(/(T\d\d:\d\d)(?!:)/, "$1:00");
  const date = parseSimple("dateTime", /(Z|[+-]\d\d:\d\d)$/.test(full) ? full : `${full}Z`);
  if (date instanceof Date) return date;
  throw new UsageError(`"${text}" is not a valid ISO date, such as 2025-03-01 or 2025-03-01T14:30+01:00.`);
}

/** A day without a time counts whole. */
export const parseLastDate = (text: string): Date =>
  new Date(parseDate(text).getTime() + (text.includes("T") ? 0 : 86_400_000 - 1));

/** Restores what JSON cannot spell: dates, big integers and bytes. Anything else is left for validation. */
export function revive(declared: ComplexType, value: unknown): unknown {
  if (!isBag(value)) return value;
  const { byName } = shapeOf(taggedType(declared, value.$type) ?? declared);
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, reviveField(byName.get(key), each)]),
  );
}

function reviveField(field: Field | undefined, value: unknown): unknown {
  if (!field || field.type === "anyType") return value;
  if (Array.isArray(value)) return value.map((item) => reviveField(field, item));
  if (isComplex(field.type)) return revive(field.type, value);
  if (typeof value !== "string" && !Number.isSafeInteger(value)) return value;
  if (builtinOf(field.type) === "dateTime") return parseDate(String(value));
  const parsed = parseSimple(field.type, String(value));
  return typeof parsed === "bigint" || (parsed instanceof Uint8Array && typeof value === "string")
    ? parsed
    : value;
}
