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
import type { Context } from "../context.js";
import { toJson } from "../output/json.js";
import { ignoreClosedPipe } from "../output/output.js";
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

function readable({ surroundings, output }: Context, name: string): Settings | undefined {
  try {
    return loadProfile(name, surroundings);
  } catch (error) {
    output.say(`warning: ${messageOf(error)}`);
    return undefined;
  }
}

function save(context: Context, name: string, command: Command): void {
  const { surroundings, output } = context;
  const given = givenAs("cli", command);
  if (namesIn(given).length === 0)
    throw new UsageError(
      "Give the flags to store, such as --host, --pfx and --user. Variables are not stored.",
    );
  const before = profileNames(surroundings).includes(name) ? readable(context, name) : undefined;
  const stored = saveProfile(name, given, surroundings);
  output.say(`Saved profile "${name}" in ${profilesFile(surroundings)}`);
  if (before) output.say(`It replaces: ${asFlags(before)}`);
  if (given.proxy && stored.proxy !== given.proxy)
    output.say("The proxy's user and password are not stored. Put its whole URL in CCSG_PROXY.");
  const variables = namesIn(givenAs("env", command)).map(variableOf);
  if (variables.length > 0) output.say(`Not stored, as only flags are: ${variables.join(", ")}.`);
}

async function list(context: Context, { json }: { json?: boolean }): Promise<void> {
  const { surroundings, output } = context;
  const profiles = profileNames(surroundings).map((name) => ({
    name,
    settings: readable(context, name) ?? {},
  }));
  if (!json && profiles.length === 0)
    return output.say("There are no profiles. `ccsg profile save` makes one.");
  const text = json
    ? toJson(
        profiles.map(({ name, settings }) => ({ name, ...settings })),
        2,
      )
    : await createTable(
        ["NAME", "SETTINGS"],
        output.width,
      )(profiles.map(({ name, settings }) => [name, asFlags(settings)]));
  await output.write(text).catch(ignoreClosedPipe);
}

export const profileCommand = (context: Context): Command =>
  withExamples(
    ignoreProfile(new Command("profile")),
    "ccsg profile save lab --host ccsg.example.com --pfx ~/lab.p12 --user admin",
    'ccsg profile save cron --host ccsg.example.com --pfx ~/lab.p12 --user robot --password-command "pass ccsg"',
    "ccsg profile list",
    "ccsg --profile lab nodes",
  )
    .addArgument(anyCase(new Argument("<action>"), ["save", "list", "remove"]))
    .argument("[name]")
    .option("--json", "list as a JSON array")
    .action(async (action: string, name: string | undefined, flags: { json?: boolean }, command: Command) => {
      if (action === "list") return list(context, flags);
      if (name === undefined) throw new UsageError(`Give the name of the profile to ${action}.`);
      if (action === "save") return save(context, name, command);
      removeProfile(name, context.surroundings);
      context.output.say(`Removed profile "${name}".`);
    });
