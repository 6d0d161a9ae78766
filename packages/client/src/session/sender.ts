import { type CallOptions, CcsgError, type Operation, type Transport } from "@ccsg/runtime";
import { isDeclaredFault, restate } from "@ccsg/runtime/toolkit";
import type { Catalog } from "../api/catalog.js";
import type { StopOptions } from "../api/named-calls.js";
import type { Target } from "../api/target.js";
import type { Settings } from "../options.js";
import { abortable, ignore, sleep } from "../waiting.js";
import { Limiter } from "./limiter.js";

const LONGEST_BACKOFF_MS = 5000;

export type AnyCallOptions = CallOptions<object, never> & StopOptions;

export const isTransient = (error: unknown): boolean =>
  error instanceof CcsgError &&
  (error.kind === "network" || (error.kind === "protocol" && [502, 503, 504].includes(error.status ?? 0)));

export const isMisunderstood = (error: unknown): error is CcsgError =>
  error instanceof CcsgError &&
  ["fault", "protocol", "validation"].includes(error.kind) &&
  !isTransient(error);

/** Whether a failure may mean that the appliance's WSDL has changed since it was read. */
const mayBeOutdated = (error: unknown, { operation }: Target): error is CcsgError =>
  isMisunderstood(error) && error.kind !== "validation" && !isDeclaredFault(error, operation);

export const closedError = (): CcsgError =>
  new CcsgError("session", "The client is closed. Call connect() for a new one.", { outcomeUnknown: false });

/** Sends calls within the concurrency limit, and repeats reads after a network error or HTTP 502 to 504. */
export class Sender {
  readonly catalog: Catalog;
  readonly #transport: Transport;
  readonly #settings: Settings;
  readonly #limiter: Limiter;
  #closed = false;

  constructor(transport: Transport, catalog: Catalog, settings: Settings) {
    this.catalog = catalog;
    this.#transport = transport;
    this.#settings = settings;
    this.#limiter = new Limiter(settings.concurrency);
  }

  /**
   * Sends a call. If the WSDL turns out to have changed, a read is sent again in its new form, but a write is
   * not.
   */
  async send(target: Target, input: unknown, options: AnyCallOptions = {}): Promise<unknown> {
    try {
      return await this.#withRetries(target, input, options);
    } catch (error) {
      if (!mayBeOutdated(error, target)) throw error;
      await abortable(this.catalog.reread(), options.signal).catch(ignore);
      const current = this.catalog.find(target.service.name, target.operation.name);
      if (!current || current.operation === target.operation) throw error;
      if (target.operation.effect === "read" && current.operation.effect === "read")
        return this.#withRetries(current, input, options);
      throw restate(
        error,
        `${error.message} The appliance's WSDL had changed, and has been read again. The call was not repeated.`,
      );
    }
  }

  async #withRetries(
    { service, operation }: Target,
    input: unknown,
    options: AnyCallOptions = {},
  ): Promise<unknown> {
    const send = async (): Promise<unknown> => {
      if (this.#closed) throw closedError();
      return this.#transport.call(service, operation, input, options);
    };
    const { signal, stopSignal } = options;
    return this.retrying(operation, () => this.#limiter.run(send, signal, stopSignal), signal);
  }

  /** Runs one step of a call. For a read, the step is repeated after a transient failure, with backoff. */
  async retrying<Result>(
    { effect }: Operation,
    step: () => Promise<Result>,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const { retries, retryDelayMs } = this.#settings;
    for (let attempt = 0; ; attempt++) {
      try {
        return await step();
      } catch (error) {
        if (effect !== "read" || attempt >= retries || !isTransient(error)) throw error;
        const longest = Math.min(retryDelayMs * 2 ** attempt, LONGEST_BACKOFF_MS);
        await sleep((longest * (1 + Math.random())) / 2, signal);
      }
    }
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#transport.close();
  }
}
