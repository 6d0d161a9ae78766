import { CcsgError } from "@ccsg/runtime";
import { isDeclaredFault } from "@ccsg/runtime/toolkit";
import type { Target } from "../api/target.js";
import type { Caller } from "../session/caller.js";
import type { Lease } from "../session/session.js";
import { isKind, sleep } from "../waiting.js";
import type { PowerJob } from "./power-job.js";
import type { Ticket } from "./running-jobs.js";
import { readStatuses, type Statuses } from "./statuses.js";

/** How long `power()` waits for a job that is given no `timeoutMs`. */
export const DEFAULT_POWER_TIMEOUT_MS = 600_000;
/** The first reads come sooner than `pollMs`, as a short job may prove itself only by being seen running. */
const FIRST_POLL_MS = 5;

/** A job that may have begun. Its lease keeps a sign-off from cutting it off. */
export interface Started {
  readonly job: PowerJob;
  readonly ticket: Ticket;
  readonly lease: Lease;
}

/** The appliance's own refusal starts nothing, but a crash on the way may come after the first outlet. */
export function mayHaveStarted(error: unknown, { operation }: Target): boolean {
  if (!(error instanceof CcsgError)) return true;
  const fault = [error, error.cause].find((each) => isKind(each, "fault"));
  if (!fault) return error.outcomeUnknown === true;
  return fault.faultCode !== "Client" && !isDeclaredFault(fault, operation);
}

/** Reads a job's statuses until it is over. */
export class Follower {
  readonly #caller: Caller;
  readonly #pollMs: number;
  readonly #forced: AbortSignal;

  constructor(caller: Caller, pollMs: number, forced: AbortSignal) {
    this.#caller = caller;
    this.#pollMs = pollMs;
    this.#forced = forced;
  }

  /** Reads a node's statuses again and again. A read that fails yields its error, unless none can succeed. */
  async *poll(
    nodeName: string,
    signal: AbortSignal,
    background = false,
  ): AsyncGenerator<Statuses | CcsgError, never> {
    for (let pauseMs = FIRST_POLL_MS; ; pauseMs *= 2) {
      yield await readStatuses(this.#caller, nodeName, signal).catch((error: unknown) => {
        if (error instanceof CcsgError && !signal.aborted && !this.#caller.sessions.refused) return error;
        throw error;
      });
      await sleep(Math.min(pauseMs, this.#pollMs), signal, background);
    }
  }

  /** Lets go of the job's session and its place in the queue once it is over, which may be later. */
  release(started: Started): void {
    const finish = (seenOver: boolean): void => {
      if (!seenOver) started.lease.session.hasUnwatchedJob = true;
      started.lease.release();
      started.ticket.end();
    };
    if (started.job.over) finish(true);
    else this.#watch(started).then(finish, () => finish(false));
  }

  async #watch({ job, ticket, lease }: Started): Promise<boolean> {
    const since = Date.now();
    let readAt = since;
    for await (const read of this.poll(job.nodeName, this.#forced, true)) {
      if (!(read instanceof CcsgError)) {
        job.update(read, lease.session.ended);
        if (job.over) return true;
        readAt = Date.now();
      }
      const unreadMs = Date.now() - readAt;
      if (unreadMs >= DEFAULT_POWER_TIMEOUT_MS + job.graceMs) break;
      if (unreadMs >= job.graceMs || Date.now() - since >= DEFAULT_POWER_TIMEOUT_MS + job.graceMs)
        ticket.giveUp();
    }
    return false;
  }
}
