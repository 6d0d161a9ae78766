import { CcsgError } from "@ccsg/runtime";
import { withDeadline } from "@ccsg/runtime/toolkit";
import { busy, Problem } from "../problem.js";
import type { Wait } from "../wait.js";
import type { User } from "./user.js";

/** One sign-on or recheck, which all requests with the same name and password share. */
export class Attempt {
  /** The user whose sign-on is being checked again, if there is one. */
  readonly previous: User | undefined;
  readonly waits: Set<Wait>;
  /** Resolves when the attempt has ended, in whichever way. It never rejects. */
  readonly ended: Promise<void>;
  /** Whether it has had to wait for other sign-ons. */
  hasQueued = false;
  waiters = 0;
  readonly #user: Promise<User>;
  readonly #unwanted = new AbortController();
  #release: (() => void) | undefined;

  /**
   * Starts the attempt. `signOn` resolves to a user whose session is held, and to the function that releases
   * the hold. Its signal aborts when no request waits for it any more.
   */
  constructor(
    previous: User | undefined,
    signOn: (waits: Set<Wait>, unwanted: AbortSignal) => Promise<[User, () => void]>,
  ) {
    this.previous = previous;
    this.waits = previous?.waits ?? new Set();
    this.#user = signOn(this.waits, this.#unwanted.signal).then(([user, release]) => {
      this.#release = release;
      if (this.waiters === 0) release();
      return user;
    });
    this.ended = this.#user.then(
      () => {},
      () => {},
    );
  }

  /**
   * Whether all its requests have left. It may then have been dropped, so a later request needs a new one.
   */
  get isUnwanted(): boolean {
    return this.#unwanted.signal.aborted;
  }

  /** Waits for the sign-on, counts the request as one of the user's, and resolves to the user. */
  async join(address: string, wait: Wait, timeoutMs: number): Promise<User> {
    this.waiters++;
    this.waits.add(wait);
    if (this.hasQueued) wait.noteQueued();
    try {
      return (await withDeadline({ timeoutMs, signal: wait.signal }, () => this.#user)).enter(address);
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      if (wait.signal.aborted) throw busy(wait.reason);
      throw new Problem(
        504,
        "timeout",
        `Signing on took more than ${timeoutMs} ms, so this request sent nothing.`,
      );
    } finally {
      this.waits.delete(wait);
      if (--this.waiters === 0) {
        this.#unwanted.abort();
        this.#release?.();
      }
    }
  }
}
