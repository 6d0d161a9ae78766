import { homedir, platform } from "node:os";
import { join, resolve } from "node:path";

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

export const homeIn = ({ env }: Environment): string =>
  env[platform() === "win32" ? "USERPROFILE" : "HOME"] || homedir();

/** Where this user's settings or cached files lie, by the XDG rules. */
export function userFolder(environment: Environment, kind: "config" | "cache"): string {
  const base = environment.env[`XDG_${kind.toUpperCase()}_HOME`] || join(homeIn(environment), `.${kind}`);
  return pathIn(environment, join(base, "ccsg"));
}
