import { CcsgError } from "@ccsg/runtime";
import { type Bag, LONGEST_TIMER_MS, requirePositive, restate } from "@ccsg/runtime/toolkit";
import type { Caller } from "../session/caller.js";
import { abortable, anyOf, isKind, sleep } from "../waiting.js";
import { chooseInterfaces } from "./choose-interfaces.js";
import { type InterfaceProgress, JobEvidence } from "./job-evidence.js";
import { DEFAULT_POWER_TIMEOUT_MS, type JobWatcher, mayHaveStarted, type Started } from "./job-watcher.js";
import { powerOperationsOf, recognise } from "./operations.js";
import { type RequestOptions, requestFor } from "./request.js";
import { NAMES, type PowerResult, powerError, resultOf, verdictOn } from "./result.js";
import type { RunningJobs, Ticket } from "./running-jobs.js";
import { gapFor, SETTLE_MS, stampOf } from "./stamp-watch.js";
import { readStatuses, type Statuses, statusOf } from "./statuses.js";

/** How far a power job has got, as `onProgress` receives it. */
export interface PowerProgress {
  /** The number of interfaces that have finished: those that are neither waiting nor running. */
  readonly done: number;
  /** The number of interfaces in the job. */
  readonly total: number;
  /** The state of each interface. */
  readonly interfaces: readonly InterfaceProgress[];
}

/** The options of a client's `power()` and `tryPower()`. */
export interface PowerOptions extends RequestOptions {
  /**
   * How long to wait for the job, including the wait for earlier jobs. The API cannot cancel a job, so one
   * that has been sent goes on, and its outcome is `unknown`.
   * @defaultValue 600000
   */
  readonly timeoutMs?: number | undefined;
  /**
   * Stops the waiting when it aborts. The API cannot cancel a job, so one that has been sent goes on, and its
   * outcome is `unknown`.
   */
  readonly signal?: AbortSignal | undefined;
  /** When it aborts, a job that still queues is not sent. A job that has been sent is watched to its end. */
  readonly stopSignal?: AbortSignal | undefined;
  /** Called, perhaps more than once, while the job has to wait for another on its node or its outlets. */
  readonly onQueued?: (() => void) | undefined;
  /** Called when the job starts, and whenever an interface changes state. */
  readonly onProgress?: ((progress: PowerProgress) => void) | undefined;
}

/** What a job needs of its client. */
export interface PowerContext {
  readonly caller: Caller;
  readonly watcher: JobWatcher;
  readonly running: RunningJobs;
  readonly forced: AbortSignal;
}

/** Starts a job and watches it to its outcome. It rejects only if `onProgress` or `onQueued` throws. */
export async function runJob(
  context: PowerContext,
  nodeName: string,
  operation: string,
  options: PowerOptions,
): Promise<PowerResult> {
  try {
    return await new Attempt(context, nodeName, operation, options).run();
  } catch (error) {
    if (!isKind(error, "validation") && !isKind(error, "unsupported")) throw error;
    return resultOf(nodeName, "not started", error);
  }
}

class Attempt {
  readonly #context: PowerContext;
  readonly #nodeName: string;
  readonly #operation: string;
  readonly #options: PowerOptions;
  readonly #request: Bag;
  readonly #timeoutMs: number;
  readonly #deadline = new AbortController();
  readonly #signal: AbortSignal;
  readonly #ticket: Ticket;
  readonly #begunAt = Date.now();
  #started: Started | undefined;
  #lastPoll: Statuses | CcsgError | undefined;

  constructor(context: PowerContext, nodeName: string, operation: string, options: PowerOptions) {
    this.#context = context;
    this.#nodeName = nodeName;
    this.#operation = operation;
    this.#options = options;
    this.#timeoutMs = requirePositive("timeoutMs", options.timeoutMs ?? DEFAULT_POWER_TIMEOUT_MS);
    this.#request = requestFor(context.caller.catalog, nodeName, operation, options);
    this.#signal = anyOf(this.#deadline.signal, context.forced, options.signal);
    this.#ticket = context.running.enter(nodeName);
  }

