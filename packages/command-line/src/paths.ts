import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  type Environment,
  homeIn,
  type OrExtra,
  pathIn,
  processEnvironment,
  withoutExtra,
} from "@ccsg/snapshots/files";

export const orProcess = (given: OrExtra<Environment>): Environment =>
  withoutExtra(given) ?? processEnvironment();

/**
 * Replaces a leading `~` with the home directory. A shell does not do that in `--pfx=~/a.p12`, in quotes or
 * in a file of variables.
 * @internal
 */
export function expandHome(path: string, environment?: OrExtra<Environment>): string {
  return path.replace(/^~(?=$|[/\\])/, () => homeIn(orProcess(environment)));
}

/**
 * Returns the folder where the command was typed, if one of the checkout's scripts runs it from the root. It
 * returns nothing under another project's script, whose paths start at that project's own folder.
 */
export const typedFolder = ({ env }: Environment): string | undefined =>
  env.npm_package_name === "ccsg-toolchain" ? env.INIT_CWD : undefined;

/**
 * Resolves the path of a file to read. Under the checkout's scripts, it starts where the command was typed,
 * unless the file exists only under the checkout's root.
 * @internal
 */
export function typedPath(text: string, given?: OrExtra<Environment>): string {
  const environment = orProcess(given);
  const path = expandHome(text, environment);
  const [folder, here] = [typedFolder(environment), pathIn(environment, path)];
  if (!folder || !path) return here;
  const typed = resolve(folder, path);
  return existsSync(typed) || !existsSync(here) ? typed : here;
}

/**
 * Resolves the path of a file to create. Under the checkout's scripts, it starts where the command was typed.
 * @internal
 */
export function newPath(text: string, environment: Environment): string {
  const [path, folder] = [expandHome(text, environment), typedFolder(environment)];
  return folder ? resolve(folder, path) : pathIn(environment, path);
}
