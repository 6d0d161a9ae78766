import { busy, type Problem } from "../problem.js";
import type { Login } from "./login.js";

const MINUTE_MS = 60_000;
/** How long a refused name and password get the same refusal without asking the appliance again. */
const REMEMBERED_MS = 5 * MINUTE_MS;
/** How long any other failed sign-on, as during a restart, gets the same error without asking again. */
const DOUBTED_MS = 10_000;
const PER_ACCOUNT = { most: 3, withinMs: REMEMBERED_MS };
/** This limit is well below `IN_ALL`, so that one address cannot pause everyone. */
const PER_ADDRESS = { most: 10, withinMs: MINUTE_MS };
const IN_ALL = { most: 30, withinMs: MINUTE_MS };

interface Failure {
  readonly account: string;
  readonly address: string | undefined;
  readonly at: number;
  /** Whether it counts toward a pause. A refused password does. An outage or a refused recheck does not. */
  readonly counts: boolean;
  readonly problem: Problem;
}

/**
 * Returns how long it takes until the failures are under a limit again. They have to be sorted oldest first.
 */
const waitAfter = (failures: readonly Failure[], { most, withinMs }: typeof IN_ALL): number =>
  (failures.at(-most)?.at ?? Number.NEGATIVE_INFINITY) + withinMs - Date.now();

/**
 * Pauses sign-ons after too many failures, so that callers cannot make the appliance lock an account. A wrong
 * password counts as one failure, however often it is sent.
 */
export class Lockout {
  readonly #failures = new Map<string, Failure>();

  /**
   * Records a failed sign-on. `doubted` is for a recheck, whose refusal does not count toward a pause: the
   * password may be right, and the appliance may only be refusing a second session.
   */
  record({ account, digest, address }: Login, problem: Problem, doubted = false): void {
    const at = Date.now();
    for (const [key, old] of this.#failures)
      if (key === digest || at - old.at >= REMEMBERED_MS) this.#failures.delete(key);
    const counts = problem.status === 401 && !doubted;
    this.#failures.set(digest, { account, address, at, counts, problem });
  }

  /** Returns how long this account has to wait before it may try a sign-on from this address. */
  pauseMs({ account, address }: Login): number {
    const all = [...this.#failures.values()].filter(({ counts }) => counts);
    const own = all.filter((failure) => failure.account === account);
    const near = all.filter((failure) => address && failure.address === address);
    return Math.max(0, waitAfter(own, PER_ACCOUNT), waitAfter(near, PER_ADDRESS), waitAfter(all, IN_ALL));
  }

  /** Throws unless this sign-on may be sent to the appliance. */
  check(login: Login): void {
    const last = this.#failures.get(login.digest);
    if (last && Date.now() - last.at < (last.counts ? REMEMBERED_MS : DOUBTED_MS)) throw last.problem;
    const waitMs = this.pauseMs(login);
    if (waitMs > 0)
      throw busy("Too many sign-ons have failed, so new ones are paused.", { status: 429, waitMs });
  }
}
