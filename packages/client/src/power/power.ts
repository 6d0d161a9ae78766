import type { PowerInterfaceStatus, SetNodePowerRequest } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import {
  describeIssues,
  LONGEST_TIMER_MS,
  printable,
  requirePositive,
  restate,
  validate,
} from "@ccsg/runtime/toolkit";
import type { Caller } from "../session/caller.js";
import type { AnyCallOptions } from "../session/sender.js";
import type { Session } from "../session/session.js";
import { abortable, sleep } from "../waiting.js";
import { type InterfaceProgress, PowerJob, type Statuses } from "./power-job.js";
import { DEFAULT_TIMEOUT_MS, GRACE_MS, RunningJobs, readStatuses } from "./running-jobs.js";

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

/** Starts power jobs and follows them to their result. */
export class Power {
  readonly running: RunningJobs;
  readonly #caller: Caller;
  readonly #pollMs: number;
  readonly #forced: AbortSignal;

  constructor(caller: Caller, pollMs: number, forced: AbortSignal) {
    this.running = new RunningJobs(caller, pollMs, forced);
    this.#caller = caller;
    this.#pollMs = pollMs;
    this.#forced = forced;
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
    const earlier = this.running.awaited(nodeName);
    let started = false;

    const work = async (): Promise<PowerInterfaceStatus[]> => {
      await abortable(Promise.allSettled(earlier), signal);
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
    this.running.track(result, { nodeName, givenUp: false });
    return result;
  }

  /** A plain `setNodePower`: returns at once, and the job is watched in the background. */
  async startOnly(request: Request, options: AnyCallOptions): Promise<boolean> {
    this.#validate(request);
    const job = new PowerJob(request.nodeName, request.powerOperation, request.powerInterfaceID);
    const { session, accepted } = await this.#start(job, request, options);
    const lastStartMs = (request.sequenceInterval ?? 0) * 1000 * (request.powerInterfaceID.length - 1);
    if (accepted) this.running.watch(job, session, false, GRACE_MS + lastStartMs);
    else this.#caller.sessions.release(session);
    return accepted;
  }

  #validate(request: Request): void {
    const setNodePower = this.#caller.catalog.target("node", "setNodePower");
    this.#caller.catalog.require("power");
    const issues = validate(setNodePower.operation.request, { ...request, sessionID: "any" }, "input");
    if (issues.length === 0) return;
    const message = `node.setNodePower: Nothing was sent, as the input is not valid. ${describeIssues(issues)}`;
    throw new CcsgError("validation", message, { ...NAMES, issues });
  }

  async #awaitQuiet(
    nodeName: string,
    wanted: readonly string[] | undefined,
    signal: AbortSignal,
  ): Promise<{ powerInterfaceID: readonly string[]; baseline: Statuses }> {
    for (;;) {
      const baseline = await readStatuses(this.#caller, nodeName, signal);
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
    const setNodePower = this.#caller.catalog.target("node", "setNodePower");
    const session = await this.#caller.hold(setNodePower, options.signal);
    try {
      return {
        session,
        accepted: await this.#caller.callOn<boolean>(session, setNodePower, request, options),
      };
    } catch (error) {
      if (error instanceof CcsgError && error.outcomeUnknown) this.running.watch(job, session, true);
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
        if (job.update(await readStatuses(this.#caller, job.nodeName, signal))) report();
        if (job.count("waiting", "running") === 0) break;
        await sleep(this.#pollMs, signal);
      }
    } catch (error) {
      this.running.watch(job, session, true);
      throw error;
    }
    this.#caller.sessions.release(session);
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
