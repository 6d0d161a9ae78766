import { Limiter } from "@ccsg/client";

/** Runs the tasks that have the same key one after another. */
export class Turns {
  readonly #queues = new Map<string, { limiter: Limiter; size: number }>();

  isTaken(key: string): boolean {
    return this.#queues.has(key);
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
