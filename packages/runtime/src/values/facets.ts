import { createRequire } from "node:module";
import type { Facets } from "../descriptor.js";
import { BUILTINS, type Builtin } from "./builtins.js";
import { compareValues, digitsOf } from "./order.js";

type Matcher = (text: string) => boolean;

const matchers = new Map<string, Matcher>();

/**
 * Compiles an XML Schema regular expression into a test that does not backtrack. It throws if the pattern is
 * malformed.
 *
 * @internal
 */
export function patternMatcher(pattern: string): Matcher {
  let matcher = matchers.get(pattern);
  if (!matcher) {
    // xspattern is loaded on first use. It takes as long to load as the rest of the runtime, and a CC-SG's
    // schemas have no patterns.
    const { compile } = createRequire(import.meta.url)("xspattern") as { compile(pattern: string): Matcher };
    matcher = compile(pattern);
    matchers.set(pattern, matcher);
  }
  return matcher;
}

const BOUNDS = [
  ["minInclusive", "at least", [0, 1]],
  ["maxInclusive", "at most", [-1, 0]],
  ["minExclusive", "more than", [1]],
  ["maxExclusive", "less than", [-1]],
] as const;

/** Counts a text's code points without making an array of them. */
const lengthOf = (text: string): number => text.replace(/[\uDC00-\uDFFF]/g, "").length;

/**
 * Checks a value of the right type against the facets. If one is broken, it returns words that complete
 * "expected …".
 */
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
    const length = typeof value === "string" ? lengthOf(value) : (value as ArrayLike<unknown>).length;
    if (length < (minLength ?? 0)) return `a length of at least ${minLength}`;
    if (length > (maxLength ?? length)) return `a length of at most ${maxLength}`;
  }
  // Lists, unions and bytes have no order, so a bound on one means nothing. NaN is within no bound.
  const ordered = builtin !== undefined && BUILTINS[builtin].js !== "Uint8Array";
  for (const [facet, wording, allowed] of ordered ? BOUNDS : []) {
    const bound = facets[facet];
    if (
      bound !== undefined &&
      !(allowed as readonly number[]).includes(compareValues(builtin, text, bound))
    ) {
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