  async run(): Promise<PowerResult> {
    const timer = setTimeout(() => this.#deadline.abort(), Math.min(this.#timeoutMs, LONGEST_TIMER_MS));
    try {
      const signal = anyOf(this.#signal, this.#options.stopSignal);
      const job = await this.#awaitTurn(signal);
      const outcome = await this.#start(job, signal);
      return "lease" in outcome ? await this.#watch(outcome) : outcome;
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      const outcome = this.#started ? "unknown" : "not started";
      return resultOf(this.#nodeName, outcome, this.#explain(error), this.#started?.job);
    } finally {
      clearTimeout(timer);
      this.#ticket.giveUp();
      if (this.#started) this.#context.watcher.release(this.#started);
      else this.#ticket.end();
    }
  }

  /** Waits for this client's earlier jobs, and then for anyone else's. */
  async #awaitTurn(signal: AbortSignal): Promise<JobEvidence> {
    const { caller } = this.#context;
    const nodeName = this.#nodeName;
    if (this.#ticket.hasRivals()) this.#options.onQueued?.();
    await abortable(this.#ticket.turn, signal);
    const listed = await readStatuses(caller, nodeName, signal);
    const interfaceIDs = chooseInterfaces(nodeName, listed, this.#options.interfaceIDs);
    const claimed = this.#ticket.claim(interfaceIDs);
    if (this.#ticket.hasRivals()) this.#options.onQueued?.();
    await abortable(claimed, signal);
    // Read again, as a job on a shared outlet may have ended since.
    let baseline = await this.#readWhenIdle(interfaceIDs, signal);
    const known = powerOperationsOf(caller.catalog.api);
    const repeatedStamps = interfaceIDs
      .map((id) => statusOf(baseline, id))
      .flatMap((status) =>
        recognise(status?.operation, known) === this.#operation ? (stampOf(status) ?? []) : [],
      );
    const gapMs = gapFor(repeatedStamps);
    let earlier: Statuses | undefined;
    // The second read is skipped if the timeout is too short for a time stamp to prove anything.
    if (repeatedStamps.length > 0 && Date.now() - this.#begunAt + gapMs + SETTLE_MS < this.#timeoutMs) {
      await sleep(gapMs, signal);
      [earlier, baseline] = [baseline, await this.#readWhenIdle(interfaceIDs, signal)];
    }
    return new JobEvidence({
      nodeName,
      operation: this.#operation,
      known,
      interfaceIDs,
      sequenceInterval: this.#options.sequenceInterval ?? 0,
      baseline,
      earlier,
      overlaps: this.#ticket.overlaps,
    });
  }

  async #readWhenIdle(interfaceIDs: readonly string[], signal: AbortSignal): Promise<Statuses> {
    const reads = this.#context.watcher.poll(this.#nodeName, signal);
    for (;;) {
      const { value: read } = await reads.next();
      this.#lastPoll = read;
      if (read instanceof CcsgError) continue;
      if (!interfaceIDs.some((id) => statusOf(read, id)?.inProgress)) return read;
      this.#options.onQueued?.();
    }
  }

  /** Sends the job. Resolves to the started job, or to a `failed` result if the appliance refuses it. */
  async #start(job: JobEvidence, unsent: AbortSignal): Promise<Started | PowerResult> {
    const { caller } = this.#context;
    const target = caller.catalog.target("node", "setNodePower");
    const request = { ...this.#request, powerInterfaceID: job.interfaces.map((each) => each.interfaceID) };
    const lease = await caller.lease("job", target, unsent);
    const started = { job, lease, ticket: this.#ticket };
    this.#ticket.send(request.powerInterfaceID);
    try {
      const options = { signal: this.#signal, stopSignal: this.#options.stopSignal };
      if ((await caller.callOn(lease.session, target, request, options)) !== false) {
        this.#started = started;
        return started;
      }
      const message = `The appliance declined ${this.#operation} on "${job.nodeName}". See its log.`;
      return resultOf(job.nodeName, "failed", powerError(message));
    } catch (error) {
      if (mayHaveStarted(error, target)) this.#started = started;
      else if (isKind(error, "fault")) return resultOf(job.nodeName, "failed", this.#explain(error));
      throw error;
    } finally {
      if (!this.#started) lease.release();
    }
  }

  async #watch({ job, lease }: Started): Promise<PowerResult> {
    const report = (): void => {
      const { interfaces } = job;
      const done = job.count("succeeded", "failed", "unknown");
      this.#options.onProgress?.({ done, total: interfaces.length, interfaces });
    };
    report();
    for await (const read of this.#context.watcher.poll(job.nodeName, this.#signal)) {
      this.#lastPoll = read;
      if (!(read instanceof CcsgError) && job.update(read, lease.session.ended)) report();
      if (job.judged) break;
    }
    return verdictOn(job, this.#operation);
  }

  #explain(error: CcsgError): CcsgError {
    const outcomeUnknown = this.#started !== undefined;
    if (error.kind !== "aborted" && !outcomeUnknown) return restate(error, error.message, { outcomeUnknown });
    const details = { ...NAMES, outcomeUnknown };
    const job = `${this.#operation} on "${this.#nodeName}"`;
    const fate = outcomeUnknown
      ? "The job may still be running: check with getNodePower."
      : "No job was started.";
    if (error.kind === "aborted" && this.#deadline.signal.aborted) {
      const cause = this.#lastPoll instanceof CcsgError ? this.#lastPoll : undefined;
      const unread = cause ? ` The last read of its status failed: ${cause.message}` : "";
      const message = `${job} did not finish within ${this.#timeoutMs} ms. ${fate}${unread}`;
      return new CcsgError("timeout", message, { ...details, cause });
    }
    const why = error.kind === "aborted" ? "The wait was aborted." : error.message;
    return restate(error, `Stopped waiting for ${job}. ${why} ${fate}`, details);
  }
}
