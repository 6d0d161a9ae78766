import type { PowerInterfaceStatus } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import { printable } from "@ccsg/runtime/toolkit";
import type { InterfaceProgress, PowerJob } from "./power-job.js";

/** Whatever cannot be shown is `unknown`. */
export type PowerOutcome = "succeeded" | "failed" | "not started" | "unknown";

export interface PowerResult {
  readonly nodeName: string;
  readonly outcome: PowerOutcome;
  /** How far each interface got. Empty unless the job may have begun. */
  readonly interfaces: readonly InterfaceProgress[];
  /** The last status of each interface on which the job was seen. */
  readonly statuses: PowerInterfaceStatus[];
  /** What `power()` throws. A job has none if it succeeded, or if `powerMany` stopped before its turn. */
  readonly error?: CcsgError;
}

export const NAMES = { service: "node", operation: "setNodePower" };

export const powerError = (message: string): CcsgError =>
  new CcsgError("power", message, { ...NAMES, outcomeUnknown: false });

export function resultOf(
  nodeName: string,
  outcome: PowerOutcome,
  error?: CcsgError,
  job?: PowerJob,
): PowerResult {
  const interfaces = job?.interfaces ?? [];
  const statuses = interfaces.flatMap(({ interfaceID }) => job?.statuses.get(interfaceID) ?? []);
  return { nodeName, outcome, interfaces, statuses, ...(error && { error }) };
}

/** For a job whose interfaces have all been judged. */
export function verdictOn(job: PowerJob, operation: string): PowerResult {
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
