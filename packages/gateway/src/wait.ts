/**
 * Tracks which callers still want a piece of work. Work that has had to queue behind other work is dropped
 * when its last caller leaves or the gateway stops. Work that has been sent is never cut short by this.
 */
export class Wait {
  /** Whether the work's call has been sent to the appliance. */
  sent = false;
  readonly #stop = new AbortController();
  readonly #stopping: AbortSignal;
  #callers = 0;
  #hasQueued = false;

  constructor(stopping: AbortSignal) {
    this.#stopping = stopping;
  }

  /** Aborts when the work must not be sent any more. */
  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  /** Whether every caller hung up before their reply was sent. */
  get isDeserted(): boolean {
    return this.#callers === 0;
  }

  get reason(): string {
    return this.#stopping.aborted
      ? "The gateway is shutting down."
      : "The caller left while the request waited.";
  }

  join(hungUp: AbortSignal): this {
    if (hungUp.aborted) return this;
    this.#callers++;
    hungUp.addEventListener("abort", () => {
      this.#callers--;
      this.review();
    });
    return this;
  }

  noteQueued(): void {
    this.#hasQueued = true;
    this.review();
  }

  review(): void {
    if (this.#hasQueued && (this.isDeserted || this.#stopping.aborted)) this.#stop.abort();
  }
}
