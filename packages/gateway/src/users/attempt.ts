import { CcsgError } from "@ccsg/runtime";
import { withDeadline } from "@ccsg/runtime/toolkit";
import type { PendingRequest } from "../pending-request.js";
import { busy, Problem } from "../problem.js";
import type { User } from "./user.js";

/**
 * One sign-on in progress, or one recheck of a user who is signed on. Requests that come meanwhile with the
 * same name and password wait for it, and start none of their own.
 */
export class Attempt {
  /** The user whose sign-on is being checked again, if there is one. */
  readonly previous: User | undefined;
  readonly pendingRequests: Set<PendingRequest>;
  /** Resolves when the attempt has ended, in whichever way. It never rejects. */
  readonly ended: Promise<void>;
  /** Whether it has had to wait for other sign-ons. */
  hasQueued = false;
  /** The number of requests that are waiting for it. */
  waiters = 0;
  readonly #user: Promise<User>;
  readonly #unwanted = new AbortController();
  #release: (() => void) | undefined;

  /**
   * Starts `signOn`, which resolves to the user and to a function that releases the hold on their session.
   * The hold keeps the session open until the waiting requests have taken it over. `unwanted` aborts when no
   * request waits any more.
   */
  constructor(
    previous: User | undefined,
    signOn: (pendingRequests: Set<PendingRequest>, unwanted: AbortSignal) => Promise<[User, () => void]>,
  ) {
    this.previous = previous;
    this.pendingRequests = previous?.pendingRequests ?? new Set();
    this.#user = signOn(this.pendingRequests, this.#unwanted.signal).then(([user, release]) => {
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
   * Whether no request waits any more. The sign-on may then have been cancelled, so a new request cannot
   * join.
   */
  get isUnwanted(): boolean {
    return this.#unwanted.signal.aborted;
  }

  /** Waits for the sign-on, counts the request as one of the user's, and resolves to the user. */
  async join(address: string, pending: PendingRequest, timeoutMs: number): Promise<User> {
    this.waiters++;
    this.pendingRequests.add(pending);
    if (this.hasQueued) pending.noteQueued();
    try {
      return (await withDeadline({ timeoutMs, signal: pending.signal }, () => this.#user)).enter(address);
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      if (pending.signal.aborted) throw busy(pending.dropReason);
      throw new Problem(
        504,
        "timeout",
        `Signing on took more than ${timeoutMs} ms, so this request sent nothing.`,
      );
    } finally {
      this.pendingRequests.delete(pending);
      if (--this.waiters === 0) {
        this.#unwanted.abort();
        this.#release?.();
      }
    }
  }
}
