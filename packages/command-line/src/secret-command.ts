import { spawnSync } from "node:child_process";
import { UsageError } from "@ccsg/runtime/basics";
import { typedFolder } from "./paths.js";
import { Interruption } from "./prompt.js";
import type { Surroundings } from "./surroundings.js";

/** Runs a shell command, and returns the first line that it prints. Password managers put notes after it. */
export function secretFrom(flag: string, command: string, surroundings: Surroundings): string {
  const { env, cwd, stdin } = surroundings;
  const { stdout, stderr, status, signal, error } = spawnSync(command, {
    shell: true,
    cwd: typedFolder(surroundings) ?? cwd,
    env,
    encoding: "utf8",
    // The command may ask on the terminal, but piped input is not meant for it.
    stdio: [stdin.isTTY ? (stdin.fd ?? "ignore") : "ignore", "pipe", surroundings.stderr.fd ?? "pipe"],
  });
  if (stderr) surroundings.stderr.write(stderr);
  if (signal === "SIGINT") throw new Interruption("Interrupted. Nothing was changed.");
  // Neither the command nor its output is quoted, as either may hold the secret.
  if (error) throw new UsageError(`${flag} could not be run (${(error as NodeJS.ErrnoException).code}).`);
  if (status !== 0) throw new UsageError(`${flag} failed with ${signal ?? `exit status ${status}`}.`);
  const [secret] = stdout.replace(/^\uFEFF/, "").split(/\r?\n/);
  if (!secret) throw new UsageError(`${flag} printed nothing on its first line.`);
  return secret;
}
