import {
  anyCase,
  flagOf,
  givenAs,
  ignoreProfile,
  loadProfile,
  profileNames,
  profilesFile,
  removeProfile,
  type SettingName,
  type Settings,
  saveProfile,
  UsageError,
  variableOf,
  withExamples,
} from "@ccsg/command-line";
import { messageOf } from "@ccsg/runtime/toolkit";
import { Argument, Command } from "commander";
import { ignoreClosedPipe, say, toJson, write } from "../output/output.js";
import { createTable } from "../output/table.js";

const namesIn = (settings: Settings): SettingName[] => Object.keys(settings) as SettingName[];

const asFlags = (settings: Settings): string =>
  namesIn(settings)
    .map((name) => {
      const value = String(settings[name]);
      return settings[name] === true
        ? flagOf(name)
        : `${flagOf(name)} ${/\s/.test(value) ? JSON.stringify(value) : value}`;
    })
    .join(" ");

function readable(name: string): Settings | undefined {
  try {
    return loadProfile(name);
  } catch (error) {
    say(`warning: ${messageOf(error)}`);
    return undefined;
  }
}

function save(name: string, command: Command): void {
  const given = givenAs("cli", command);
  if (namesIn(given).length === 0)
    throw new UsageError(
      "Give the flags to store, such as --host, --pfx and --user. Variables are not stored.",
    );
  const before = profileNames().includes(name) ? readable(name) : undefined;
  const stored = saveProfile(name, given);
  say(`Saved profile "${name}" in ${profilesFile()}`);
  if (before) say(`It replaces: ${asFlags(before)}`);
  if (given.proxy && stored.proxy !== given.proxy)
    say("The proxy's user and password are not stored. Put its whole URL in CCSG_PROXY.");
  const variables = namesIn(givenAs("env", command)).map(variableOf);
  if (variables.length > 0) say(`Not stored, as only flags are: ${variables.join(", ")}.`);
}

async function list({ json }: { json?: boolean }): Promise<void> {
  const profiles = profileNames().map((name) => ({ name, settings: readable(name) ?? {} }));
  if (!json && profiles.length === 0) return say("There are no profiles. `ccsg profile save` makes one.");
  const text = json
    ? toJson(
        profiles.map(({ name, settings }) => ({ name, ...settings })),
        2,
      )
    : createTable(["NAME", "SETTINGS"])(profiles.map(({ name, settings }) => [name, asFlags(settings)]));
  await write(text).catch(ignoreClosedPipe);
}

export const profileCommand = (): Command =>
  withExamples(
    ignoreProfile(new Command("profile")),
    "ccsg profile save lab --host ccsg.example.com --pfx ~/lab.p12 --user admin",
    'ccsg profile save cron --host ccsg.example.com --pfx ~/lab.p12 --user robot --password-command "pass ccsg"',
    "ccsg profile list",
    "ccsg --profile lab nodes",
  )
    .description("store the given connection flags under a name; no secret is stored")
    .addArgument(anyCase(new Argument("<action>"), ["save", "list", "remove"]))
    .argument("[name]")
    .option("--json", "list as a JSON array")
    .action(async (action: string, name: string | undefined, flags: { json?: boolean }, command: Command) => {
      if (action === "list") return list(flags);
      if (name === undefined) throw new UsageError(`Give the name of the profile to ${action}.`);
      if (action === "save") return save(name, command);
      removeProfile(name);
      say(`Removed profile "${name}".`);
    });
