import { type NamedNode, planPower, powerMany } from "@ccsg/client";
import { FAILED } from "@ccsg/command-line";
import { printable } from "@ccsg/runtime/toolkit";
import { confirm } from "../input/confirm.js";
import { toJson } from "../output/json.js";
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
  { cc, signal, interrupted, hungUp, surroundings, output, setStatus }: Session,
  nodes: NamedNode[],
  operation: string,
  flags: SwitchFlags,
): Promise<void> {
  const plan = await planPower(cc, nodes, { interfaces: flags.interface, signal });
  if (flags.dryRun) {
    if (plan.some(({ error }) => error)) setStatus(FAILED);
    const lines = [`Would send "${operation}" to:`, ...planLines(plan)].map(printable);
    return output.write(flags.json ? toJson(planJson(plan, operation), 2) : `${lines.join("\n")}\n`);
  }
  output.say(`About to send "${operation}" to:`);
  for (const line of planLines(plan)) output.say(line);
  if (!flags.yes) await confirm(surroundings, "Go ahead?", "--yes", signal);

  const outcomes = new Outcomes(output, flags.json === true);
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
      output.showProgress(
        `${printable(nodeName)}, node ${places.get(nodeName)} of ${plan.length}`,
        done,
        total,
      ),
    onResult: (result) => outcomes.add(result),
  });
  if (results.some(({ outcome }) => outcome !== "succeeded")) setStatus(FAILED);
  await outcomes.finish(results);
  const doubtful = results.find(({ outcome }) => outcome === "unknown");
  if (doubtful && !interrupted.aborted)
    output.say(
      `Nothing was started after the unknown outcome on ${doubtful.nodeName}. Check it with \`ccsg power status\`.`,
    );
}
