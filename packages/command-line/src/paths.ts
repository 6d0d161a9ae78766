import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

export const configFolder = (): string =>
  join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "ccsg");

/** A shell leaves `~` alone in `--pfx=~/a.p12`, in quotes and in a file of variables. */
export const expandHome = (path: string): string => path.replace(/^~(?=$|[/\\])/, () => homedir());

/**
 * Where the command was typed, if a script of the checkout has moved it to the root. In another
 * project's script, paths are that script's and start at its own folder.
 */
export const typedFolder = (): string | undefined =>
  process.env.npm_package_name === "ccsg-toolchain" ? process.env.INIT_CWD : undefined;

/** The file that the user meant. Under the checkout's scripts, one that exists only at its root counts too. */
export function typedPath(text: string): string {
  const path = expandHome(text);
  const folder = typedFolder();
  if (!folder || !path) return path;
  const typed = resolve(folder, path);
  return existsSync(typed) || !existsSync(path) ? typed : path;
}
