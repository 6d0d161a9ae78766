import type { PlannedJob } from "@ccsg/client";
import { UsageError, withExamples } from "@ccsg/command-line";
import { LONGEST_TIMER_MS } from "@ccsg/runtime/toolkit";
import { Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../context.js";
import { encodingOption } from "../input/decode.js";
import { type CategoryFlags, categoryOption, selectionFrom } from "../inventory/choose-nodes.js";
import { withSession } from "../session/session.js";
import { ACTIONS, operationFor } from "./actions.js";
import type { SwitchFlags } from "./flags.js";
import { resumeLines } from "./resume.js";
import { showStatus } from "./status.js";
import { switchPower } from "./switch.js";

const MOST = Math.floor(LONGEST_TIMER_MS / 1000);

const numberParser =
  (form: RegExp, least: number, advice: string) =>
  (text: string): number => {
    const value = Number(form.exec(text.trim())?.[1]);
    if (value >= least && value <= MOST) return value;
    throw new InvalidArgumentError(`Give ${advice}, from ${least} to ${MOST}.`);
  };
const seconds = (least: number) => numberParser(/^(\d*\.?\d+)\s*s?$/i, least, "a number of seconds");
const whole = (least: number) => numberParser(/^(\d+)$/, least, "a whole number");

export function powerCommand(context: Context): Command {
  const command = new Command("power")
    .argument("<action>", `${ACTIONS.join(", ")}, or an operation that your overlay allows`)
    .argument("[node...]", "exact names, patterns with * and ?, or - for names on stdin")
    .addOption(categoryOption())
    .addOption(encodingOption("the names on stdin"))
    .option(
      "--interface <which>",
      "only the interfaces with this name, type or ID; repeatable",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option("-y, --yes", "switch without asking")
    .option("--dry-run", "print the plan, and switch nothing")
    .option("--reason <text>", "the reason for access, which node auditing requires")
    .option("--parallel <count>", "how many nodes to switch at once (default: 1)", whole(1))
    .option("--delay <seconds>", "the least time between two nodes' starts (default: 0)", seconds(0))
    .option(
      "--sequence-interval <seconds>",
      "the time between one node's outlets, for on and off (default: 0)",
      whole(0),
    )
    .option("--timeout <seconds>", "how long to wait for each node (default: 600)", seconds(0.001))
    .option("--stop-on-error", "start no more nodes after one that is not ok")
    .addOption(
      new Option("--keep-going", "carry on after a node whose outcome is unknown").conflicts("stopOnError"),
    )
    .option("--json", "print a JSON array")
    .action(async (action: string, args: string[], flags: CategoryFlags & SwitchFlags, typed: Command) => {
      const operation = await operationFor(context.surroundings, action, flags);
      if (args.length === 0 && !flags.category)
        throw new UsageError("Name the nodes, or choose them with --category. '*' means every node.");
      const selection = await selectionFrom(context, args, flags);
      await withSession(context, flags, async (session) => {
        if (!operation) return showStatus(session, selection, flags);
        const resume = (jobs: readonly PlannedJob[]): string[] => resumeLines(typed, action, jobs);
        return switchPower(session, { selection, operation, resume }, flags);
      });
    });
  return withExamples(
    command,
    "ccsg power status 'web-*'",
    "ccsg power cycle web-1 --reason 'Kernel hang'",
    "ccsg power shutdown db-1 --interface IPMI",
    "ccsg power off --category Rack=R12 --dry-run",
    "ccsg power on --category Rack=R12 --parallel 10 --delay 2 --yes",
    "ccsg power off - --yes --stop-on-error < names.txt",
  );
}
