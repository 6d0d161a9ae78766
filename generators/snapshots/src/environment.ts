import { homedir, platform } from "node:os";
import { resolve } from "node:path";

/** The variables and the working directory that files are found by. */
export interface Environment {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** `.` is the process's own, under which a relative path stays as it was typed. */
  readonly cwd: string;
}

export const processEnvironment = (): Environment => ({ env: process.env, cwd: "." });

/** A path that starts in the working directory, in a form that `node:fs` can open. */
export const pathIn = ({ cwd }: Environment, path: string): string =>
  cwd === "." || !path ? path : resolve(cwd, path);

export const homeIn = ({ env }: Environment): string =>
  env[platform() === "win32" ? "USERPROFILE" : "HOME"] || homedir();
