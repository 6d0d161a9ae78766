import { type Client, USER_COLUMNS } from "@ccsg/client";
import { anyCase, UsageError, withExamples } from "@ccsg/command-line";
import { Argument, Command } from "commander";
import type { Context } from "../context.js";
import { encodingOption } from "../input/decode.js";
import { addFormatOptions, fieldColumns, formatOf, type Layout, printAll } from "../output/formats.js";
import { withSession } from "../session/session.js";
import { type ImportFlags, importUsers } from "./import.js";
import { loginOf } from "./plan-text.js";

type User = Omit<Awaited<ReturnType<Client["user"]["getAllUsers"]>>[number], "password">;

const groupNames = ({ groups }: User): string => groups.join(", ");

const USERS: Layout<User> = {
  table: {
    NAME: ({ name }) => name,
    "FULL NAME": ({ fullName }) => fullName,
    LOGIN: loginOf,
    GROUPS: groupNames,
  },
  csv: {
    ...fieldColumns(USER_COLUMNS.filter((name) => name !== "password" && name !== "groups")),
    groups: groupNames,
  },
};

function listUsers(context: Context, flags: ImportFlags): Promise<void> {
  const format = formatOf(flags);
  return withSession(context, flags, async ({ cc, signal }) => {
    const users = (await cc.user.getAllUsers({}, { signal })).map(({ password: _, ...user }) => user);
    await printAll(context.output, format, USERS, users, "There are no users.");
  });
}

export const usersCommand = (context: Context): Command =>
  withExamples(
    addFormatOptions(new Command("users")).addHelpText("after", `\nColumns: ${USER_COLUMNS.join(", ")}`),
    "ccsg users",
    "ccsg users --format excel > users.csv",
    "ccsg users import staff.csv --dry-run",
    "ccsg users import users.csv --update --skip-column Department",
  )
    .addArgument(anyCase(new Argument("[action]"), ["list", "import"]).default("list"))
    .argument("[file]", "the CSV file to import, or - for stdin")
    .option("-y, --yes", "import without asking")
    .option("--dry-run", "check the file and print the plan, and change nothing")
    .option("--update", "also change the users who exist, where the file's columns differ")
    .option(
      "--skip-column <name>",
      "leave this column unread; repeatable",
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .addOption(encodingOption("the file"))
    .action((action: string, file: string | undefined, flags: ImportFlags) => {
      if ((action === "import") !== (file !== undefined))
        throw new UsageError("To import, give the file: `ccsg users import FILE`.");
      return file === undefined ? listUsers(context, flags) : importUsers(context, file, flags);
    });
