import { randomUUID } from "node:crypto";
import {
  type Client,
  DEFAULT_POWER_TIMEOUT_MS,
  type PowerOptions,
  type PowerProgress,
  type PowerResult,
} from "@ccsg/client";
import type { Log } from "../log.js";
import { busy, Problem, problemOf } from "../problem.js";
import { Work } from "../retries/work.js";
import { attend, type Exchange, failureIn, toJson } from "../routes/exchange.js";
import type { Turns } from "../turns.js";

export interface PowerRequest extends PowerOptions {
  readonly nodeName: string;
  readonly operation: Parameters<Client["power"]>[1];
}

export interface JobContext {
  /**
   * Makes jobs on one node take turns. All users share it, because their clients could not tell each other's
   * jobs apart.
   */
  readonly turns: Turns;
  readonly basePath: string;
  readonly log: Log;
}

/** The body of the reply to `GET /v1/power/{id}`. */
interface JobStatus extends PowerProgress {
  readonly id: string;
  readonly address: string;
  readonly nodeName: string;
  readonly operation: string;
  readonly state: "waiting" | "running" | "ended";
  readonly outcome?: PowerResult["outcome"];
  readonly statuses?: PowerResult["statuses"];
  readonly problem?: Problem["body"];
}

/**
 * Runs the job when its node is free, and resolves to the result. It throws if the job never gets its turn.
 */
async function runInTurn(
  exchange: Exchange,
  request: PowerRequest,
  turns: Turns,
  onProgress: PowerOptions["onProgress"],
): Promise<PowerResult> {
  const { user, wait } = exchange;
  const { nodeName, operation, timeoutMs = DEFAULT_POWER_TIMEOUT_MS, ...options } = request;
  const [since, late] = [Date.now(), new AbortController()];
  const timer = setTimeout(() => late.abort(), timeoutMs);
  const onQueued = (): void => wait.noteQueued();
  let hadTurn = false;
  async function start(): Promise<PowerResult> {
    hadTurn = true;
    const leftMs = Math.max(1, since + timeoutMs - Date.now());
    return user.cc.tryPower(nodeName, operation, {
      ...options,
      timeoutMs: leftMs,
      stopSignal: wait.signal,
      onQueued,
      onProgress,
    });
  }
  if (turns.isTaken(nodeName)) onQueued();
  try {
    return await turns.run(nodeName, start, AbortSignal.any([late.signal, wait.signal]));
  } catch (error) {
    if (hadTurn) throw error;
    if (wait.signal.aborted) throw busy(wait.reason);
    throw new Problem(504, "timeout", `An earlier job on this node did not end within ${timeoutMs} ms.`);
  } finally {
    clearTimeout(timer);
  }
}

/** A power request, from its wait for the node to its outcome. */
export class PowerJob extends Work {
  /** The job's status, which is updated in place as the job goes on. */
  readonly status: JobStatus;

  constructor(exchange: Exchange, request: PowerRequest, context: JobContext) {
    const id = randomUUID();
    const { nodeName, operation } = request;
    const address = `${context.basePath}/v1/power/${id}`;
    const status: JobStatus = {
      id,
      address,
      nodeName,
      operation,
      state: "waiting",
      done: 0,
      total: 0,
      interfaces: [],
    };
    super(
      exchange.wait,
      attend(exchange, () => follow(exchange, request, status, context)),
    );
    this.status = status;
    this.address = address;
  }
}

/** Runs and watches the job, keeps `status` up to date, and resolves to the body of the 200. */
async function follow(
  exchange: Exchange,
  request: PowerRequest,
  status: JobStatus,
  { turns, log }: JobContext,
): Promise<string> {
  const { user } = exchange;
  const { id, address, nodeName, operation } = status;
  const onProgress = (progress: PowerProgress): void =>
    void Object.assign(status, progress, { state: "running" });
  let result: Omit<PowerResult, "error">;
  let failure: Problem | undefined;
  try {
    const { error, ...ended } = await runInTurn(exchange, request, turns, onProgress);
    result = ended;
    failure = error && ((ended.outcome === "not started" && user.refusal) || failureIn(exchange, error));
  } catch (error) {
    failure = problemOf(error, log);
    result = {
      nodeName,
      outcome: failure.body.outcomeUnknown ? "unknown" : "not started",
      interfaces: [],
      statuses: [],
    };
  }
  const { outcome, interfaces } = result;
  const problem = failure?.with({ outcome, interfaces, job: address });
  Object.assign(status, result, { state: "ended", problem: problem?.body });
  const facts = {
    user: user.login.name,
    node: nodeName,
    operation,
    job: id,
    outcome,
    cause: problem?.summary,
  };
  log.note(problem ? "warning" : "info", "A power job has ended.", facts);
  if (problem) throw problem;
  return toJson(result);
}
