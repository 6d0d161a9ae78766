import { abortable, anyOf, throwIfAborted } from "../waiting.js";

/**
 * Runs at most `limit` tasks at once. The others wait, and start in the order in which they came.
 *
 * @internal
 */
export class Limiter {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(limit: number) {
    this.#free = limit;
  }

  /**
   * Runs `task` when its turn comes. Either signal ends the wait. They are passed separately because joining
   * signals is slow, and is needed only if the task has to wait.
   */
  async run<Result>(task: () => Promise<Result>, signal?: AbortSignal, other?: AbortSignal): Promise<Result> {
    throwIfAborted(signal);
    throwIfAborted(other);
    if (this.#free > 0) {
      this.#free--;
    } else {
      const turn = new Promise<void>((resolve) => this.#waiting.add(resolve));
      await abortable(turn, other ? anyOf(signal, other) : signal).catch((error: unknown) => {
        // The aborted task keeps its place in the queue, so its turn has to be passed on when it comes.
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
