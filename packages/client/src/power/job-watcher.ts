import { CcsgError } from "@ccsg/runtime";
import { isDeclaredFault } from "@ccsg/runtime/toolkit";
import type { Target } from "../api/target.js";
import type { Caller } from "../session/caller.js";
import type { Lease } from "../session/session.js";
import { isKind, sleep } from "../waiting.js";
import type { JobEvidence } from "./job-evidence.js";
import type { Ticket } from "./running-jobs.js";
import { readStatuses, type Statuses } from "./statuses.js";

/**
 * How long `power()` waits for a job that is given no `timeoutMs`.
 *
 * @internal
 */
export const DEFAULT_POWER_TIMEOUT_MS = 600_000;
/**
 * The first pause between reads, which doubles up to `pollMs`. It is short because the only proof of a quick
 * job may be that it was seen running.
 */
const FIRST_POLL_MS = 5;

/** A job that may have begun. Its lease keeps a sign-off from cutting it off. */
export interface Started {
  readonly job: JobEvidence;
  readonly ticket: Ticket;
  readonly lease: Lease;
}

/**
 * Whether a `setNodePower` that failed may still have started its job. A declared exception or a client fault
 * starts nothing, but another server fault may come after the first outlet was switched.
 */
export function mayHaveStarted(error: unknown, { operation }: Target): boolean {
  if (!(error instanceof CcsgError)) return true;
  const fault = [error, error.cause].find((each) => isKind(each, "fault"));
  if (!fault) return error.outcomeUnknown === true;
  return fault.faultCode !== "Client" && !isDeclaredFault(fault, operation);
}

/** Watches power jobs, by reading their statuses until they are over. */
export class JobWatcher {
  readonly #caller: Caller;
  readonly #pollMs: number;
  readonly #forced: AbortSignal;

  constructor(caller: Caller, pollMs: number, forced: AbortSignal) {
    this.#caller = caller;
    this.#pollMs = pollMs;
    this.#forced = forced;
  }

  /**
   * Reads a node's statuses again and again. A failed read yields its error. It throws only if no later read
   * can succeed, as when `signal` has aborted or no session can be had.
   */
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

  /**
   * Releases the job's session and its place in the queue. A job that is not over yet is first watched to its
   * end in the background.
   */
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
