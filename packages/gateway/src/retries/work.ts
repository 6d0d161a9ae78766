import { Problem } from "../problem.js";
import type { Wait } from "../wait.js";

/** Whether a failed write may be sent again: it certainly changed nothing, and was not refused for good. */
function isWorthRetrying(error: unknown, wait: Wait): boolean {
  if (!(error instanceof Problem) || error.body.outcomeUnknown) return false;
  const { outcome, kind } = error.body;
  return outcome ? outcome === "not started" : !(wait.sent && kind === "fault");
}

/** One write, which several requests may share. */
export class Work {
  readonly wait: Wait;
  /** Resolves to the body of the 200, or rejects with the problem. */
  reply: Promise<string>;
  /** Resolves when the write has ended, in whichever way. It never rejects. */
  readonly ended: Promise<void>;
  endedAt: number | undefined;
  /** Whether the write failed without any effect, so that a repeat counts as a first try. */
  isVoid = false;
  /** The length of the body that is kept. */
  size = 0;
  /** The path at which a power job can be read. */
  address: string | undefined;
  #isUnknown = false;

  constructor(wait: Wait, reply: Promise<string>) {
    this.wait = wait;
    this.reply = reply;
    this.ended = reply.then(
      (text) => {
        [this.endedAt, this.size] = [Date.now(), text.length];
      },
      (error: unknown) => {
        [this.endedAt, this.isVoid] = [Date.now(), isWorthRetrying(error, wait)];
        this.#isUnknown = !(error instanceof Problem) || error.body.outcomeUnknown === true;
      },
    );
  }

  /** Whether the caller cannot know if the write was carried out. */
  get isInDoubt(): boolean {
    return this.#isUnknown || this.wait.isDeserted;
  }

  forgetReply(): void {
    const detail =
      "The request with this Idempotency-Key succeeded, and its reply is no longer kept. It was not sent again.";
    this.reply = Promise.reject(new Problem(409, "repeat", detail));
    this.reply.catch(() => {});
    this.size = 0;
  }
}
