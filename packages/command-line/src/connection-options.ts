// Puts the settings on a command, and settles them before its action runs.

import { printable } from "@ccsg/runtime/toolkit";
import { type Command, Option } from "commander";
import { type Levels, type Settled, settle } from "./precedence.js";
import { loadProfile } from "./profiles.js";
import {
  flagOf,
  optionOf,
  readSettings,
  SETTING_NAMES,
  type SettingName,
  type Settings,
  variableOf,
} from "./settings.js";

export interface ConnectionFlags extends Settled {
  readonly profile?: string;
  readonly debug?: boolean;
}

const owners = new WeakSet<Command>();
const withoutProfile = new WeakSet<Command>();
const levelsByAction = new WeakMap<Command, Levels>();

const lineage = (command: Command | null): Command[] =>
  command ? [command, ...lineage(command.parent)] : [];

function readLevels(owner: Command, usesProfile: boolean): Levels & { profile?: string } {
  const option = (name: SettingName): Option | undefined =>
    owner.options.find(({ long }) => long === flagOf(name));
  const profile = usesProfile ? owner.getOptionValue("profile")?.trim() : undefined;
  const config = profile ? loadProfile(profile) : {};
  const cli = readSettings(
    (name) => (owner.getOptionValueSource(name) === "cli" ? String(owner.getOptionValue(name)) : undefined),
    flagOf,
  );
  // A variable that a flag beats is not read, so a fault in it does no harm.
  const env = readSettings(
    (name) => (option(name)?.envVar && !(name in cli) && process.env[variableOf(name)]?.trim()) || undefined,
    variableOf,
  );
  return { cli, env, config, profile };
}

function applySettings(owner: Command, action: Command): void {
  const commands = lineage(action);
  if (commands.find((each) => owners.has(each)) !== owner) return;
  const { profile, ...levels } = readLevels(owner, !commands.some((each) => withoutProfile.has(each)));
  const { settings, sources } = settle(levels);
  levelsByAction.set(action, levels);
  const values = { profile, debug: owner.getOptionValue("debug"), ...settings };
  for (const name of new Set([...SETTING_NAMES, ...Object.keys(values)]))
    action.setOptionValueWithSource(name, values[name as SettingName], sources.get(name) ?? "default");
  // A variable that is left over in a shell would send a power command to another appliance.
  if (sources.get("host") === "env" && levels.config.host && levels.config.host !== settings.host) {
    const warning = `warning: CCSG_HOST beats profile "${profile}", so this goes to ${settings.host} and not to ${levels.config.host}.`;
    process.stderr.write(`${printable(warning)}\n`);
  }
}

/** The action of `command`, or of any command under it, gets them as `ConnectionFlags`. */
export function addConnectionOptions(command: Command): Command {
  owners.add(command);
  command.addOption(
    new Option("--profile <name>", "settings that `ccsg profile save` stored").env("CCSG_PROFILE"),
  );
  for (const name of SETTING_NAMES) if (name !== "overlay") command.addOption(optionOf(name));
  return command
    .option("--debug", "show each request and reply on stderr, with secrets masked")
    .hook("preAction", applySettings);
}

/** For a command that has to work while the chosen profile is missing or damaged. */
export function ignoreProfile(command: Command): Command {
  withoutProfile.add(command);
  return command;
}

/** What the running `action` was given at one level. */
export const givenAs = (level: "cli" | "env", action: Command): Settings =>
  levelsByAction.get(action)?.[level] ?? {};

/** The settings as they would be without one flag, for a command that gives that flag another meaning. */
export function settingsWithoutFlag(name: SettingName, action: Command): Settings {
  const {
    cli: { [name]: _, ...cli },
    env,
    config,
  } = levelsByAction.get(action) ?? { cli: {}, env: {}, config: {} };
  const text = process.env[variableOf(name)]?.trim() || undefined;
  const beaten = readSettings((each) => (each === name ? text : undefined), variableOf);
  return settle({ cli, env: { ...env, ...beaten }, config }).settings;
}
