import { type PlannedJob, type PowerResult, powerMany } from "@ccsg/client";
import { FAILED, UsageError } from "@ccsg/command-line";
import { messageOf, printable } from "@ccsg/runtime/toolkit";
import type { Session } from "../session/session.js";
import { requestOf, type SwitchFlags } from "./flags.js";
import { Outcomes } from "./outcomes.js";

export interface Run {
  readonly plan: readonly PlannedJob[];
  readonly operation: string;
  /** Returns the lines that tell the user how to run the jobs that did not start. */
  readonly resume: (jobs: readonly PlannedJob[]) => string[];
}

function doubtAbout(results: readonly PowerResult[], stoppedTheRun: boolean): string[] {
  const names = results.filter(({ outcome }) => outcome === "unknown").map(({ nodeName }) => nodeName);
  if (names.length === 0) return [];
  const first = stoppedTheRun
    ? `Nothing was started after the unknown outcome on ${names.join(", ")}, as --keep-going was not given.`
    : `The outcome on ${names.join(", ")} is unknown.`;
  return [`${first} Check it with \`ccsg power status\`.`];
}

/** Runs a confirmed plan, prints the outcomes, and says how to run the jobs that did not start. */
export async function carryOut(
  { cc, signal, interrupted, hungUp, output, setStatus }: Session,
  { plan, operation, resume }: Run,
  flags: SwitchFlags,
): Promise<void> {
  const outcomes = new Outcomes(output, flags.json === true);
  hungUp.addEventListener("abort", () => outcomes.copyToStderr());
  const places = new Map(plan.map(({ nodeName }, at) => [nodeName, at + 1]));
  // The overlay may allow operations that the generated types do not know.
  const results = await powerMany(cc, plan, operation as never, {
    ...requestOf(flags),
    parallel: flags.parallel,
    stopOnError: flags.stopOnError,
    keepGoing: flags.keepGoing,
    delayMs: Math.round((flags.delay ?? 0) * 1000),
    timeoutMs: flags.timeout && Math.round(flags.timeout * 1000),
    signal,
    stopSignal: AbortSignal.any([interrupted, outcomes.broken]),
    onProgress: (nodeName, { done, total }) =>
      output.showProgress(
        `${printable(nodeName)}, node ${places.get(nodeName)} of ${plan.length}`,
        done,
        total,
      ),
    onResult: (result) => outcomes.add(result),
  });
  if (results.some(({ outcome }) => outcome !== "succeeded")) setStatus(FAILED);
  const left = plan.filter(({ error }, at) => !error && results[at]?.outcome === "not started");
  const advice = [
    ...doubtAbout(results, left.length > 0 && !flags.keepGoing && !flags.stopOnError && !interrupted.aborted),
    ...(left.length > 0 ? resume(left) : []),
  ];
  await outcomes.finish(results).catch((error: unknown) => {
    throw new UsageError([messageOf(error), ...advice.map(printable)].join("\n"));
  });
  if (advice.length > 0) output.say(advice);
}
