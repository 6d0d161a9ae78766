// Adds the connection flags to a command, and works out their values before its action runs.

import { printable } from "@ccsg/runtime/basics";
import { type Environment, type OrExtra, withoutExtra } from "@ccsg/snapshots/files";
import { type Command, Option } from "commander";
import { requireUtf8 } from "./arguments.js";
import { detourFrom } from "./detour.js";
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
import { processSurroundings, type Surroundings } from "./surroundings.js";

/**
 * The settings that an action gets, merged from the flags, the variables and the profile.
 * @internal
 */
export interface ConnectionFlags extends Settled {
  readonly profile?: string;
  readonly debug?: boolean;
}

/**
 * This module's state for one command. It is kept on the command, so two runs in one process share nothing.
 */
interface Notes {
  hasSettings?: true;
  ignoresProfile?: true;
  /** What the command's action was given. It is set just before the action runs. */
  given?: { readonly levels: Levels; readonly environment: Environment };
}

const NOTES = Symbol("connection options");

function notesOn(command: Command & { [NOTES]?: Notes }): Notes {
  command[NOTES] ??= {};
  return command[NOTES];
}

const lineage = (command: Command | null): Command[] =>
  command ? [command, ...lineage(command.parent)] : [];

const typedValue = (command: Command, name: string): string | undefined =>
  command.getOptionValueSource(name) === "cli" ? String(command.getOptionValue(name)) : undefined;

function readLevels(
  owner: Command,
  action: Command,
  environment: Environment,
): Levels & { profile?: string } {
  const optionOn = (command: Command, name: SettingName): Option | undefined =>
    command.options.find(({ long }) => long === flagOf(name));
  // A command under the owner can have an --overlay of its own.
  const holderOf = (name: SettingName): Command =>
    name === "overlay" && optionOn(action, name) ? action : owner;
  // Commander reads CCSG_PROFILE too, but from the process and not from `environment`, so that is ignored.
  const preset =
    owner.getOptionValueSource("profile") === "env" ? undefined : owner.getOptionValue("profile");
  const chosen = typedValue(owner, "profile") ?? environment.env.CCSG_PROFILE ?? preset;
  const usesProfile = !lineage(action).some((each) => notesOn(each).ignoresProfile);
  const profile = usesProfile ? chosen?.trim() : undefined;
  const config = profile ? loadProfile(profile, environment) : {};
  const cli = readSettings(
    (name) => typedValue(holderOf(name), name) ?? typedValue(owner, name),
    flagOf,
    environment,
  );
  // A variable is not read if a flag overrides it, so a bad value in it does no harm.
  const isRead = (name: SettingName): boolean =>
    !(name in cli) && Boolean(optionOn(holderOf(name), name)?.envVar);
  const env = readSettings(
    (name) => (isRead(name) ? variable(name, environment) : undefined),
    variableOf,
    environment,
  );
  return { cli, env, config, profile };
}

const variable = (name: SettingName, { env }: Environment): string | undefined =>
  requireUtf8(env[variableOf(name)]?.trim(), variableOf(name)) || undefined;

function applySettings(owner: Command, action: Command, surroundings: Surroundings): void {
  if (lineage(action).find((each) => notesOn(each).hasSettings) !== owner) return;
  const { profile, ...levels } = readLevels(owner, action, surroundings);
  const { settings, sources } = settle(levels, surroundings);
  notesOn(action).given = { levels, environment: surroundings };
  const values = { profile, debug: owner.getOptionValue("debug"), ...settings };
  for (const name of new Set([...SETTING_NAMES, ...Object.keys(values)]))
    action.setOptionValueWithSource(name, values[name as SettingName], sources.get(name) ?? "default");
  const originOf = (name: SettingName): string => {
    const isTyped = sources.get(name) === "cli";
    // A port may have come as part of the host.
    const given = (isTyped ? typedValue(owner, name) : variable(name, surroundings)) ? name : "host";
    return isTyped ? flagOf(given) : variableOf(given);
  };
  const detour = profile && detourFrom(profile, levels.config, settings, originOf);
  if (detour) surroundings.stderr.write(`warning: ${printable(detour)}\n`);
}

/**
 * Adds the connection flags to `command`. Its action, and the action of any command under it, gets them as
 * `ConnectionFlags`.
 * @internal
 */
export function addConnectionOptions(command: Command, surroundings?: OrExtra<Surroundings>): Command {
  notesOn(command).hasSettings = true;
  command.addOption(
    new Option("--profile <name>", "settings that `ccsg profile save` stored").env("CCSG_PROFILE"),
  );
  for (const name of SETTING_NAMES) if (name !== "overlay") command.addOption(optionOf(name));
  return command
    .option("--debug", "show each request and reply on stderr, with secrets masked")
    .hook("preAction", (owner, action) =>
      applySettings(owner, action, withoutExtra(surroundings) ?? processSurroundings()),
    );
}

/**
 * Keeps a command from loading the chosen profile, so that it works while that is missing or damaged.
 * @internal
 */
export function ignoreProfile(command: Command): Command {
  notesOn(command).ignoresProfile = true;
  return command;
}

/**
 * Returns the settings that the running `action` was given as flags (`cli`) or as variables (`env`).
 * @internal
 */
export const givenAs = (level: "cli" | "env", action: Command): Settings =>
  notesOn(action).given?.levels[level] ?? {};

/**
 * Returns the settings as they would be without one flag, for a command that gives that flag another meaning.
 * @internal
 */
export function settingsWithoutFlag(name: SettingName, action: Command): Settings {
  const { levels, environment = processSurroundings() } = notesOn(action).given ?? {};
  const { [name]: _, ...cli } = levels?.cli ?? {};
  const beaten = readSettings(
    (each) => (each === name ? variable(name, environment) : undefined),
    variableOf,
    environment,
  );
  return settle({ cli, env: { ...levels?.env, ...beaten }, config: levels?.config ?? {} }, environment)
    .settings;
}
