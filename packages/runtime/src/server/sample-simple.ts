import type { AtomicType, SimpleType } from "../descriptor.js";
import { BUILTINS } from "../values/builtins.js";
import { checkSimple, formatSimple, parseSimple } from "../values/simple-type.js";
import { sampleForPattern } from "./sample-pattern.js";

export interface Hints {
  readonly name: string;
  readonly example?: string;
  /** The position in the enclosing list, from 1. */
  readonly position: number;
  /** A number that differs for each value of a sample. */
  readonly serial: number;
  /** Picks among enumerated values. */
  readonly variant: number;
}

/** Suggests values near a bound, for types that exclude the usual example. */
function nearBound(type: AtomicType, bound: string): string[] {
  const value = parseSimple(type.builtin, bound);
  if (value instanceof Date)
    return [-1000, 1000].map((step) => new Date(value.getTime() + step).toISOString());
  if (typeof value === "bigint") return [`${value + 1n}`, `${value - 1n}`];
  if (type.builtin === "duration") return ["PT0S", "PT1S", "PT1M", "PT1H", "P7D", "P1M", "P1Y", "P1000Y"];
  if (type.builtin === "date") {
    return [-864e5, 864e5].map((step) =>
      new Date(Date.parse(bound.slice(0, 10)) + step || 0).toJSON().slice(0, 10),
    );
  }
  return [1, -1, 0.5, -0.5, 0.01, -0.01].map((step) => `${Number(bound) + step}`);
}

function* atomicSpellings(type: AtomicType, { name, position, serial }: Hints): Generator<string> {
  const { builtin, facets = {} } = type;
  const { js, example } = BUILTINS[builtin];
  const length = Math.min(Math.max(facets.minLength ?? 0, Math.min(3, facets.maxLength ?? 3)), 100_000);
  if (builtin === "ID") yield `id-${serial}`;
  if (example === "text") yield `${name.replace(/^\$/, "")}-${position}`;
  if (js === "number" || js === "bigint") yield `${position}`;
  yield example;
  if (js === "Uint8Array") yield formatSimple(builtin, new Uint8Array(length).fill(position));
  yield "x".repeat(length);
  for (const bound of [facets.minInclusive, facets.maxInclusive, facets.minExclusive, facets.maxExclusive]) {
    if (bound !== undefined) yield* [bound, ...nearBound(type, bound)];
  }
  yield `${(Number(facets.minExclusive) + Number(facets.maxExclusive)) / 2}`;
  yield* ["1", "0"];
}

function* spellings(simple: SimpleType, hints: Hints): Generator<string> {
  const type = typeof simple === "string" ? ({ kind: "atomic", builtin: simple } as AtomicType) : simple;
  const { enumeration = [], patterns = [], minLength = 0, maxLength = 2 } = type.facets ?? {};
  if (hints.example !== undefined) yield hints.example.replaceAll("{n}", `${hints.position}`);
  const first = (hints.variant + hints.position - 1) % (enumeration.length || 1);
  yield* [...enumeration.slice(first), ...enumeration];
  if (type.kind === "atomic") {
    yield* atomicSpellings(type, hints);
  } else if (type.kind === "union") {
    for (const member of type.members) yield formatSimple(member, sampleSimple(member, hints));
  } else {
    const items = Array.from({ length: Math.max(minLength, Math.min(2, maxLength)) }, (_, at) =>
      sampleSimple(type.item, { ...hints, position: at + 1 }),
    );
    yield formatSimple(type, items);
  }
  for (const pattern of patterns) {
    for (const stretch of [1, 0, 2, 4, ...[3, 2, 1, 0].map((less) => Math.max(0, minLength - less))]) {
      yield sampleForPattern(pattern, stretch);
    }
  }
}

/** Returns the first plausible value that the type's facets allow. */
export function sampleSimple(type: SimpleType, hints: Hints): unknown {
  for (const text of spellings(type, hints)) {
    const value = parseSimple(type, text);
    if (value !== undefined && !checkSimple(type, value)) return value;
  }
  throw new Error(
    `No sample value fits the restrictions on "${hints.name}". Give the mock an answer of your own.`,
  );
}
