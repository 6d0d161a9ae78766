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
import { type Session, withSession } from "../session/session.js";

export interface ImportFlags extends Flags, FormatFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly encoding?: string;
}

export const loginOf = (user: { loginEnabled: boolean; remoteAuthentication: boolean }): string =>
  user.loginEnabled ? (user.remoteAuthentication ? "remote" : "local") : "disabled";

/** Never the password, since JSON prints every field. */
const stepsOf = ({ rows }: UserPlan) =>
  rows.map(({ line, exists, user }) => ({
    line,
    name: user.name,
    plan: exists ? "exists" : "add",
    login: loginOf(user),
    groups: user.groups?.join(", "),
    fullName: user.fullName,
  }));

const PLAN = fieldLayout(["line", "name", "plan", "login", "groups", "fullName"]);
const RESULTS = fieldLayout(["line", "outcome", "name", "message"]);

async function readUsers(
  surroundings: Surroundings,
  file: string,
  encoding: string | undefined,
): Promise<UserTable> {
  const bytes = await (file === "-"
    ? buffer(surroundings.stdin)
    : readFile(typedPath(file, surroundings))
  ).catch((error) => {
    throw new UsageError(`${file} cannot be read: ${messageOf(error)}`);
  });
  const { usersFromCsv } = await import("./csv.js");
  const table = usersFromCsv(bytes, encoding);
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
  // A reader that leaves is no reason to stop halfway.
  const print = (text: string): Promise<void> => output.write(text).catch(ignoreClosedPipe);
  for await (const result of addUsers(cc, plan, { signal })) {
    counts.set(result.outcome, (counts.get(result.outcome) ?? 0) + 1);
    await print(printer.batch([result]));
  }
  await print(printer.end?.() ?? "");
  const isWhole = [...counts.keys()].every((outcome) => outcome === "added" || outcome === "exists");
  const summary = [...counts].map(([outcome, count]) => `${outcome}: ${count}`).join(", ");
  output.say(isWhole ? summary : `${summary}. Running it again adds those that are still missing.`);
  if (!isWhole) setStatus(FAILED);
}

export async function importUsers(context: Context, file: string, flags: ImportFlags): Promise<void> {
  const { surroundings, output } = context;
  const format = formatOf(flags);
  const table = await readUsers(surroundings, file, flags.encoding);
  await withSession(context, flags, async (session) => {
    const plan = await planUsers(session.cc, table.rows, { signal: session.signal });
    const missing = plan.rows.filter(({ exists }) => !exists).length;
    if (flags.dryRun) await printAll(output, format, PLAN, stepsOf(plan), "");
    else if (missing > 0)
      output.say(...(await createPrinter(output, "table", PLAN)).batch(stepsOf(plan)).trimEnd().split("\n"));
    for (const warning of [...table.warnings, ...plan.warnings]) output.say(`warning: ${warning}`);
    if (flags.dryRun) return output.say(`Would add ${missing} of ${plan.rows.length}. Nothing was changed.`);
    if (missing > 0 && !flags.yes) await confirm(surroundings, `Add ${missing} of ${plan.rows.length}?`);
    await carryOut(session, plan, format);
  });
}
