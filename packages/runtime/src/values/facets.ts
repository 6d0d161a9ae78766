import { createRequire } from "node:module";
import type { Facets } from "../descriptor.js";
import { BUILTINS, type Builtin } from "./builtins.js";

type Matcher = (text: string) => boolean;

const matchers = new Map<string, Matcher>();

/** XML Schema's regular expressions, matched without backtracking. Throws on a malformed one. */
export function patternMatcher(pattern: string): Matcher {
  let matcher = matchers.get(pattern);
  if (!matcher) {
    // Loaded on first use: it takes as long as the rest of the runtime, and a CC-SG's schemas have no patterns.
    const { compile } = createRequire(import.meta.url)("xspattern") as { compile(pattern: string): Matcher };
    matcher = compile(pattern);
    matchers.set(pattern, matcher);
  }
  return matcher;
}

function digitsOf(decimal: string): { whole: string; fraction: string } {
  const [whole = "", fraction = ""] = decimal.replace(/^[+-]/, "").split(".");
  let end = fraction.length;
  while (fraction[end - 1] === "0") end--;
  return { whole: whole.replace(/^0+/, ""), fraction: fraction.slice(0, end) };
}

function compareDecimals(left: string, right: string): number {
  const places = Math.max(digitsOf(left).fraction.length, digitsOf(right).fraction.length);
  const scaled = (decimal: string): bigint => {
    const { whole, fraction } = digitsOf(decimal);
    return BigInt(`${decimal.startsWith("-") ? "-" : ""}0${whole}${fraction.padEnd(places, "0")}`);
  };
  return Math.sign(Number(scaled(left) - scaled(right)));
}

/** Compares two XML spellings by value: -1, 0, 1, or NaN where the type has no total order. */
export function compareValues(builtin: Builtin | undefined, left: string, right: string): number {
  if (left === right) return 0;
  if (builtin === undefined || builtin === "duration") return Number.NaN;
  if (builtin === "decimal") return compareDecimals(left, right);
  const { parse, js } = BUILTINS[builtin];
  const [first, second] = [parse(left), parse(right)] as [number, number];
  if (js === "Uint8Array") return left.toLowerCase() === right.toLowerCase() ? 0 : Number.NaN;
  if (first < second) return -1;
  if (first > second) return 1;
  return first <= second ? 0 : Number.NaN;
}

const BOUNDS = [
  ["minInclusive", "at least", [-1]],
  ["maxInclusive", "at most", [1]],
  ["minExclusive", "more than", [-1, 0]],
  ["maxExclusive", "less than", [1, 0]],
] as const;

/** What a well-typed value should have been, if it breaks a facet. Completes "expected …". */
export function brokenFacet(
  facets: Facets,
  value: unknown,
  text: string,
  builtin?: Builtin,
): string | undefined {
  const { enumeration, patterns, minLength, maxLength, totalDigits, fractionDigits } = facets;
  if (enumeration && !enumeration.includes(text)) {
    if (!enumeration.some((allowed) => compareValues(builtin, text, allowed) === 0)) {
      const listed = enumeration.slice(0, 20).map((allowed) => JSON.stringify(allowed));
      return `one of ${listed.join(", ")}${enumeration.length > listed.length ? ", …" : ""}`;
    }
  }
  if (minLength !== undefined || maxLength !== undefined) {
    const length = typeof value === "string" ? [...value].length : (value as ArrayLike<unknown>).length;
    if (length < (minLength ?? 0)) return `a length of at least ${minLength}`;
    if (length > (maxLength ?? length)) return `a length of at most ${maxLength}`;
  }
  for (const [facet, wording, refused] of BOUNDS) {
    const bound = facets[facet];
    if (bound !== undefined && (refused as readonly number[]).includes(compareValues(builtin, text, bound))) {
      return `${wording} ${bound}`;
    }
  }
  if (totalDigits !== undefined || fractionDigits !== undefined) {
    const { whole, fraction } = digitsOf(text);
    if (whole.length + fraction.length > (totalDigits ?? text.length)) return `at most ${totalDigits} digits`;
    if (fraction.length > (fractionDigits ?? text.length)) return `at most ${fractionDigits} decimal places`;
  }
  const unmatched = patterns?.find((pattern) => !patternMatcher(pattern)(text));
  return unmatched === undefined ? undefined : `a match for the pattern ${unmatched}`;
}
