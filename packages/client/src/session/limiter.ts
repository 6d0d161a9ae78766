import { abortable, anyOf, throwIfAborted } from "../waiting.js";

/** Runs a bounded number of tasks at once, first come first served. */
export class Limiter {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(limit: number) {
    this.#free = limit;
  }

  /** Either signal ends the wait. Joining them is slow, so that is left until the task has to wait. */
  async run<Result>(task: () => Promise<Result>, signal?: AbortSignal, other?: AbortSignal): Promise<Result> {
    throwIfAborted(signal);
    throwIfAborted(other);
    if (this.#free > 0) {
      this.#free--;
    } else {
      const turn = new Promise<void>((resolve) => this.#waiting.add(resolve));
      await abortable(turn, other ? anyOf(signal, other) : signal).catch((error: unknown) => {
        // The place in the queue stays, so pass the turn on when it comes.
        void turn.then(() => this.#release());
        throw error;
      });
    }
    try {
      return await task();
    } finally {
      this.#release();
    }
  }

  #release(): void {
    const [next] = this.#waiting;
    if (next) {
      this.#waiting.delete(next);
      next();
    } else {
      this.#free++;
    }
  }
}
