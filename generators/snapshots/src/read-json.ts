import { readFileSync } from "node:fs";
import { decodeBytes, detectCharset, messageOf, UsageError, XmlError } from "@ccsg/runtime/toolkit";
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import type { z } from "zod";

/**
 * The `formatVersion` of the JSON files that we store, such as manifests, overlays and recordings.
 *
 * @internal
 */
export const FORMAT_VERSION = 1;

interface JsonFile {
  readonly value: unknown;
  readonly tree: Node;
  placeOf(offset: number): string;
}

/** Parses a JSON file, which may have comments, trailing commas or a byte-order mark, or be in UTF-16. */
function parseFile(file: string, given?: Uint8Array): JsonFile {
  try {
    const bytes = given ?? readFileSync(file);
    const text = decodeBytes(bytes, detectCharset(bytes));
    const placeOf = (offset: number): string => {
      const lines = text.slice(0, offset).split(/\r\n?|\n/);
      return `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
    };
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true }) as Node;
    const [first] = errors;
    if (first) {
      const problem = printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      throw new SyntaxError(`${problem} at ${placeOf(first.offset)}`);
    }
    // The parser's objects have no prototype, and their clones do.
    return { value: structuredClone(getNodeValue(tree)), tree, placeOf };
  } catch (error) {
    const remedy = error instanceof XmlError ? ". Save it as UTF-8." : "";
    throw new UsageError(`${file} cannot be read as JSON: ${messageOf(error)}${remedy}`);
  }
}

/**
 * Reads a JSON file, which may have comments and trailing commas. A failure is a `UsageError`.
 *
 * @internal
 */
export const readJson = (file: string): unknown => parseFile(file).value;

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
 * Reads a JSON file such as a manifest or an overlay, and checks it against `schema`. If `bytes` are given,
 * they are read in place of the file. A later format version or a repeated key is a `UsageError` too.
 *
 * @internal
 */
export function readStored<Value>(file: string, schema: z.ZodType<Value>, bytes?: Uint8Array): Value {
  const { value, tree, placeOf } = parseFile(file, bytes);
  const { formatVersion } = (value ?? {}) as { formatVersion?: unknown };
  if (typeof formatVersion === "number" && formatVersion > FORMAT_VERSION) {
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
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const problems = error.issues.flatMap(specific).map((issue) => {
    const path = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])];
    const node = findNodeAtLocation(tree, path as (string | number)[]);
    return `${path.join(".")}: ${issue.message}${node ? ` (${placeOf(node.offset)})` : ""}`;
  });
  throw new UsageError(`${file} is not valid: ${problems.join("; ")}`);
}

/**
 * Formats a value as the text of a JSON file, indented by two spaces and with a final newline.
 *
 * @internal
 */
export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
