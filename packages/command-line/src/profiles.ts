import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeBytes, detectCharset, isBag, UsageError } from "@ccsg/runtime/basics";
import {
  type Environment,
  type FormatVersions,
  findUserFolder,
  migrated,
  type OrExtra,
  pathIn,
  processEnvironment,
  replaceFile,
  userFolder,
  withLock,
} from "@ccsg/snapshots/files";
import { expandHome, orProcess } from "./paths.js";
import {
  isPath,
  readSettings,
  SETTING_NAMES,
  type SettingName,
  type Settings,
  withoutCredentials,
} from "./settings.js";

const PROFILES_FORMAT: FormatVersions = { version: 1, migrations: {} };

/** @internal */
export const profilesFile = (environment: Environment = processEnvironment()): string =>
  join(userFolder(environment, "config"), "profiles.json");

/** Reads the profiles without checking each one, so that a mistake in one does not block the others. */
function readStored(file: string): Map<string, unknown> {
  if (!existsSync(file)) return new Map();
  const bytes = readFileSync(file);
  let stored: unknown;
  try {
    stored = JSON.parse(decodeBytes(bytes, detectCharset(bytes)));
  } catch {
    throw new UsageError(`${file} is not JSON. Mend it, or delete it and save the profiles again.`);
  }
  const { version } = PROFILES_FORMAT;
  const { formatVersion, profiles } = isBag(stored)
    ? (migrated(stored, PROFILES_FORMAT) as typeof stored)
    : {};
  if (typeof formatVersion === "number" && formatVersion > version)
    throw new UsageError(`${file} has format ${formatVersion}, which takes a newer release of this command.`);
  if (formatVersion !== version || !isBag(profiles))
    throw new UsageError(`${file} needs "formatVersion": ${version} and an object of "profiles".`);
  return new Map(Object.entries(profiles));
}

/** Reads and writes under one lock, so that commands which run at once lose no profile. */
function changeStored(file: string, change: (profiles: Map<string, unknown>) => void): void {
  withLock(file, () => {
    const profiles = readStored(file);
    change(profiles);
    const stored = { formatVersion: PROFILES_FORMAT.version, profiles: Object.fromEntries(profiles) };
    replaceFile(file, `${JSON.stringify(stored, null, 2)}\n`, 0o600);
  });
}

function requireProfile(profiles: ReadonlyMap<string, unknown>, name: string): void {
  if (profiles.has(name)) return;
  const advice =
    profiles.size > 0 ? `Choose from ${[...profiles.keys()].join(", ")}.` : "`ccsg profile save` makes one.";
  throw new UsageError(`There is no profile "${name}". ${advice}`);
}

/** @internal */
export const profileNames = (environment: Environment = processEnvironment()): string[] =>
  findUserFolder(environment, "config") ? [...readStored(profilesFile(environment)).keys()].sort() : [];

/** @internal */
export function loadProfile(name: string, given?: OrExtra<Environment>): Settings {
  const environment = orProcess(given);
  const file = profilesFile(environment);
  const profiles = readStored(file);
  requireProfile(profiles, name);
  const stored = profiles.get(name);
  const where = `profile "${name}" in ${file}`;
  if (!isBag(stored)) throw new UsageError(`The ${where} is not an object.`);
  for (const [key, value] of Object.entries(stored)) {
    if (!SETTING_NAMES.includes(key as SettingName))
      throw new UsageError(`The ${where} has "${key}". It can hold ${SETTING_NAMES.join(", ")}.`);
    if (typeof value === "object") throw new UsageError(`"${key}" of ${where} is not a plain value.`);
  }
  return readSettings(
    (key) => {
      const text = String(stored[key] ?? "");
      if (!text) return undefined;
      // Only a file that was edited by hand has a relative path. It starts at the file's folder.
      return isPath(key) ? resolve(dirname(file), expandHome(text, environment)) : text;
    },
    (key) => `"${key}" of ${where}`,
    environment,
  );
}

/**
 * Stores a profile, and returns the settings as stored: paths are absolute, and the proxy has no credentials.
 * @internal
 */
export function saveProfile(
  name: string,
  settings: Settings,
  environment: Environment = processEnvironment(),
): Settings {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.@ -]*(?<! )$/u.test(name))
    throw new UsageError(
      "A profile's name starts with a letter or a digit, and may also hold spaces and . _ - @.",
    );
  const stored: Settings = Object.fromEntries(
    SETTING_NAMES.flatMap((key) => {
      const value = key === "proxy" ? withoutCredentials(settings.proxy) : settings[key];
      return value ? [[key, isPath(key) ? resolve(pathIn(environment, String(value))) : value]] : [];
    }),
  );
  changeStored(profilesFile(environment), (profiles) => profiles.set(name, stored));
  return stored;
}

/** @internal */
export function removeProfile(name: string, given?: OrExtra<Environment>): void {
  changeStored(profilesFile(orProcess(given)), (profiles) => {
    requireProfile(profiles, name);
    profiles.delete(name);
  });
}
