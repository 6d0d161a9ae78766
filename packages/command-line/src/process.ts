// How a run's status becomes the end of the real process.

import type { Command } from "commander";
import { HUNG_UP, INTERRUPTED, reportFailure, throwOnExit } from "./run.js";

/** Lets the process end with a status that `run` resolved to. */
export function exitWith(status: number): void {
  process.exitCode = status;
  // A plain exit would try to reset the lost terminal, on which Node aborts.
  if (status === HUNG_UP)
    process.once("exit", () =>
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : "SIGHUP"),
    );
  if (status !== HUNG_UP && status !== INTERRUPTED) return;
  // Abandoned work, or output that a stalled reader has not taken, would keep the process alive.
  if (process.stdout.writableLength > 0 || process.stderr.writableLength === 0) process.exit();
  process.stderr.write("", () => process.exit());
}

/** Runs a program on the process's own arguments, and sets the exit code if it fails. */
export async function runCommand(program: Command): Promise<void> {
  try {
    await throwOnExit(program).parseAsync();
  } catch (error) {
    process.exitCode = reportFailure(error, process.stderr);
  }
}
