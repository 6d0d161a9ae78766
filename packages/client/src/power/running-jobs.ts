import type { NodePowerStatus, PowerInterfaceStatus } from "@ccsg/node";
import { LONGEST_TIMER_MS } from "@ccsg/runtime/toolkit";
import type { Caller } from "../session/caller.js";
import type { Session } from "../session/session.js";
import { isKind, settled, sleep } from "../waiting.js";
import type { PowerJob, Statuses } from "./power-job.js";

export const DEFAULT_TIMEOUT_MS = 600_000;
/** How long a job that nobody awaits gets to show up, and how long `close()` waits for one given up on. */
export const GRACE_MS = 3000;

interface Running {
  readonly nodeName: string;
  /** Its caller stopped waiting, so `close()` does not wait long either. */
  readonly givenUp: boolean;
}

export async function readStatuses(caller: Caller, nodeName: string, signal: AbortSignal): Promise<Statuses> {
  const getNodePower = caller.catalog.target("node", "getNodePower");
  const power = await caller.call<NodePowerStatus | null>(getNodePower, { nodeName }, { signal });
  const statuses = new Map<string, PowerInterfaceStatus>();
  for (const status of power?.powerInterfaceStatus ?? []) {
    const id = status.availabilityAndStatus?.interfaceID;
    if (id) statuses.set(id, status);
  }
  return statuses;
}

/** The power jobs that have not ended. Each holds its session, as a sign-off would make it fail. */
export class RunningJobs {
  readonly #caller: Caller;
  readonly #pollMs: number;
  readonly #forced: AbortSignal;
  readonly #running = new Map<Promise<unknown>, Running>();

  constructor(caller: Caller, pollMs: number, forced: AbortSignal) {
    this.#caller = caller;
    this.#pollMs = pollMs;
    this.#forced = forced;
  }

  get nodeNames(): string[] {
    return [...new Set([...this.#running.values()].map(({ nodeName }) => nodeName))];
  }

  /** The ends of the jobs that are not given up on, on one node or on all. */
  awaited(nodeName?: string): Promise<unknown>[] {
    return [...this.#running]
      .filter(([, job]) => !job.givenUp && job.nodeName === (nodeName ?? job.nodeName))
      .map(([ended]) => ended);
  }

  /** Resolves to whether every job has ended. */
  async drain(): Promise<boolean> {
    await settled(this.awaited(), LONGEST_TIMER_MS, this.#forced);
    await settled(this.#running.keys(), GRACE_MS, this.#forced);
    return this.#running.size === 0;
  }

  /** Takes over the hold on `session`. An interface that shows nothing within `graceMs` counts as finished. */
  watch(job: PowerJob, session: Session, givenUp: boolean, graceMs: number = GRACE_MS): void {
    const since = Date.now();
    const poll = async (): Promise<void> => {
      while (!session.ended) {
        try {
          job.update(await readStatuses(this.#caller, job.nodeName, this.#forced));
          if (job.count("running") === 0 && (job.count("waiting") === 0 || Date.now() - since >= graceMs))
            return;
        } catch (error) {
          // The node is gone or out of this user's reach, so there is nothing left to watch.
          if (isKind(error, "fault")) return;
        }
        if (!givenUp && Date.now() - since >= DEFAULT_TIMEOUT_MS + graceMs) {
          session.holds++;
          return this.watch(job, session, true, 0);
        }
        await sleep(this.#pollMs, this.#forced, true);
      }
    };
    const ended = poll().finally(() => this.#caller.sessions.release(session));
    this.track(ended, { nodeName: job.nodeName, givenUp });
  }

  track(ended: Promise<unknown>, job: Running): void {
    this.#running.set(ended, job);
    const forget = (): boolean => this.#running.delete(ended);
    void ended.then(forget, forget);
  }
}
