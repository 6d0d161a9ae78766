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

/** A shell leaves `~` alone in `--pfx=~/a.p12`, in quotes and in a file of variables. */
export function expandHome(path: string, environment?: OrExtra<Environment>): string {
  return path.replace(/^~(?=$|[/\\])/, () => homeIn(orProcess(environment)));
}

/**
 * Where the command was typed, if a script of the checkout has moved it to the root. In another
 * project's script, paths are that script's and start at its own folder.
 */
export const typedFolder = ({ env }: Environment): string | undefined =>
  env.npm_package_name === "ccsg-toolchain" ? env.INIT_CWD : undefined;

/** The file that the user meant. Under the checkout's scripts, one that exists only at its root counts too. */
export function typedPath(text: string, given?: OrExtra<Environment>): string {
  const environment = orProcess(given);
  const path = expandHome(text, environment);
  const [folder, here] = [typedFolder(environment), pathIn(environment, path)];
  if (!folder || !path) return here;
  const typed = resolve(folder, path);
  return existsSync(typed) || !existsSync(here) ? typed : here;
}

/** Where a new file goes: under the checkout's scripts too, that is where the command was typed. */
export function newPath(text: string, environment: Environment): string {
  const [path, folder] = [expandHome(text, environment), typedFolder(environment)];
  return folder ? resolve(folder, path) : pathIn(environment, path);
}
