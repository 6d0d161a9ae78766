import { homedir, platform } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { UsageError } from "@ccsg/runtime/basics";

/** The environment variables and the working directory that are used to find files. */
export interface Environment {
  /** The environment variables, as in `process.env`. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /**
   * The folder in which a relative path to a snapshot or a recording starts. By default it is the process's
   * working directory. The options `root` and `overlayFile` do not use it.
   */
  readonly cwd?: string;
}

/**
 * The environment of the running process.
 *
 * @internal
 */
export const processEnvironment = (): Environment => ({ env: process.env });

/**
 * An optional argument that may also be a number or a string, which is ignored. This lets the function serve
 * as a callback of `map` or of commander, which pass an index or an earlier value in that position.
 */
export type OrExtra<Given> = Given | number | string | undefined;

/**
 * Returns the argument if it is an environment, and `undefined` if it is a callback's extra argument.
 *
 * @internal
 */
export const withoutExtra = <Given extends Environment>(given: OrExtra<Given>): Given | undefined =>
  typeof given === "object" && given?.env ? given : undefined;

/**
 * Resolves a path against the environment's working directory. Without one, it returns the path unchanged.
 *
 * @internal
 */
export const pathIn = ({ cwd }: Environment, path: string): string =>
  cwd && path ? resolve(cwd, path) : path;

/** Finds the home directory. A user in a container may have none. */
function findHome({ env }: Environment): string | undefined {
  try {
    const home = env[platform() === "win32" ? "USERPROFILE" : "HOME"] || homedir();
    return home || undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns the user's home directory, and throws a `UsageError` if there is none.
 *
 * @internal
 */
export function homeIn(environment: Environment): string {
  const home = findHome(environment);
  if (home) return home;
  throw new UsageError("There is no home directory for ~ to stand for. Set HOME, or give the whole path.");
}

type FolderKind = "config" | "cache";

const variableOf = (kind: FolderKind): string => `XDG_${kind.toUpperCase()}_HOME`;

/**
 * Returns the folder for this user's settings or cached files, or `undefined` if there is none. A relative
 * `XDG_CONFIG_HOME` or `XDG_CACHE_HOME` is ignored, as the XDG rules demand.
 *
 * @internal
 */
export function findUserFolder(environment: Environment, kind: FolderKind): string | undefined {
  const given = environment.env[variableOf(kind)];
  if (given && isAbsolute(given)) return join(given, "ccsg");
  const home = findHome(environment);
  return home && pathIn(environment, join(home, `.${kind}`, "ccsg"));
}

/**
 * Returns the folder for this user's settings or cached files, and throws a `UsageError` if there is none.
 *
 * @internal
 */
export function userFolder(environment: Environment, kind: FolderKind): string {
  const folder = findUserFolder(environment, kind);
  if (folder) return folder;
  throw new UsageError(`There is no home directory. Set HOME or ${variableOf(kind)} to an absolute path.`);
}
