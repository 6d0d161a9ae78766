// Ends the real process with a run's exit status.

import type { Command } from "commander";
import { checkedArguments } from "./arguments.js";
import { HUNG_UP, INTERRUPTED, reportFailure, throwOnExit } from "./run.js";

/**
 * Lets the process end with a status that `run` resolved to.
 * @internal
 */
export function exitWith(status: number): void {
  process.exitCode = status;
  // The terminal has hung up. On a plain exit, Node would try to reset it, and abort.
  if (status === HUNG_UP)
    process.once("exit", () =>
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : "SIGHUP"),
    );
  // Output that a stalled reader has not taken would keep the process alive.
  if ([HUNG_UP, INTERRUPTED].includes(status) && process.stdout.writableLength > 0) process.exit();
}

/**
 * Runs a program on the process's own arguments, and sets the exit code if it fails.
 * @internal
 */
export async function runCommand(program: Command): Promise<void> {
  try {
    checkedArguments(program, process.argv.slice(2));
    await throwOnExit(program).parseAsync();
  } catch (error) {
    process.exitCode = reportFailure(error, process.stderr);
  }
}
