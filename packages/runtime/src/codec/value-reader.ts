import type { SimpleType } from "../descriptor.js";
import type { Shape } from "../shape.js";
import { BUILTINS } from "../values/builtins.js";
import { parseSimple } from "../values/simple-type.js";
import { type MemoryBudget, WEIGHT, weightOf } from "../xml/memory-budget.js";
import { resolveQName, type Scope } from "../xml/reader.js";
import { StringPool } from "./string-pool.js";

/** Estimates the memory that an object takes, without its values. */
export const weightOfShape = ({ lists }: Shape): number => WEIGHT.object + lists * WEIGHT.list;

/** Turns the texts of one message into values. */
export class ValueReader {
  readonly budget: MemoryBudget;
  readonly #strings = new StringPool();

  constructor(budget: MemoryBudget) {
    this.budget = budget;
  }

  /** Parses a text, or returns `undefined` if it is not of the type. An empty text is read as `fallback`. */
  read(type: SimpleType, text: string, fallback: string | undefined, scope: Scope): unknown {
    if (text === "" && fallback !== undefined) return parseSimple(type, fallback);
    if (type === "string") return this.#strings.keep(text);
    // Collapsing white space, splitting a list or matching a pattern can make a piece for each character.
    if (text.length > 4096 && !isBinary(type)) this.budget.require(text.length * WEIGHT.piece);
    const value = parseSimple(type, text, (name) => resolveQName(scope, name));
    return typeof value === "string" ? this.#strings.keep(value) : value;
  }

  /** Charges the budget for a text that is kept unparsed, and returns the string to keep. */
  keep(text: string): string {
    this.budget.spend(weightOf(text));
    return this.#strings.keep(text);
  }
}

function isBinary(type: SimpleType): boolean {
  if (typeof type === "string") return BUILTINS[type].js === "Uint8Array";
  return type.kind === "atomic" && !type.facets?.patterns && isBinary(type.builtin);
}
