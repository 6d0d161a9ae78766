import { isInterface, type PlannedJob } from "@ccsg/client";
import { addressFrom, flagOf, givenAs, type SettingName, withoutCredentials } from "@ccsg/command-line";
import type { Command } from "commander";

/** The flags that the printed command leaves out, because it lists the nodes by name. */
const SELECTING = ["--category", "--encoding"];

/** Quotes a word for a POSIX shell, if it needs that. */
const quoted = (text: string): string =>
  /^[\p{L}\p{N}_@%+:,./-][\p{L}\p{N}_@%+=:,./-]*$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

const spelt = (flag: string, value: unknown): string =>
  value === true ? flag : `${flag}=${quoted(String(value))}`;

const mayBeSecret = (name: string, value: unknown): boolean =>
  name.endsWith("Command") || (name === "proxy" && withoutCredentials(String(value)) !== value);

/**
 * Returns the settings that the printed command needs: those given as flags, the address, and any proxy, user
 * or overlay from a variable. A variable may have been set for the first command alone.
 */
function settingsOf(command: Command): [SettingName, unknown][] {
  const { host, port } = addressFrom(command.opts());
  const { proxy, user, overlay } = givenAs("env", command);
  const settings = Object.entries({ host, port, proxy, user, overlay, ...givenAs("cli", command) });
  return settings.filter(([, value]) => value !== undefined) as [SettingName, unknown][];
}

function ownFlags(command: Command, jobs: readonly PlannedJob[]): string[] {
  // An --interface that fits none of the remaining nodes would be refused.
  const fits = (text: string): boolean =>
    jobs.some(({ interfaces }) => interfaces.some((each) => isInterface(each, text)));
  return command.options.flatMap((option) => {
    const [name, flag = ""] = [option.attributeName(), option.long];
    if (command.getOptionValueSource(name) !== "cli" || SELECTING.includes(flag)) return [];
    const value = command.getOptionValue(name);
    return flag === "--interface"
      ? value.filter(fits).map((each: string) => spelt(flag, each))
      : spelt(flag, value);
  });
}

/** Says how to run these jobs on the same appliance, with the flags that `command` was given. */
export function resumeLines(command: Command, action: string, jobs: readonly PlannedJob[]): string[] {
  const names = jobs.map(({ nodeName }) => nodeName);
  const settings = settingsOf(command);
  const withheld = settings.filter((setting) => mayBeSecret(...setting));
  const { profile } = command.opts();
  const words = [
    "ccsg power",
    quoted(action),
    ...(profile ? [spelt("--profile", profile)] : []),
    ...settings.filter((each) => !withheld.includes(each)).map(([name, value]) => spelt(flagOf(name), value)),
    ...ownFlags(command, jobs),
    ...(names.some((name) => name.startsWith("-")) ? ["--"] : []),
    ...names.map(quoted),
  ];
  const more =
    withheld.length > 0 ? `, with your ${withheld.map(([name]) => flagOf(name)).join(" and ")}` : "";
  return [`To switch the ${names.length} that did not start, run this${more}:`, `  ${words.join(" ")}`];
}
