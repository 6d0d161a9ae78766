import { randomUUID } from "node:crypto";
import {
  type Client,
  DEFAULT_POWER_TIMEOUT_MS,
  type PowerOptions,
  type PowerProgress,
  type PowerResult,
} from "@ccsg/client";
import { withDeadline } from "@ccsg/runtime/toolkit";
import type { Log } from "../log.js";
import { busy, Problem, problemOf } from "../problem.js";
import { SharedWrite } from "../retries/shared-write.js";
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
  const { user, pending } = exchange;
  const { nodeName, operation, timeoutMs = DEFAULT_POWER_TIMEOUT_MS, ...options } = request;
  const since = Date.now();
  const onQueued = (): void => pending.noteQueued();
  if (turns.isTaken(nodeName)) onQueued();
  const endTurn = await withDeadline({ timeoutMs }, (late) =>
    turns.take(nodeName, AbortSignal.any([late, pending.signal])),
  ).catch(() => {
    if (pending.signal.aborted) throw busy(pending.dropReason);
    throw new Problem(504, "timeout", `An earlier job on this node did not end within ${timeoutMs} ms.`);
  });
  try {
    return await user.cc.tryPower(nodeName, operation, {
      ...options,
      timeoutMs: Math.max(1, since + timeoutMs - Date.now()),
      stopSignal: pending.signal,
      onQueued,
      onProgress,
    });
  } finally {
    endTurn();
  }
}

/** A power request, from its wait for the node to its outcome. */
export class GatewayPowerJob extends SharedWrite {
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
      exchange.pending,
      attend(exchange, () => watchJob(exchange, request, status, context)),
    );
    this.status = status;
    this.address = address;
  }
}

/** Runs and watches the job, keeps `status` up to date, and resolves to the body of the 200. */
async function watchJob(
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
