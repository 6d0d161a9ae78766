import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { addUsers, planUsers, type UserPlan, type UserResult, type UserTable } from "@ccsg/client";
import { FAILED, type Surroundings, typedPath, UsageError } from "@ccsg/command-line";
import { messageOf, printable } from "@ccsg/runtime/toolkit";
import type { Context } from "../context.js";
import { confirm } from "../input/confirm.js";
import {
  createPrinter,
  type Format,
  type FormatFlags,
  fieldLayout,
  formatOf,
  printAll,
} from "../output/formats.js";
import { ignoreClosedPipe } from "../output/output.js";
import type { Flags } from "../session/appliance.js";
import { destinationLine, movedParameters } from "../session/destination.js";
import { type Session, withSession } from "../session/session.js";
import { differenceLines, differs, PLAN, stepsOf } from "./plan-text.js";

export interface ImportFlags extends Flags, FormatFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly encoding?: string;
  readonly update?: boolean;
  readonly skipColumn?: readonly string[];
}

const USER_CALLS = ["addUser", "editUser", "getUser", "addUserToGroup", "deleteUserFromGroup"].map(
  (name) => `user.${name}`,
);
const RESULTS = fieldLayout(["line", "outcome", "name", "message"]);

async function readUsers(
  surroundings: Surroundings,
  file: string,
  { encoding, update, skipColumn }: ImportFlags,
): Promise<UserTable> {
  const bytes = await (file === "-"
    ? buffer(surroundings.stdin)
    : readFile(typedPath(file, surroundings))
  ).catch((error) => {
    throw new UsageError(`${file} cannot be read: ${messageOf(error)}`);
  });
  const { usersFromCsv } = await import("./csv.js");
  const table = usersFromCsv(bytes, encoding, { update, skipColumns: skipColumn });
  if (table.problems.length === 0) return table;
  throw new UsageError(
    [`${file} needs mending, and nothing was sent.`, ...table.problems, ...table.warnings]
      .map(printable)
      .join("\n"),
  );
}

async function carryOut(
  { cc, signal, output, setStatus }: Session,
  plan: UserPlan,
  format: Format,
): Promise<void> {
  const printer = await createPrinter(output, format, RESULTS);
  const counts = new Map<UserResult["outcome"], number>();
  const summary = (): string => [...counts].map(([outcome, count]) => `${outcome}: ${count}`).join(", ");
  // A reader that closes the pipe must not stop the import halfway.
  const print = (text: string): Promise<void> => output.write(text).catch(ignoreClosedPipe);
  for await (const result of addUsers(cc, plan, { signal })) {
    counts.set(result.outcome, (counts.get(result.outcome) ?? 0) + 1);
    await print(await printer.batch([result])).catch((error: unknown) => {
      output.say(
        `Stopped after line ${result.line} (${result.name}: ${result.outcome}). So far, ${summary()}.`,
      );
      throw error;
    });
  }
  await print(printer.end?.() ?? "");
  const isWhole = [...counts.keys()].every((outcome) => ["added", "updated", "exists"].includes(outcome));
  const rest = plan.update ? "does what is still left" : "adds those that are still missing";
  output.say(isWhole ? summary() : `${summary()}. Running it again ${rest}.`);
  if (!plan.update && plan.rows.some(differs))
    output.say("No user who exists was changed, although the sheet differs.");
  if (!isWhole) setStatus(FAILED);
}

function warningsAbout({ rows, warnings, update }: UserPlan, signedOn: string | undefined): string[] {
  const differing = rows.filter(differs);
  const own = differing.filter(({ user }) => update && user.name === signedOn);
  return [
    ...warnings,
    ...rows.flatMap(({ line, refusal }) => (refusal ? `Line ${line}: ${refusal}` : [])),
    ...own.map(({ line }) => `Line ${line} changes the account that you are signed on with.`),
    ...(update || differing.length === 0
      ? []
      : [
          `The sheet differs from the appliance for ${differing.length} of the users who exist. Only --update changes them.`,
        ]),
  ];
}

async function showPlan(
  { output }: Session,
  plan: UserPlan,
  format: Format,
  dryRun: boolean | undefined,
): Promise<void> {
  const lines = differenceLines(plan);
  if (!dryRun) {
    const printer = await createPrinter({ isTerminal: false, width: output.messageWidth }, "table", PLAN);
    return output.say((await printer.batch(stepsOf(plan))).trimEnd().split("\n").concat(lines));
  }
  await printAll(output, format, PLAN, stepsOf(plan), "");
  if (lines.length === 0) return;
  return format === "table" ? output.write(`${lines.map(printable).join("\n")}\n`) : output.say(lines);
}

export async function importUsers(context: Context, file: string, flags: ImportFlags): Promise<void> {
  const { surroundings, output } = context;
  const { dryRun, update } = flags;
  const format = formatOf(flags);
  const table = await readUsers(surroundings, file, flags);
  await withSession(context, flags, async (session) => {
    const { cc, followed, signal } = session;
    const plan = await planUsers(cc, table.rows, { signal, update });
    const { api } = followed;
    const missing = plan.rows.filter(({ exists }) => !exists).length;
    const differing = plan.rows.filter(differs).length;
    if (dryRun || missing + differing > 0) await showPlan(session, plan, format, dryRun);
    const warnings = [
      ...table.warnings,
      ...warningsAbout(plan, flags.user),
      ...movedParameters(api, USER_CALLS),
    ];
    output.say([...warnings.map((warning) => `warning: ${warning}`), destinationLine(flags, api)]);
    const counts = `${missing}${update ? ` and update ${differing}` : ""} of ${plan.rows.length}`;
    if (dryRun) {
      if (plan.rows.some(({ refusal }) => refusal)) context.setStatus(FAILED);
      return output.say(`Would add ${counts}. Nothing was changed.`);
    }
    if ((missing > 0 || (update && differing > 0)) && !flags.yes)
      await confirm(surroundings, `Add ${counts}?`, "--yes", signal);
    await carryOut(session, plan, format);
  });
}
