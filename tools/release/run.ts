import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { UsageError } from "@ccsg/runtime/toolkit";

export interface Outcome {
  readonly failed: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Runs a command, and resolves even if it exits with an error. With `terminal`, the command keeps stdin and
 * stdout, so that it can ask for a one-time password.
 */
export async function attempt(command: string, args: readonly string[], terminal = false): Promise<Outcome> {
  const child = spawn(command, args, {
    stdio: terminal ? ["inherit", "inherit", "pipe"] : ["ignore", "pipe", "pipe"],
  });
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout ? text(child.stdout) : "",
    child.stderr ? text(child.stderr) : "",
    once(child, "close"),
  ]);
  return { failed: status !== 0, stdout, stderr };
}

/** Makes the error that stops a release: the problem, the lines that show its cause, and what to do next. */
export const stopped = (problem: string, cause: readonly string[]): UsageError =>
  new UsageError(
    [problem, ...cause.map((line) => `  ${line}`), "Mend the cause and run it again."].join("\n"),
  );

const SHOWN_LINES = 15;

export function failure(problem: string, { stdout, stderr }: Outcome): UsageError {
  const lines = `${stdout}\n${stderr}`.split("\n").filter((line) => line.trim());
  return stopped(problem, lines.slice(-SHOWN_LINES));
}

/** Runs a command quietly. If it fails, the error is `problem` and the end of its output. */
export async function run(problem: string, command: string, args: readonly string[]): Promise<string> {
  const outcome = await attempt(command, args);
  if (outcome.failed) throw failure(problem, outcome);
  return outcome.stdout;
}
