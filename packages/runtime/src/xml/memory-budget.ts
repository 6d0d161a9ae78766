// A limit on a message's bytes does not bound memory: `<a/>` becomes an object, and `&lt;` becomes one more
// piece of a concatenated string. So what is built is counted too, by sizes that lean high for 64-bit V8.
// They are estimates and not measurements, so that a message fares the same on every machine.

import { XmlError } from "./error.js";

export const DEFAULT_MEMORY_BYTES: number = 512 * 2 ** 20;

/** The estimated bytes that each thing takes in memory. */
export const WEIGHT = {
  /** A property or an item, with a number or the header of a string. */
  value: 48,
  object: 64,
  /** An array. Once it has been pushed to, it has room for seventeen items. */
  list: 160,
  /** An element or attribute that no descriptor covers, a MIME part, or the object around binary data. */
  node: 320,
  /** Each piece that a parser appends to a string. */
  piece: 64,
} as const;

export class OverBudget extends XmlError {}

export class MemoryBudget {
  readonly limit: number;
  spent = 0;

  constructor(limit: number = DEFAULT_MEMORY_BYTES) {
    this.limit = limit;
  }

  /** Counts memory that stays in use, and throws if that passes the limit. */
  spend(bytes: number): void {
    this.spent += bytes;
    this.require(0);
  }

  /** Throws unless there is room for memory that is needed only for a while. It is not counted. */
  require(bytes: number): void {
    if (this.spent + bytes > this.limit) throw new OverBudget("it would take too much memory");
  }
}

/** The weight of a simple value. */
export function weightOf(value: unknown): number {
  if (typeof value === "string") return WEIGHT.value + 2 * value.length;
  if (typeof value !== "object" || value === null) return WEIGHT.value;
  if (Array.isArray(value)) return value.reduce<number>((sum, item) => sum + weightOf(item), WEIGHT.list);
  return value instanceof Uint8Array ? WEIGHT.node + value.length : WEIGHT.value + WEIGHT.object;
}

/** The characters at which saxes, or a handler after it, appends another piece. */
const PIECE_BREAKS = /\r\n|[\p{Cc}!"&'<=?[\]-]/gu;

/** Estimates the memory for the XML of an unfinished text or tag, both in pieces and once joined. */
export function weightUnfinished(xml: string): number {
  return 4 * xml.length + WEIGHT.piece * (xml.match(PIECE_BREAKS)?.length ?? 0);
}
