// How values are spelled in JSON: dates as ISO 8601, big integers as strings, bytes as base64.

import { isDeepStrictEqual } from "node:util";
import { kindOf, validate } from "../codec/validate.js";
import type { ComplexType, Field, SimpleType } from "../descriptor.js";
import type { Issue } from "../error.js";
import { isBag, type Path } from "../properties.js";
import { isComplex, isList, shapeOf, taggedType } from "../shape.js";
import { BUILTINS, type Codec } from "../values/builtins.js";
import { parseDateTime } from "../values/date-time.js";
import { builtinOf } from "../values/simple-type.js";
import { MAX_DEPTH } from "../xml/reader.js";

/**
 * Parses an ISO 8601 date, or date and time, and returns `undefined` if the text is not valid. A time without
 * a zone is read as UTC.
 */
export function parseIsoDate(text: string): Date | undefined {
  return parseDateTime(text.replace(/^[\d-]{10}$/, "$&T00:00").replace(/(T\d\d:\d\d)(?!:)/, "$1:00"));
}

/**
 * Rewrites RFC 3339's other spellings for `parseIsoDate`: lower case, a space for the T, and a leap second,
 * which a `Date` cannot hold. It also completes an offset such as `+01` or `+0100`.
 */
const fromRfc3339 = (text: string): string =>
  text
    .toUpperCase()
    .replace(/^([\d-]{10}) /, "$1T")
    .replace(/(T\d\d:\d\d):60/, "$1:59")
    .replace(/(T[\d:.]+[+-]\d\d)(\d\d)?$/, (_, start, minutes = "00") => `${start}:${minutes}`);

/**
 * A replacer that lets `JSON.stringify` write any result. A bigint becomes a string, and bytes become base64.
 * The three numbers that JSON lacks are spelled as in XML: `INF`, `-INF` and `NaN`.
 */
export function jsonValue(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number")
    return Number.isFinite(value) ? value : BUILTINS.double.format(value as never);
  return value instanceof Uint8Array ? Buffer.from(value).toString("base64") : value;
}

/** The result of `inputFromJson`. */
export interface JsonInput {
  /** The input for a call. Use it only if there are no issues. */
  readonly input: unknown;
  /** What is wrong with the input. It is empty if the input is valid. */
  readonly issues: readonly Issue[];
}

/**
 * Converts a request from parsed JSON to the input that a call takes, and validates it. Dates, big integers
 * and bytes are restored from their JSON spelling.
 *
 * @param sessionParameter The parameter that takes the session. The JSON may leave it out, and the input then
 * lacks it too.
 */
export function inputFromJson(
  request: ComplexType,
  json: unknown,
  sessionParameter = "sessionID",
): JsonInput {
  const misspelled: Issue[] = [];
  const input = revive(request, json, [], misspelled);
  const session = shapeOf(request).byName.has(sessionParameter) ? { [sessionParameter]: "any" } : {};
  const issues = validate(request, isBag(input) ? { ...session, ...input } : input, "input");
  // The validator would ask for a Date or a bigint, which JSON cannot give.
  const inJsonTerms = (issue: Issue): Issue =>
    misspelled.find(({ path }) => isDeepStrictEqual(path, issue.path)) ?? issue;
  return { input, issues: issues.map(inJsonTerms) };
}

/** Restores the values that JSON has no type for. Anything else is left for the validator to judge. */
function revive(declared: ComplexType, value: unknown, path: Path, misspelled: Issue[]): unknown {
  if (!isBag(value) || path.length > 2 * MAX_DEPTH) return value;
  const single = ({ type }: Field, item: unknown, at: Path): unknown => {
    if (type === "anyType" || item === null) return item;
    if (isComplex(type)) return revive(type, item, at, misspelled);
    return reviveSimple(type, item, (expected) =>
      misspelled.push({ path: at, message: `expected ${expected}` }),
    );
  };
  const { byName } = shapeOf(taggedType(declared, value.$type) ?? declared);
  const entries = Object.entries(value).map(([key, each]) => {
    const field = byName.get(key);
    if (field && !isList(field)) return [key, single(field, each, [...path, key])];
    if (!field || !Array.isArray(each)) return [key, each];
    return [key, each.map((item, at) => single(field, item, [...path, key, at]))];
  });
  return Object.fromEntries(entries);
}

function reviveSimple(type: SimpleType, value: unknown, expect: (spelling: string) => void): unknown {
  if (typeof type === "object" && type.kind === "list" && Array.isArray(value))
    return value.map((item) => reviveSimple(type.item, item, expect));
  const builtin = builtinOf(type) ?? "string";
  const codec: Codec = BUILTINS[builtin];
  const text = typeof value === "string" ? value : undefined;
  const orExpect = (revived: unknown, spelling: string): unknown => {
    const isRightKind = text !== undefined || (codec.js === "bigint" && typeof value === "number");
    if (revived === undefined) expect(isRightKind ? spelling : `${spelling}, got ${kindOf(value)}`);
    return revived ?? value;
  };
  switch (codec.js) {
    case "Date":
      return orExpect(
        parseIsoDate(fromRfc3339(text ?? "")),
        "a valid ISO date, such as 2025-03-01 or 2025-03-01T14:30+01:00",
      );
    case "bigint":
      return orExpect(
        codec.parse(text ?? (Number.isSafeInteger(value) ? String(value) : "")),
        `${codec.expects.replace("a bigint", "an integer")}, in a string if it is beyond 2^53`,
      );
    case "Uint8Array":
      return orExpect(
        text === undefined ? undefined : codec.parse(text),
        `bytes in ${builtin === "hexBinary" ? "hex" : "base64"}`,
      );
    default:
      return codec === BUILTINS.double && /^(-?INF|NaN)$/.test(text ?? "") ? codec.parse(text ?? "") : value;
  }
}
