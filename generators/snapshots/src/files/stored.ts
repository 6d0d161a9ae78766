// Reads the JSON files that have a format version and a schema.

import { UsageError } from "@ccsg/runtime/toolkit";
import { findNodeAtLocation, type Node } from "jsonc-parser";
import type { z } from "zod";
import { parseFile } from "./json.js";
import { type FormatVersions, migrated } from "./migrate.js";

/**
 * The first version of every format. Each format has a version of its own, and none of them goes by this.
 *
 * @internal
 */
export const FORMAT_VERSION = 1;

/**
 * One kind of stored file, such as a manifest or an overlay.
 *
 * @internal
 */
export interface StoredFormat<Value> extends FormatVersions {
  /** The schema of today's version. */
  readonly schema: z.ZodType<Value>;
}

/**
 * Finds the keys that an object has twice, as when a stub is pasted in beside older entries. The second would
 * silently replace the first.
 */
function repeatedKeys({ type, children = [] }: Node): Node[] {
  const keys = type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : [];
  const seen = new Set<string>();
  return [
    ...keys.filter(({ value }) => seen.has(value) || !seen.add(value)),
    ...children.flatMap(repeatedKeys),
  ];
}

type Issue = z.core.$ZodIssue;

/** Narrows the issue of a union to the issues of the form that the value has. */
function specific(issue: Issue): Issue[] {
  const isOtherForm = ([first]: Issue[]): boolean =>
    first?.code === "invalid_type" && first.path.length === 0;
  const meant = issue.code === "invalid_union" ? issue.errors.find((each) => !isOtherForm(each)) : undefined;
  return meant?.flatMap((each) => specific({ ...each, path: [...issue.path, ...each.path] })) ?? [issue];
}

/**
 * Reads a stored file, migrates it to today's version of its format, and checks it. A schema alone stands for
 * a format that has only version 1. If `bytes` are given, they are read in place of the file. A later format
 * version or a repeated key is a `UsageError` too.
 *
 * @internal
 */
export function readStored<Value>(
  file: string,
  formatOrSchema: StoredFormat<Value> | z.ZodType<Value>,
  bytes?: Uint8Array,
): Value {
  const format =
    "migrations" in formatOrSchema
      ? formatOrSchema
      : { version: FORMAT_VERSION, migrations: {}, schema: formatOrSchema };
  const { value, tree, placeOf } = parseFile(file, bytes);
  const { formatVersion } = (value ?? {}) as { formatVersion?: unknown };
  if (typeof formatVersion === "number" && formatVersion > format.version) {
    throw new UsageError(
      `${file} has format version ${formatVersion}, which needs a newer generator or command than this one.`,
    );
  }
  const [repeated] = repeatedKeys(tree);
  if (repeated) {
    throw new UsageError(
      `${file} has the key "${repeated.value}" twice in one object (${placeOf(repeated.offset)}). Merge the two.`,
    );
  }
  const { data, error } = format.schema.safeParse(migrated(value, format));
  if (!error) return data;
  const problems = error.issues.flatMap(specific).map((issue) => {
    const path = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])];
    const node = findNodeAtLocation(tree, path as (string | number)[]);
    return `${path.join(".")}: ${issue.message}${node ? ` (${placeOf(node.offset)})` : ""}`;
  });
  throw new UsageError(`${file} is not valid: ${problems.join("; ")}`);
}
