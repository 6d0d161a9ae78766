import type { NodePowerStatus, PowerInterfaceStatus, SetNodePowerRequest } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import {
  describeIssues,
  LONGEST_TIMER_MS,
  printable,
  requirePositive,
  restate,
  validate,
} from "@ccsg/runtime/toolkit";
import type { Caller } from "./caller.js";
import { type InterfaceProgress, PowerJob, type Statuses } from "./power-job.js";
import type { AnyCallOptions } from "./sender.js";
import type { Session } from "./session.js";
import { target } from "./target.js";
import { abortable, isKind, settled, sleep } from "./waiting.js";

const DEFAULT_TIMEOUT_MS = 600_000;
/** How long a job that nobody awaits gets to show up, and how long `close()` waits for one given up on. */
const GRACE_MS = 3000;
const NAMES = { service: "node", operation: "setNodePower" };

type Request = Omit<SetNodePowerRequest, "sessionID">;

export interface PowerProgress {
  /** The interfaces that have finished, well or badly. */
  readonly done: number;
  readonly total: number;
  readonly interfaces: readonly InterfaceProgress[];
}

export interface PowerOptions {
  readonly reasonForAccess?: string;
  /** Seconds between interfaces, for `power on` and `power off`. */
  readonly sequenceInterval?: number;
  /** By default, all of the node's power interfaces. */
  readonly interfaceIDs?: readonly string[];
  /** Covers waiting for an earlier job too. @defaultValue 600000 */
  readonly timeoutMs?: number;
  /** Stops the waiting. The API cannot cancel a job. */
  readonly signal?: AbortSignal;
  /** Called when the job starts, and whenever an interface changes state. */
  readonly onProgress?: (progress: PowerProgress) => void;
}

interface Running {
  readonly nodeName: string;
  /** Its caller stopped waiting, so `close()` does not wait long either. */
  readonly givenUp: boolean;
}

/** Runs power jobs, and holds each one's session until it ends: a sign-off would make it fail. */
export class Power {
  readonly #caller: Caller;
  readonly #pollMs: number;
  readonly #forced: AbortSignal;
  readonly #running = new Map<Promise<unknown>, Running>();

  constructor(caller: Caller, pollMs: number, forced: AbortSignal) {
    this.#caller = caller;
    this.#pollMs = pollMs;
    this.#forced = forced;
  }

