import { type NodeSelection, type PlannedJob, type PowerResult, planPower, powerMany } from "@ccsg/client";
import { FAILED, UsageError } from "@ccsg/command-line";
import { messageOf, printable } from "@ccsg/runtime/toolkit";
import { confirm } from "../input/confirm.js";
import { chooseNodes } from "../inventory/choose-nodes.js";
import { toJson } from "../output/json.js";
import type { Flags } from "../session/appliance.js";
import { destinationLine, movedParameters } from "../session/destination.js";
import type { Session } from "../session/session.js";
import { Outcomes } from "./outcomes.js";
import { planJson, planLines } from "./plan-text.js";
import type { StatusFlags } from "./status.js";

export interface SwitchFlags extends Flags, StatusFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly reason?: string;
  readonly parallel?: number;
  readonly stopOnError?: boolean;
  readonly keepGoing?: boolean;
  /** These three are in seconds. */
  readonly delay?: number;
  readonly timeout?: number;
  readonly sequenceInterval?: number;
}

export interface Switching {
  readonly selection: NodeSelection;
  readonly operation: string;
  /** Says how to switch the nodes that a run has left. */
  readonly resume: (names: readonly string[]) => string[];
}

const POWER_CALLS = ["node.setNodePower", "node.getNodePower"];

async function makePlan(
  session: Session,
  { selection, operation }: Switching,
  flags: SwitchFlags,
): Promise<PlannedJob[]> {
  const { cc, signal } = session;
  // The plan needs every node, to tell who else an outlet feeds.
  const inventory = await cc.node.getNodeByName({ name: "*" }, { signal });
  const nodes = await chooseNodes(session, selection, inventory);
  return planPower(cc, nodes, {
    ...requestOf(flags),
    operation,
    inventory,
    interfaces: flags.interface,
    signal,
  });
}

const requestOf = ({ reason, sequenceInterval }: SwitchFlags) => ({
  reasonForAccess: reason,
  sequenceInterval,
});

/** They stand below the nodes, where a long plan cannot scroll them away from the question. */
function closingLines({ api }: Session, operation: string, flags: SwitchFlags): string[] {
  const warnings = movedParameters(api, POWER_CALLS);
  if (flags.sequenceInterval && operation !== "power on" && operation !== "power off")
    warnings.push(
      `--sequence-interval applies only to on and off, so "${operation}" may switch a node's outlets at once.`,
    );
  return [
    ...warnings.map((warning) => `warning: ${warning}`),
    ...(flags.reason ? [`Reason: ${flags.reason}`] : []),
    destinationLine(flags, api),
  ];
}

export async function switchPower(session: Session, switching: Switching, flags: SwitchFlags): Promise<void> {
  const { signal, interrupted, surroundings, output, setStatus } = session;
  const { operation } = switching;
  const plan = await makePlan(session, switching, flags);
  const canSend = plan.some(({ error }) => !error);
  const verb = !canSend ? "Cannot send" : flags.dryRun ? "Would send" : "About to send";
  const closing = closingLines(session, operation, flags);
  const lines = [`${verb} "${operation}" to:`, ...planLines(plan), ...closing];
  if (flags.dryRun) {
    if (plan.some(({ error }) => error)) setStatus(FAILED);
    if (!flags.json) return output.write(`${lines.map(printable).join("\n")}\n`);
    output.say(closing);
    return output.write(toJson(planJson(plan, operation), 2));
  }
  output.say(lines);
  if (canSend && !flags.yes) await confirm(surroundings, "Go ahead?", "--yes", signal);

  const { results, delivered } = await carryOut(session, plan, operation, flags);
  if (results.some(({ outcome }) => outcome !== "succeeded")) setStatus(FAILED);
  const left = results.filter(({ outcome }, at) => outcome === "not started" && !plan[at]?.error);
  const advice = [
    ...doubtAbout(results, left.length > 0 && !flags.keepGoing && !flags.stopOnError && !interrupted.aborted),
    ...(left.length > 0 ? switching.resume(left.map(({ nodeName }) => nodeName)) : []),
  ];
  await delivered.catch((error: unknown) => {
    throw new UsageError([messageOf(error), ...advice.map(printable)].join("\n"));
  });
  if (advice.length > 0) output.say(advice);
}

function doubtAbout(results: readonly PowerResult[], stoppedTheRun: boolean): string[] {
  const names = results.filter(({ outcome }) => outcome === "unknown").map(({ nodeName }) => nodeName);
  if (names.length === 0) return [];
  const first = stoppedTheRun
    ? `Nothing was started after the unknown outcome on ${names.join(", ")}, as --keep-going was not given.`
    : `The outcome on ${names.join(", ")} is unknown.`;
  return [`${first} Check it with \`ccsg power status\`.`];
}

/** `delivered` rejects if stdout has not taken the outcomes. */
async function carryOut(
  { cc, signal, interrupted, hungUp, output }: Session,
  plan: readonly PlannedJob[],
  operation: string,
  flags: SwitchFlags,
): Promise<{ results: PowerResult[]; delivered: Promise<void> }> {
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
  return { results, delivered: outcomes.finish(results) };
}
