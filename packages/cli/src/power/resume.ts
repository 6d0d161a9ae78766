import { flagOf, givenAs, type SettingName, withoutCredentials } from "@ccsg/command-line";
import type { Command } from "commander";

/** The names take the place of these. */
const SELECTING = ["--category", "--encoding"];

/** For a POSIX shell. */
const quoted = (text: string): string =>
  /^[\p{L}\p{N}_@%+:,./-][\p{L}\p{N}_@%+=:,./-]*$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

const spelt = (flag: string, value: unknown): string =>
  value === true ? flag : `${flag}=${quoted(String(value))}`;

const mayBeSecret = (name: string, value: unknown): boolean =>
  name.endsWith("Command") || (name === "proxy" && withoutCredentials(String(value)) !== value);

/** Says how to switch these nodes with the flags that `command` was given. */
export function resumeLines(command: Command, action: string, names: readonly string[]): string[] {
  const settings = Object.entries(givenAs("cli", command)) as [SettingName, unknown][];
  const withheld = settings.filter((setting) => mayBeSecret(...setting));
  const { profile } = command.opts();
  const words = [
    "ccsg power",
    quoted(action),
    ...(profile ? [spelt("--profile", profile)] : []),
    ...settings.filter((each) => !withheld.includes(each)).map(([name, value]) => spelt(flagOf(name), value)),
    ...command.options.flatMap((option) => {
      const [name, flag = ""] = [option.attributeName(), option.long];
      const isKept = command.getOptionValueSource(name) === "cli" && !SELECTING.includes(flag);
      return isKept ? [command.getOptionValue(name)].flat().map((value) => spelt(flag, value)) : [];
    }),
    ...(names.some((name) => name.startsWith("-")) ? ["--"] : []),
    ...names.map(quoted),
  ];
  const more =
    withheld.length > 0 ? `, with your ${withheld.map(([name]) => flagOf(name)).join(" and ")}` : "";
  return [`To switch the ${names.length} that did not start, run this${more}:`, `  ${words.join(" ")}`];
}