  get runningJobs(): string[] {
    return [...new Set([...this.#running.values()].map(({ nodeName }) => nodeName))];
  }

  run(
    nodeName: string,
    operation: Request["powerOperation"],
    options: PowerOptions,
  ): Promise<PowerInterfaceStatus[]> {
    const { reasonForAccess, sequenceInterval, interfaceIDs } = options;
    const timeoutMs = requirePositive("timeoutMs", options.timeoutMs ?? DEFAULT_TIMEOUT_MS);
    const request = { nodeName, powerOperation: operation, reasonForAccess, sequenceInterval };
    this.#validate({ ...request, powerInterfaceID: interfaceIDs ?? ["any"] });

    const deadline = AbortSignal.timeout(Math.min(Math.ceil(timeoutMs), LONGEST_TIMER_MS));
    const signal = AbortSignal.any([deadline, this.#forced, ...(options.signal ? [options.signal] : [])]);
    // Two jobs started together on one node could not tell their statuses apart.
    const earlier = [...this.#running].filter(([, job]) => job.nodeName === nodeName && !job.givenUp);
    let started = false;

    const work = async (): Promise<PowerInterfaceStatus[]> => {
      await abortable(Promise.allSettled(earlier.map(([ended]) => ended)), signal);
      const { powerInterfaceID, baseline } = await this.#awaitQuiet(nodeName, interfaceIDs, signal);
      const job = new PowerJob(nodeName, operation, powerInterfaceID, baseline);
      const { session, accepted } = await this.#start(job, { ...request, powerInterfaceID }, { signal });
      if (!accepted) {
        this.#caller.sessions.release(session);
        throw new CcsgError(
          "power",
          `The appliance declined ${operation} on "${nodeName}". See its log.`,
          NAMES,
        );
      }
      started = true;
      await this.#follow(job, session, signal, options.onProgress);
      return resultOf(job, operation);
    };

    const result = work().catch((error: unknown) => {
      if (!(error instanceof CcsgError) || error.kind === "power") throw error;
      const outcomeUnknown = started || error.outcomeUnknown === true;
      if (error.kind !== "aborted" && !started) throw error;
      const fate = outcomeUnknown
        ? "The job may still be running: check with getNodePower."
        : "No job was started.";
      const job = `${operation} on "${nodeName}"`;
      if (error.kind === "aborted" && deadline.aborted) {
        const message = `${job} did not finish within ${timeoutMs} ms. ${fate}`;
        throw new CcsgError("timeout", message, { ...NAMES, outcomeUnknown });
      }
      const why = error.kind === "aborted" ? "The wait was aborted." : error.message;
      throw restate(error, `Stopped waiting for ${job}. ${why} ${fate}`, { ...NAMES, outcomeUnknown });
    });
    this.#track(result, { nodeName, givenUp: false });
    return result;
  }

  /** A plain `setNodePower`: returns at once, and the job is watched in the background. */
  async startOnly(request: Request, options: AnyCallOptions): Promise<boolean> {
    this.#validate(request);
    const job = new PowerJob(request.nodeName, request.powerOperation, request.powerInterfaceID);
    const { session, accepted } = await this.#start(job, request, options);
    const lastStartMs = (request.sequenceInterval ?? 0) * 1000 * (request.powerInterfaceID.length - 1);
    if (accepted) this.#watch(job, session, false, GRACE_MS + lastStartMs);
    else this.#caller.sessions.release(session);
    return accepted;
  }

  /** Resolves to whether every job has ended. */
  async drain(): Promise<boolean> {
    const awaited = [...this.#running].filter(([, job]) => !job.givenUp).map(([ended]) => ended);
    await settled(awaited, LONGEST_TIMER_MS, this.#forced);
    await settled(this.#running.keys(), GRACE_MS, this.#forced);
    return this.#running.size === 0;
  }

  #validate(request: Request): void {
    const setNodePower = target("node", "setNodePower");
    this.#caller.requireSupported(setNodePower);
    const issues = validate(setNodePower.operation.request, { ...request, sessionID: "any" }, "input");
    if (issues.length === 0) return;
    const message = `node.setNodePower: Nothing was sent, as the input is not valid. ${describeIssues(issues)}`;
    throw new CcsgError("validation", message, { ...NAMES, issues });
  }

  async #read(nodeName: string, signal: AbortSignal): Promise<Statuses> {
    const getNodePower = target("node", "getNodePower");
    const power = await this.#caller.call<NodePowerStatus | null>(getNodePower, { nodeName }, { signal });
    const statuses = new Map<string, PowerInterfaceStatus>();
    for (const status of power?.powerInterfaceStatus ?? []) {
      const id = status.availabilityAndStatus?.interfaceID;
      if (id) statuses.set(id, status);
    }
    return statuses;
  }

  async #awaitQuiet(
    nodeName: string,
    wanted: readonly string[] | undefined,
    signal: AbortSignal,
  ): Promise<{ powerInterfaceID: readonly string[]; baseline: Statuses }> {
    for (;;) {
      const baseline = await this.#read(nodeName, signal);
      const ids = wanted ?? [...baseline.keys()];
      const unknown = ids.find((id) => !baseline.has(id));
      if (ids.length === 0 || unknown !== undefined) {
        const message = `"${nodeName}" has no power interface${unknown ? ` "${unknown}"` : ""}. Check the node's name and its interfaces.`;
        throw new CcsgError("power", message, NAMES);
      }
      if (!ids.some((id) => baseline.get(id)?.inProgress)) return { powerInterfaceID: ids, baseline };
      await sleep(this.#pollMs, signal);
    }
  }

  /** On success, the caller holds the session. */
  async #start(
    job: PowerJob,
    request: Request,
    options: AnyCallOptions,
  ): Promise<{ session: Session; accepted: boolean }> {
    const setNodePower = target("node", "setNodePower");
    const session = await this.#caller.hold(setNodePower, options.signal);
    try {
      return {
        session,
        accepted: await this.#caller.callOn<boolean>(session, setNodePower, request, options),
      };
    } catch (error) {
      if (error instanceof CcsgError && error.outcomeUnknown) this.#watch(job, session, true);
      else this.#caller.sessions.release(session);
      throw error;
    }
  }

  async #follow(
    job: PowerJob,
    session: Session,
    signal: AbortSignal,
    onProgress: PowerOptions["onProgress"],
  ): Promise<void> {
    const report = (): void => {
      const { interfaces } = job;
      onProgress?.({ done: job.count("succeeded", "failed"), total: interfaces.length, interfaces });
    };
    try {
      report();
      for (;;) {
        if (job.update(await this.#read(job.nodeName, signal))) report();
        if (job.count("waiting", "running") === 0) break;
        await sleep(this.#pollMs, signal);
      }
    } catch (error) {
      this.#watch(job, session, true);
      throw error;
    }
    this.#caller.sessions.release(session);
  }

  /** Takes over the hold on `session`. An interface that shows nothing within `graceMs` counts as finished. */
  #watch(job: PowerJob, session: Session, givenUp: boolean, graceMs: number = GRACE_MS): void {
    const since = Date.now();
    const poll = async (): Promise<void> => {
      while (!session.ended) {
        try {
          job.update(await this.#read(job.nodeName, this.#forced));
          if (job.count("running") === 0 && (job.count("waiting") === 0 || Date.now() - since >= graceMs))
            return;
        } catch (error) {
          // The node is gone or out of this user's reach, so there is nothing left to watch.
          if (isKind(error, "fault")) return;
        }
        if (!givenUp && Date.now() - since >= DEFAULT_TIMEOUT_MS + graceMs) {
          session.holds++;
          return this.#watch(job, session, true, 0);
        }
        await sleep(this.#pollMs, this.#forced, true);
      }
    };
    const ended = poll().finally(() => this.#caller.sessions.release(session));
    this.#track(ended, { nodeName: job.nodeName, givenUp });
  }

  #track(ended: Promise<unknown>, job: Running): void {
    this.#running.set(ended, job);
    const forget = (): boolean => this.#running.delete(ended);
    void ended.then(forget, forget);
  }
}

function resultOf(job: PowerJob, operation: string): PowerInterfaceStatus[] {
  const { interfaces } = job;
  const failed = interfaces.filter(({ state }) => state === "failed");
  if (failed.length === 0)
    return interfaces.flatMap(({ interfaceID }) => job.statuses.get(interfaceID) ?? []);
  const reasons = failed.map((each) => printable(`interface ${each.interfaceID}: ${each.failureReason}`));
  throw new CcsgError(
    "power",
    `${operation} on "${job.nodeName}" failed on ${failed.length} of ${interfaces.length} interfaces (${reasons.join("; ")}). Check them before you try again.`,
    { ...NAMES, detail: interfaces },
  );
}
