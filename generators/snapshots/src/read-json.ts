import { readFileSync } from "node:fs";
import { decodeBytes, detectCharset, messageOf, UsageError } from "@ccsg/runtime/toolkit";
import type { z } from "zod";

export const FORMAT_VERSION = 1;

/** Takes a byte-order mark and UTF-16, as Windows editors write them. */
export function readJson(file: string): unknown {
  try {
    const bytes = readFileSync(file);
    return JSON.parse(decodeBytes(bytes, detectCharset(bytes)));
  } catch (error) {
    throw new UsageError(`${file} cannot be read as JSON: ${messageOf(error)}`);
  }
}

/** Reads a manifest or an overlay. */
export function readStored<Value>(file: string, schema: z.ZodType<Value>): Value {
  const json = readJson(file);
  const { formatVersion } = (json ?? {}) as { formatVersion?: unknown };
  if (typeof formatVersion === "number" && formatVersion > FORMAT_VERSION) {
    throw new UsageError(`${file} has format version ${formatVersion}, which needs a newer generator.`);
  }
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  throw new UsageError(
    `${file} is not valid: ${error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("; ")}`,
  );
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
