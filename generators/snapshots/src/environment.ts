import { homedir, platform } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { UsageError } from "@ccsg/runtime/basics";

/** The variables and the working directory that files are found by. */
export interface Environment {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Left out, it is the process's own, and a relative path stays as it was typed. */
  readonly cwd?: string;
}

export const processEnvironment = (): Environment => ({ env: process.env });

/** As a callback of `map` or of commander, a function gets an index or an earlier value in this place. */
export type OrExtra<Given> = Given | number | string | undefined;

export const withoutExtra = <Given extends Environment>(given: OrExtra<Given>): Given | undefined =>
  typeof given === "object" && given?.env ? given : undefined;

/** A path that starts in the working directory, in a form that `node:fs` can open. */
export const pathIn = ({ cwd }: Environment, path: string): string =>
  cwd && path ? resolve(cwd, path) : path;

/** A container's user may have none. */
function findHome({ env }: Environment): string | undefined {
  try {
    const home = env[platform() === "win32" ? "USERPROFILE" : "HOME"] || homedir();
    return home || undefined;
  } catch {
    return undefined;
  }
}

export function homeIn(environment: Environment): string {
  const home = findHome(environment);
  if (home) return home;
  throw new UsageError("There is no home directory for ~ to stand for. Set HOME, or give the whole path.");
}

type FolderKind = "config" | "cache";

const variableOf = (kind: FolderKind): string => `XDG_${kind.toUpperCase()}_HOME`;

/** Where this user's settings or cached files lie, if anywhere. The XDG rules ignore a relative variable. */
export function findUserFolder(environment: Environment, kind: FolderKind): string | undefined {
  const given = environment.env[variableOf(kind)];
  if (given && isAbsolute(given)) return join(given, "ccsg");
  const home = findHome(environment);
  return home && pathIn(environment, join(home, `.${kind}`, "ccsg"));
}

/** For what cannot be done without the folder. */
export function userFolder(environment: Environment, kind: FolderKind): string {
  const folder = findUserFolder(environment, kind);
  if (folder) return folder;
  throw new UsageError(`There is no home directory. Set HOME or ${variableOf(kind)} to an absolute path.`);
}
