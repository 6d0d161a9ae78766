import { type NamedNode, planPower, powerMany } from "@ccsg/client";
import { printable } from "@ccsg/runtime/toolkit";
import { confirm } from "../input/confirm.js";
import { say, showProgress, toJson, write } from "../output/output.js";
import type { Session } from "../session/session.js";
import { Outcomes } from "./outcomes.js";
import { planJson, planLines } from "./plan-text.js";
import type { StatusFlags } from "./status.js";

export interface SwitchFlags extends StatusFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly reason?: string;
  readonly parallel?: number;
  readonly stopOnError?: boolean;
  /** These three are in seconds. */
  readonly delay?: number;
  readonly timeout?: number;
  readonly sequenceInterval?: number;
}

export async function switchPower(
  { cc, signal, interrupted, hungUp }: Session,
  nodes: NamedNode[],
  operation: string,
  flags: SwitchFlags,
): Promise<void> {
  const plan = await planPower(cc, nodes, { interfaces: flags.interface, signal });
  if (flags.dryRun) {
    if (plan.some(({ error }) => error)) process.exitCode = 1;
    const lines = [`Would send "${operation}" to:`, ...planLines(plan)].map(printable);
    return write(flags.json ? toJson(planJson(plan, operation), 2) : `${lines.join("\n")}\n`);
  }
  say(`About to send "${operation}" to:`);
  for (const line of planLines(plan)) say(line);
  if (!flags.yes) await confirm("Go ahead?", "--yes", signal);

  const outcomes = new Outcomes(flags.json === true);
  hungUp.addEventListener("abort", () => outcomes.copyToStderr());
  const places = new Map(plan.map(({ nodeName }, at) => [nodeName, at + 1]));
  // The overlay may allow operations that the generated types do not know.
  const results = await powerMany(cc, plan, operation as never, {
    reasonForAccess: flags.reason,
    sequenceInterval: flags.sequenceInterval,
    parallel: flags.parallel,
    stopOnError: flags.stopOnError,
    delayMs: Math.round((flags.delay ?? 0) * 1000),
    timeoutMs: flags.timeout && Math.round(flags.timeout * 1000),
    signal,
    stopSignal: AbortSignal.any([interrupted, outcomes.broken]),
    onProgress: (nodeName, { done, total }) =>
      showProgress(`${printable(nodeName)}, node ${places.get(nodeName)} of ${plan.length}`, done, total),
    onResult: (result) => outcomes.add(result),
  });
  if (results.some(({ outcome }) => outcome !== "succeeded")) process.exitCode = 1;
  await outcomes.finish(results);
  const doubtful = results.find(({ outcome }) => outcome === "unknown");
  if (doubtful && !interrupted.aborted)
    say(
      `Nothing was started after the unknown outcome on ${doubtful.nodeName}. Check it with \`ccsg power status\`.`,
    );
}
