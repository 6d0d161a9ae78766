import { formatPath } from "../properties.js";
import type { Slot } from "../shape.js";
import type { Drift } from "./drift.js";

const MAX_DRIFT = 100;
/** Envelope and body are left out of paths. */
export const HIDDEN_LEVELS = 2;

/** Returns the open elements that appear in a path. */
export const shownOf = <Level>(levels: readonly Level[], depth: number): Level[] =>
  levels.slice(Math.min(HIDDEN_LEVELS, depth - 1), depth);

/** A tree of the differences noted so far, keyed by slots, then by kind, then by tail. */
type Seen = Map<Slot | string | undefined, Seen>;

/**
 * Records each difference once. Every item of a long list may repeat a difference, so repeats are recognised
 * without building their path.
 */
export class DriftLog {
  readonly #seen: Seen = new Map();
  readonly #entries = new Map<string, Drift>();

  get entries(): Drift[] {
    return [...this.#entries.values()];
  }

  /** Notes a difference in the innermost of the first `depth` levels, or in its part `tail`. */
  note(
    levels: readonly { readonly slot: Slot }[],
    depth: number,
    { kind, tail, message }: { kind: Drift["kind"]; tail: string | undefined; message: string },
  ): void {
    // Past the limit, only the outer levels are recorded, as they decide whether a result is complete.
    const decisive = depth <= HIDDEN_LEVELS + 1 && kind !== "order";
    if (this.#entries.size >= (decisive ? 2 * MAX_DRIFT : MAX_DRIFT)) return;
    let seen = this.#seen;
    for (let at = 0; at < depth; at++) seen = branchOf(seen, levels[at]?.slot);
    seen = branchOf(seen, kind);
    if (seen.has(tail)) return;
    branchOf(seen, tail);
    const names = shownOf(levels, depth).map(({ slot }) => slot.property);
    const path = formatPath(tail === undefined ? names : [...names, tail]);
    this.#entries.set(`${kind} ${path}`, { kind, path, message });
  }
}

function branchOf(seen: Seen, key: Slot | string | undefined): Seen {
  return seen.get(key) ?? (seen.set(key, new Map()).get(key) as Seen);
}
