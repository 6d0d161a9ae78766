import type { PendingRequest } from "../pending-request.js";
import { Problem } from "../problem.js";

/**
 * Whether a retry should send a failed write again. It must be certain that the write changed nothing. If the
 * appliance refused the write itself, a retry gets that same refusal.
 */
function isWorthRetrying(error: unknown, pending: PendingRequest): boolean {
  if (!(error instanceof Problem) || error.body.outcomeUnknown) return false;
  const { outcome, kind } = error.body;
  return outcome ? outcome === "not started" : !(pending.sent && kind === "fault");
}

/** One write to the appliance. The request that started it and all of its retries get its one reply. */
export class SharedWrite {
  readonly pending: PendingRequest;
  /** Resolves to the body of the successful reply, or rejects with a `Problem`. */
  reply: Promise<string>;
  /** Resolves when the write has ended, in whichever way. It never rejects. */
  readonly ended: Promise<void>;
  endedAt: number | undefined;
  /** Whether a retry is sent as a new write: see `isWorthRetrying`. */
  mayBeRetried = false;
  /** The length of the stored reply, which counts toward `maxKeptText`. */
  size = 0;
  /** The path at which a power job can be read. */
  address: string | undefined;
  #isUnknown = false;

  constructor(pending: PendingRequest, reply: Promise<string>) {
    this.pending = pending;
    this.reply = reply;
    this.ended = reply.then(
      (text) => {
        [this.endedAt, this.size] = [Date.now(), text.length];
      },
      (error: unknown) => {
        [this.endedAt, this.mayBeRetried] = [Date.now(), isWorthRetrying(error, pending)];
        this.#isUnknown = !(error instanceof Problem) || error.body.outcomeUnknown === true;
      },
    );
  }

  /** Whether the outcome is unknown, or no caller stayed to hear it. */
  get isInDoubt(): boolean {
    return this.#isUnknown || this.pending.hasNoCallers;
  }

  /** Frees the stored reply. A retry then gets a 409, and the write is still not sent again. */
  forgetReply(): void {
    const detail =
      "The request with this Idempotency-Key succeeded, and its reply is no longer kept. It was not sent again.";
    this.reply = Promise.reject(new Problem(409, "repeat", detail));
    this.reply.catch(() => {});
    this.size = 0;
  }
}
