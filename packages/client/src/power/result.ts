import type { PowerInterfaceStatus } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import { printable } from "@ccsg/runtime/toolkit";
import type { InterfaceProgress, JobEvidence } from "./job-evidence.js";

/**
 * How a power job ended.
 *
 * - `succeeded`: every interface showed this job's success.
 * - `failed`: the appliance refused the job, or showed its failure on an interface. Other interfaces may have
 *   switched. `power()` throws kind `power` or `fault`.
 * - `not started`: nothing was switched, for example because of bad input, an interface without an ID, no
 *   connection or no session. `power()` throws the cause.
 * - `unknown`: the client cannot show what happened. Check the node before you try again. `power()` throws an
 *   error of any kind, with `outcomeUnknown`.
 *
 * The API has no job IDs, so the client judges by the statuses. A status counts as this job's once it was
 * seen in progress, or if it shows this operation with another result than before the start. The same
 * operation, started by someone else at the same moment, looks like this job.
 *
 * A job that repeats the last success, and is over before the first read, changes only the status's time
 * stamp. It has succeeded if the stamp stood still before the start, has since moved forward once, and stands
 * still for three more seconds. This assumes that such a stamp moves only when a job starts or ends.
 *
 * The outcome is `unknown` when:
 *
 * - no interface shows anything of the job for 30 s plus the sequence intervals. That includes a quick repeat
 *   whose time stamp is nil or moves with each read, and a quick repeat of the same failure;
 * - another operation takes the job's place;
 * - the job's session ends, as in a restart, unless a new success shows all the same;
 * - the reply to `setNodePower` is lost, or is a server fault other than the declared exception;
 * - `timeoutMs` or `signal` ends the wait after the job was sent.
 */
export type PowerOutcome = "succeeded" | "failed" | "not started" | "unknown";

/** The result of one node's power job, from `tryPower()` or {@link powerMany}. */
export interface PowerResult {
  readonly nodeName: string;
  readonly outcome: PowerOutcome;
  /** How far each interface got. Empty unless the job may have begun. */
  readonly interfaces: readonly InterfaceProgress[];
  /** The last status of each interface on which the job was seen. */
  readonly statuses: PowerInterfaceStatus[];
  /**
   * The error that `power()` would throw. There is none if the job succeeded, or if `powerMany` stopped
   * before the node's turn.
   */
  readonly error?: CcsgError;
}

export const NAMES = { service: "node", operation: "setNodePower" };

export const powerError = (message: string): CcsgError =>
  new CcsgError("power", message, { ...NAMES, outcomeUnknown: false });

export function resultOf(
  nodeName: string,
  outcome: PowerOutcome,
  error?: CcsgError,
  job?: JobEvidence,
): PowerResult {
  const interfaces = job?.interfaces ?? [];
  const statuses = interfaces.flatMap(({ interfaceID }) => job?.statuses.get(interfaceID) ?? []);
  return { nodeName, outcome, interfaces, statuses, ...(error && { error }) };
}

/** Builds the result of a job whose interfaces have all been judged. */
export function verdictOn(job: JobEvidence, operation: string): PowerResult {
  const { nodeName, interfaces } = job;
  if (job.count("succeeded") === interfaces.length) return resultOf(nodeName, "succeeded", undefined, job);
  const clauses = (["failed", "unknown"] as const).flatMap((state) => {
    const reasons = interfaces
      .filter((each) => each.state === state)
      .map((each) => printable(`interface ${each.interfaceID}: ${each.failureReason}`));
    if (reasons.length === 0) return [];
    const verb = state === "failed" ? "failed" : "has no known result";
    return `${verb} on ${reasons.length} of ${interfaces.length} interfaces (${reasons.join("; ")})`;
  });
  const outcomeUnknown = job.count("unknown") > 0;
  const message = `${operation} on "${nodeName}" ${clauses.join(" and ")}. Check them before you try again.`;
  const error = new CcsgError("power", message, { ...NAMES, outcomeUnknown, detail: interfaces });
  return resultOf(nodeName, outcomeUnknown ? "unknown" : "failed", error, job);
}
