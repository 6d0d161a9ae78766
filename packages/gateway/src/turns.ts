import { Limiter } from "@ccsg/client";

/** Runs the tasks that have the same key one after another. */
export class Turns {
  readonly #queues = new Map<string, { limiter: Limiter; size: number }>();

  isTaken(key: string): boolean {
    return this.#queues.has(key);
  }

  /** Waits for the key's turn, and resolves to the function that ends it. */
  take(key: string, signal: AbortSignal): Promise<() => void> {
    return new Promise((grant, reject) => {
      this.run(key, () => new Promise<void>(grant), signal).catch(reject);
    });
  }

  async run<Result>(key: string, task: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const queue = this.#queues.get(key) ?? { limiter: new Limiter(1), size: 0 };
    this.#queues.set(key, queue);
    queue.size++;
    try {
      return await queue.limiter.run(task, signal);
    } finally {
      if (--queue.size === 0) this.#queues.delete(key);
    }
  }
}
