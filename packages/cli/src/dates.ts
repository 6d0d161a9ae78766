import { UsageError } from "@ccsg/command-line";
import { parseIsoDate } from "@ccsg/runtime/json";

export function parseDate(text: string): Date {
  const date = parseIsoDate(text);
  if (date) return date;
  throw new UsageError(`"${text}" is not a valid ISO date, such as 2025-03-01 or 2025-03-01T14:30+01:00.`);
}

/** A day without a time counts whole. */
export const parseLastDate = (text: string): Date =>
  new Date(parseDate(text).getTime() + (text.includes("T") ? 0 : 86_400_000 - 1));
