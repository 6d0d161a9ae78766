import { type ConnectionFlags, UsageError } from "@ccsg/command-line";
import { CcsgError } from "@ccsg/runtime";
import { printable } from "@ccsg/runtime/toolkit";
import { Argument, Command } from "commander";
import { confirm } from "../confirm.js";
import { ignoreClosedPipe, paint, say, showProgress, toJson, write } from "../output.js";
import { type Session, withSession } from "../session.js";
import { type Cell, createTable } from "../table.js";

const OPERATIONS = {
  on: "power on",
  off: "power off",
  cycle: "power cycle",
  shutdown: "graceful shutdown",
  suspend: "suspend",
} as const;
type Action = keyof typeof OPERATIONS;

const COLOURS = { ok: "green", "not started": "yellow", failed: "red", unknown: "red" } as const;

interface Result {
  readonly nodeName: string;
  readonly outcome: keyof typeof COLOURS;
  readonly message?: string;
}

interface PowerFlags extends ConnectionFlags {
  readonly yes?: boolean;
  readonly reason?: string;
  readonly json?: boolean;
}

export function powerCommand(): Command {
  return new Command("power")
    .description("show or switch the power of nodes")
    .addArgument(new Argument("<action>").choices(["status", ...Object.keys(OPERATIONS)]))
    .argument("<node...>", "exact names, or patterns with * and ?")
    .option("-y, --yes", "switch without asking")
    .option("--reason <text>", "the reason for access, which node auditing requires")
    .option("--json", "print a JSON array")
    .action((action: Action | "status", patterns: string[], flags: PowerFlags) =>
      withSession(flags, async (session) => {
        const names = await expand(session, patterns);
        await (action === "status"
          ? showStatus(session, names, flags)
          : switchPower(session, names, action, flags));
      }),
    );
}

/** The appliance also takes _, % and [ as wildcards, so its matches are narrowed here. */
async function expand({ cc, signal }: Session, patterns: string[]): Promise<string[]> {
  const names = new Set<string>();
  for (const pattern of patterns) {
    const source = pattern
      .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
      .replace(/\?/g, ".")
      .replace(/\*+/g, ".*");
    const exact = new RegExp(`^${source}$`, "su");
    const nodes = await cc.node.getNodeByName({ name: pattern.replace(/[[\]\\]/g, "?") }, { signal });
    const found = nodes.flatMap(({ name }) => (name !== null && exact.test(name) ? [name] : []));
    if (found.length === 0)
      throw new UsageError(
        `No node matches "${pattern}", so nothing was done. \`ccsg nodes\` lists the names.`,
      );
    for (const name of found.includes(pattern) ? [pattern] : found) names.add(name);
  }
  return [...names];
}

async function showStatus({ cc, signal }: Session, names: string[], { json }: PowerFlags): Promise<void> {
  const nodes = [];
  for (const nodeName of names) {
    try {
      const power = await cc.node.getNodePower({ nodeName }, { signal });
      nodes.push({ nodeName, interfaces: power?.powerInterfaceStatus ?? [] });
    } catch (error) {
      if (!(error instanceof CcsgError) || error.kind !== "fault") throw error;
      say(`${nodeName}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  if (json) return write(toJson(nodes, 2));
  const rows = nodes.flatMap(({ nodeName, interfaces }): Cell[][] =>
    interfaces.length === 0
      ? [[nodeName, "none"]]
      : interfaces.map(
          ({ availabilityAndStatus: state, operation, inProgress, successful, failureReason }) => {
            const outcome = inProgress ? "running" : successful ? "done" : (failureReason ?? "failed");
            return [
              nodeName,
              state?.interfaceID,
              state?.status,
              state?.availability,
              operation && `${operation}: ${outcome}`,
            ];
          },
        ),
  );
  await write(createTable(["NODE", "INTERFACE", "STATUS", "AVAILABILITY", "LAST OPERATION"])(rows));
}

async function switchPower(
  { cc, signal, interrupted }: Session,
  names: string[],
  action: Action,
  flags: PowerFlags,
): Promise<void> {
  const operation = OPERATIONS[action];
  say(`About to send "${operation}" to:`, ...names.map((name) => `  ${name}`));
  if (!flags.yes) await confirm("Go ahead?");
  const results: Result[] = [];
  // One at a time: nodes that start together can trip a breaker.
  for (const [index, nodeName] of names.entries()) {
    const result: Result = { nodeName, outcome: interrupted() ? "not started" : "ok" };
    try {
      if (result.outcome === "ok") {
        await cc.power(nodeName, operation, {
          reasonForAccess: flags.reason,
          signal,
          onProgress: ({ done, total }) =>
            showProgress(`${printable(nodeName)}, node ${index + 1} of ${names.length}`, done, total),
        });
      }
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      Object.assign(result, { outcome: error.outcomeUnknown ? "unknown" : "failed", message: error.message });
      process.exitCode = 1;
    }
    results.push(result);
    // A reader that leaves must not stop a confirmed run half way.
    if (!flags.json) await write(lineFor(result)).catch(ignoreClosedPipe);
  }
  if (flags.json) await write(toJson(results, 2));
}

const lineFor = ({ nodeName, outcome, message }: Result): string =>
  `${printable(nodeName)}: ${paint(COLOURS[outcome], outcome)}${message ? `. ${printable(message)}` : ""}\n`;
