import { type CallOptions, CcsgError, type Transport } from "@ccsg/runtime";
import type { Target } from "../api/target.js";
import type { Settings } from "../options.js";
import { sleep } from "../waiting.js";
import { Limiter } from "./limiter.js";

const LONGEST_BACKOFF_MS = 5000;

export type AnyCallOptions = CallOptions<object, never>;

export const isTransient = (error: unknown): boolean =>
  error instanceof CcsgError &&
  (error.kind === "network" || (error.kind === "protocol" && [502, 503, 504].includes(error.status ?? 0)));

export const closedError = (): CcsgError =>
  new CcsgError("session", "The client is closed. Call connect() for a new one.", { outcomeUnknown: false });

/** Sends within the concurrency limit, and repeats reads that failed on the way. */
export class Sender {
  readonly #transport: Transport;
  readonly #settings: Settings;
  readonly #limiter: Limiter;
  #closed = false;

  constructor(transport: Transport, settings: Settings) {
    this.#transport = transport;
    this.#settings = settings;
    this.#limiter = new Limiter(settings.concurrency);
  }

  async send({ service, operation }: Target, input: unknown, options: AnyCallOptions = {}): Promise<unknown> {
    const { retries, retryDelayMs } = this.#settings;
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#limiter.run(async () => {
          if (this.#closed) throw closedError();
          return this.#transport.call(service, operation, input, options);
        }, options.signal);
      } catch (error) {
        if (operation.effect !== "read" || attempt >= retries || !isTransient(error)) throw error;
        const longest = Math.min(retryDelayMs * 2 ** attempt, LONGEST_BACKOFF_MS);
        await sleep((longest * (1 + Math.random())) / 2, options.signal);
      }
    }
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#transport.close();
  }
}
