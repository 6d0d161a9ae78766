/**
 * A request whose work has not ended, and the callers who wait for it: a retry joins the first caller's
 * request. If it has had to queue, it is dropped when its last caller hangs up or the gateway stops. Dropping
 * never cuts short a call that has been sent.
 */
export class PendingRequest {
  /** Whether the request's call has been sent to the appliance. */
  sent = false;
  readonly #stop = new AbortController();
  readonly #stopping: AbortSignal;
  #callers = 0;
  #hasQueued = false;

  constructor(stopping: AbortSignal) {
    this.#stopping = stopping;
  }

  /** Aborts when the request is dropped, and must not be sent any more. */
  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  /** Whether every caller hung up before their reply was sent. */
  get hasNoCallers(): boolean {
    return this.#callers === 0;
  }

  get dropReason(): string {
    return this.#stopping.aborted
      ? "The gateway is shutting down."
      : "The caller left while the request waited.";
  }

  /** Adds a caller, who counts until `hungUp` aborts. */
  join(hungUp: AbortSignal): this {
    if (hungUp.aborted) return this;
    this.#callers++;
    hungUp.addEventListener("abort", () => {
      this.#callers--;
      this.dropIfUnwanted();
    });
    return this;
  }

  noteQueued(): void {
    this.#hasQueued = true;
    this.dropIfUnwanted();
  }

  dropIfUnwanted(): void {
    if (this.#hasQueued && (this.hasNoCallers || this.#stopping.aborted)) this.#stop.abort();
  }
}
