import { abortedError } from "@ccsg/runtime/toolkit";

interface Waiter {
  readonly owner: string;
  readonly admit: () => void;
}

/**
 * Limits the calls that run at once, each of which takes a slot, and shares the slots fairly among users. A
 * running call cannot give its slot up. So the last free slot is only for a user who has none, and a freed
 * slot goes to the waiting user who has the fewest.
 */
export class Slots {
  readonly #held = new Map<string, number>();
  readonly #waiting = new Set<Waiter>();
  #free: number;

  constructor(count: number) {
    this.#free = count;
  }

  /** Takes a slot if `owner` may have one now. */
  tryTake(owner: string): boolean {
    const held = this.#heldBy(owner);
    if (this.#free <= (held > 0 ? 1 : 0)) return false;
    this.#held.set(owner, held + 1);
    this.#free--;
    return true;
  }

  /** Waits for a slot, after `tryTake` has failed. */
  take(owner: string, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(waiter);
        reject(abortedError(signal));
      };
      const admit = (): void => {
        signal.removeEventListener("abort", leave);
        resolve();
      };
      const waiter = { owner, admit };
      if (signal.aborted) return leave();
      signal.addEventListener("abort", leave);
      this.#waiting.add(waiter);
    });
  }

  isAwaitedBy(owner: string): boolean {
    return [...this.#waiting].some((waiter) => waiter.owner === owner);
  }

  release(owner: string): void {
    const held = this.#heldBy(owner) - 1;
    if (held > 0) this.#held.set(owner, held);
    else this.#held.delete(owner);
    this.#free++;
    for (let next = this.#neediest(); next && this.tryTake(next.owner); next = this.#neediest()) {
      this.#waiting.delete(next);
      next.admit();
      // The owner's other calls move to the back, so that users with equally many slots take turns.
      for (const each of [...this.#waiting].filter((waiter) => waiter.owner === next?.owner)) {
        this.#waiting.delete(each);
        this.#waiting.add(each);
      }
    }
  }

  #heldBy(owner: string): number {
    return this.#held.get(owner) ?? 0;
  }

  #neediest(): Waiter | undefined {
    let best: Waiter | undefined;
    for (const each of this.#waiting)
      if (!best || this.#heldBy(each.owner) < this.#heldBy(best.owner)) best = each;
    return best;
  }
}
