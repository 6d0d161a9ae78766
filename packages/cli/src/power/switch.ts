import { type NodeSelection, type PlannedJob, planPower } from "@ccsg/client";
import { FAILED } from "@ccsg/command-line";
import { printable } from "@ccsg/runtime/toolkit";
import { confirm } from "../input/confirm.js";
import { chooseNodes } from "../inventory/choose-nodes.js";
import { toJson } from "../output/json.js";
import { destinationLine, movedParameters } from "../session/destination.js";
import type { Session } from "../session/session.js";
import { carryOut, type Run } from "./carry-out.js";
import { requestOf, type SwitchFlags } from "./flags.js";
import { planJson, planLines } from "./plan-text.js";

export interface Switching extends Omit<Run, "plan"> {
  readonly selection: NodeSelection;
}

const POWER_CALLS = ["node.setNodePower", "node.getNodePower"];

async function makePlan(
  session: Session,
  { selection, operation }: Switching,
  flags: SwitchFlags,
): Promise<PlannedJob[]> {
  const { cc, signal } = session;
  // The plan needs every node, to tell which other nodes an outlet feeds.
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

/**
 * Returns the warnings, the reason and the destination. They are printed below the nodes, so that a long plan
 * does not scroll them away from the question.
 */
function closingLines(
  { followed: { api } }: Session,
  plan: readonly PlannedJob[],
  operation: string,
  flags: SwitchFlags,
): string[] {
  const warnings = movedParameters(api, POWER_CALLS);
  if (flags.sequenceInterval && operation !== "power on" && operation !== "power off")
    warnings.push(
      `--sequence-interval applies only to on and off, so "${operation}" may switch a node's outlets at once.`,
    );
  const obstacle = flags.stopOnError && plan.slice(0, -1).find(({ error }) => error);
  if (obstacle)
    warnings.push(`--stop-on-error ends the run at ${obstacle.nodeName}, which cannot be switched.`);
  return [
    ...warnings.map((warning) => `warning: ${warning}`),
    ...(flags.reason ? [`Reason: ${flags.reason}`] : []),
    destinationLine(flags, api),
  ];
}

export async function switchPower(session: Session, switching: Switching, flags: SwitchFlags): Promise<void> {
  const { signal, surroundings, output, setStatus } = session;
  const { operation } = switching;
  const plan = await makePlan(session, switching, flags);
  const canSend = plan.some(({ error }) => !error);
  const verb = !canSend ? "Cannot send" : flags.dryRun ? "Would send" : "About to send";
  const closing = closingLines(session, plan, operation, flags);
  const lines = [`${verb} "${operation}" to:`, ...planLines(plan), ...closing];
  if (flags.dryRun) {
    if (plan.some(({ error }) => error)) setStatus(FAILED);
    if (!flags.json) return output.write(`${lines.map(printable).join("\n")}\n`);
    output.say(closing);
    return output.write(toJson(planJson(plan, operation), 2));
  }
  output.say(lines);
  if (canSend && !flags.yes) await confirm(surroundings, "Go ahead?", "--yes", signal);

  await carryOut(session, { ...switching, plan }, flags);
}
