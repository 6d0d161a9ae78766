import { busy, type Problem } from "../problem.js";
import type { Login } from "./login.js";

const MINUTE_MS = 60_000;
const REMEMBERED_MS = 5 * MINUTE_MS;
/** How long a failure is answered from memory if it may not be a real refusal, as during a restart. */
const DOUBTED_MS = 10_000;
const PER_ACCOUNT = { most: 3, withinMs: REMEMBERED_MS };
/** This limit is well below `IN_ALL`, so that one address cannot pause everyone. */
const PER_ADDRESS = { most: 10, withinMs: MINUTE_MS };
const IN_ALL = { most: 30, withinMs: MINUTE_MS };

interface Failure {
  readonly account: string;
  readonly address: string | undefined;
  readonly at: number;
  /** Whether it counts toward a pause. The appliance's own refusal does, and an outage does not. */
  readonly counts: boolean;
  readonly problem: Problem;
}

/** Returns the time until fewer than `most` failures lie within `withinMs`. They have to be oldest first. */
const waitAfter = (failures: readonly Failure[], { most, withinMs }: typeof IN_ALL): number =>
  (failures.at(-most)?.at ?? Number.NEGATIVE_INFINITY) + withinMs - Date.now();

/**
 * Holds back sign-ons after failures, because the appliance locks accounts. Each wrong password counts once.
 */
export class Lockout {
  readonly #failures = new Map<string, Failure>();

  /**
   * Records a failed sign-on. A `doubted` refusal does not count toward a pause: the user already has a
   * session, and an appliance may allow only one.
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
