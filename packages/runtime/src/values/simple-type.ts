import type { SimpleType } from "../descriptor.js";
import { unwritableCharacter } from "../xml/escape.js";
import { BUILTINS, type Builtin, collapse } from "./builtins.js";
import { brokenFacet, patternMatcher } from "./facets.js";

/** Translates a QName between `prefix:name` and `{namespace}name`. */
type Rename = (name: string) => string | undefined;

/** Returns the built-in type behind a simple type, or `undefined` for a list or a union. @internal */
export function builtinOf(type: SimpleType): Builtin | undefined {
  if (typeof type === "string") return type;
  return type.kind === "atomic" ? type.builtin : undefined;
}

/** Whether the type's values are strings in JavaScript. */
export function isText(type: SimpleType): boolean {
  const builtin = builtinOf(type);
  return builtin ? BUILTINS[builtin].js === "string" : typeof type === "object" && type.kind === "union";
}

/**
 * Parses XML text, or returns `undefined` if it is not of the type. It does not check facets, and the value
 * of a union stays text.
 *
 * @internal
 */
export function parseSimple(type: SimpleType, text: string, resolve?: Rename): unknown {
  if (type === "QName" && resolve) return resolve(collapse(text));
  if (typeof type === "string") return BUILTINS[type].parse(text);
  if (type.kind === "atomic") return parseSimple(type.builtin, text, resolve);
  if (type.kind === "union") return text;
  const words = collapse(text);
  const items = words ? words.split(" ").map((word) => parseSimple(type.item, word, resolve)) : [];
  return items.includes(undefined) ? undefined : items;
}

/** Returns the XML spelling of a valid value, not yet escaped. @internal */
export function formatSimple(type: SimpleType, value: unknown, prefix?: Rename): string {
  if (type === "QName" && prefix) return prefix(value as string) ?? "";
  if (typeof type === "string") return BUILTINS[type].format(value as never);
  if (type.kind === "union") return value as string;
  if (type.kind === "list")
    return (value as unknown[]).map((item) => formatSimple(type.item, item, prefix)).join(" ");
  const text = formatSimple(type.builtin, value, prefix);
  const patterns = type.facets?.patterns ?? [];
  const others = patterns.length > 0 ? otherSpellings(type.builtin, text) : [];
  if (others.length === 0) return text;
  const fits = (spelling: string): boolean => patterns.every((each) => patternMatcher(each)(spelling));
  return [text, ...others].find(fits) ?? text;
}

/** Lists other spellings of a value, because a pattern may rule out the usual one. */
function otherSpellings(builtin: Builtin, text: string): string[] {
  if (builtin === "boolean") return [text === "true" ? "1" : "0"];
  if (builtin === "hexBinary") return [text.toUpperCase()];
  if (builtin === "dateTime") {
    const times = [text, text.replace(".000Z", "Z")];
    return ["Z", "+00:00", ""].flatMap((zone) => times.map((time) => time.replace("Z", zone)));
  }
  const padded = (_: unknown, zeros: number): string => text.replace(/\d/, `${"0".repeat(zeros + 1)}$&`);
  return BUILTINS[builtin].range ? Array.from({ length: 20 }, padded) : [];
}

/**
 * Checks a value against a simple type. If it is not valid, this returns words that complete "expected …".
 *
 * @internal
 */
export function checkSimple(type: SimpleType, value: unknown): string | undefined {
  if (typeof type === "string") {
    if (BUILTINS[type].is(value)) return undefined;
    const unwritable = typeof value === "string" && unwritableCharacter(value);
    return unwritable ? `text without ${unwritable}, which XML cannot carry` : BUILTINS[type].expects;
  }
  const problem =
    type.kind === "atomic"
      ? checkSimple(type.builtin, value)
      : type.kind === "list"
        ? checkList(type.item, value)
        : checkUnion(type.members, value);
  if (problem || !type.facets) return problem;
  return brokenFacet(type.facets, value, formatSimple(type, value), builtinOf(type));
}

function checkList(item: SimpleType, value: unknown): string | undefined {
  if (!Array.isArray(value)) return "an array";
  for (const each of value) {
    const problem = checkSimple(item, each);
    if (problem) return `each item to be ${problem}`;
    if (!/^[^\t\n\r ]+$/.test(formatSimple(item, each)))
      return "items that are not empty and hold no white space";
  }
  return undefined;
}

function checkUnion(members: readonly SimpleType[], value: unknown): string | undefined {
  const notText = checkSimple("string", value);
  if (notText) return notText;
  const problems = members.map((member) => checkSimple(member, parseSimple(member, value as string)));
  return problems.includes(undefined) ? undefined : `a string that spells ${problems.join(", or ")}`;
}
