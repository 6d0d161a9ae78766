// JSON Schema for the simple types.

import type { Facets, SimpleType } from "../descriptor.js";
import { BUILTINS, type Codec } from "../values/builtins.js";

export type JsonSchema = Record<string, unknown>;
export type Direction = "input" | "output";

export const withoutUndefined = (schema: JsonSchema): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));

/** Lists the allowed values. An `enum` that is empty or has a value twice would not be a valid schema. */
const oneOf = (values: readonly unknown[] | undefined): JsonSchema =>
  values?.length === 0 ? { not: {} } : { enum: values && [...new Set(values)] };

const SPACE = " \\t\\n\\r";

/**
 * Translates an XML Schema regular expression to JavaScript's. The result is empty if the pattern uses
 * something that has no short translation.
 */
function portablePattern(pattern: string): string[] {
  if (/\\[iIcCwWSD]|-\[|\$|(?<!\[)\^/.test(pattern)) return [];
  const translated = pattern.replace(/\\.|\[(?:\\.|[^\]])*\]|\./gs, (token) => {
    if (token[0] === "[") return token.replace(/\\./gs, (each) => (each === "\\s" ? SPACE : each));
    return { ".": "[^\\n\\r]", "\\s": `[${SPACE}]`, "\\-": "-" }[token] ?? token;
  });
  try {
    return [new RegExp(`^(?:${translated})$`, "u").source];
  } catch {
    return [];
  }
}

function textSchema(
  { pattern }: Codec,
  { enumeration, minLength, maxLength, patterns = [] }: Facets,
): JsonSchema {
  const [first, ...others] = [...patterns.flatMap(portablePattern), ...(pattern ? [pattern.source] : [])];
  const allOf = others.length > 0 ? others.map((each) => ({ pattern: each })) : undefined;
  return {
    type: "string",
    ...oneOf(enumeration),
    minLength,
    maxLength,
    pattern: first,
    allOf,
  };
}

const finite = (text: string | bigint | undefined): number | undefined =>
  Number.isFinite(Number(text)) ? Number(text) : undefined;

const boundsOf = (facets: Facets, range: Codec["range"]): Record<string, number | undefined> => ({
  minimum: finite(facets.minInclusive ?? range?.[0]),
  maximum: finite(facets.maxInclusive ?? range?.[1]),
  exclusiveMinimum: finite(facets.minExclusive),
  exclusiveMaximum: finite(facets.maxExclusive),
});

/** Describes a big integer. Bounds apply only to JSON numbers, so a string gets a pattern for its sign. */
function bigintSchema({ range }: Codec, facets: Facets, input: boolean): JsonSchema {
  const bounds = boundsOf(facets, range);
  const { minimum = Number.NEGATIVE_INFINITY, maximum = Number.POSITIVE_INFINITY } = bounds;
  const signs = [
    maximum > 0 && "\\+?0*[1-9][0-9]*",
    minimum <= 0 && maximum >= 0 && "[+-]?0+",
    minimum < 0 && "-0*[1-9][0-9]*",
  ];
  const pattern = signs.every(Boolean) ? "^[+-]?[0-9]+$" : `^(?:${signs.filter(Boolean).join("|")})$`;
  if (!input) return { type: "string", pattern };
  const safe = Number.MAX_SAFE_INTEGER;
  return {
    type: ["string", "integer"],
    pattern,
    ...bounds,
    minimum: Math.max(minimum, -safe),
    maximum: Math.min(maximum, safe),
  };
}

function numberSchema({ range }: Codec, facets: Facets): JsonSchema {
  const number = withoutUndefined({
    type: range ? "integer" : "number",
    ...oneOf(facets.enumeration?.flatMap((text) => finite(text) ?? [])),
    ...boundsOf(facets, range),
  });
  return range ? number : { anyOf: [number, { type: "string", enum: ["INF", "-INF", "NaN"] }] };
}

export function simpleSchema(type: SimpleType, direction: Direction): JsonSchema {
  if (typeof type === "string") return simpleSchema({ kind: "atomic", builtin: type }, direction);
  const facets: Facets = type.facets ?? {};
  if (type.kind === "union") return { type: "string" };
  if (type.kind === "list") {
    const items = simpleSchema(type.item, direction);
    return withoutUndefined({ type: "array", items, minItems: facets.minLength, maxItems: facets.maxLength });
  }
  const codec = BUILTINS[type.builtin];
  const input = direction === "input";
  switch (codec.js) {
    case "boolean":
      return { type: "boolean" };
    case "Date":
      return { type: "string", format: "date-time" };
    case "Uint8Array":
      return { type: "string", contentEncoding: input && type.builtin === "hexBinary" ? "base16" : "base64" };
    case "bigint":
      return withoutUndefined(bigintSchema(codec, facets, input));
    case "number":
      return numberSchema(codec, facets);
    case "string":
      // Decimals are equal by value, however they are spelled, so an `enum` of strings would be too strict.
      return withoutUndefined(
        textSchema(codec, type.builtin === "decimal" ? { ...facets, enumeration: undefined } : facets),
      );
  }
}
