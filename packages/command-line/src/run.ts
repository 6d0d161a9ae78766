// Turns a program and its arguments into an exit status.

import { CcsgError, printable } from "@ccsg/runtime/basics";
import { type Command, CommanderError } from "commander";
import { checkedArguments } from "./arguments.js";
import { Interruption } from "./prompt.js";
import { watchWrites } from "./stdout.js";
import type { OutputStream, Surroundings } from "./surroundings.js";

/**
 * The exit status of a command that ran, and found or met a failure.
 * @internal
 */
export const FAILED = 1;
const COULD_NOT_RUN = 2;
/**
 * The exit status after a hang-up, as a shell reports it for SIGHUP.
 * @internal
 */
export const HUNG_UP = 129;
/**
 * The exit status after Ctrl-C, as a shell reports it for SIGINT.
 * @internal
 */
export const INTERRUPTED = 130;

/**
 * One run of a program.
 * @internal
 */
export interface Invocation {
  readonly surroundings: Surroundings;
  /** Sets the status that the run ends with. The last one counts, but nothing replaces `HUNG_UP`. */
  setStatus(status: number): void;
  /** Ends the run at once with `INTERRUPTED`, and waits for nothing that it has started. */
  abandon(): void;
}

const familyOf = (command: Command): Command[] => [command, ...command.commands.flatMap(familyOf)];

const isExpected = (error: Error): boolean =>
  error instanceof CcsgError || ["UsageError", "WsdlError"].includes(error.name) || "syscall" in error;

/** Prints what went wrong, and returns the status for it. Only a bug gets a stack trace. */
export function reportFailure(error: unknown, stderr: OutputStream): number {
  // Commander has printed its own errors, and also throws after --help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  const text =
    error instanceof Error
      ? isExpected(error)
        ? error.message
        : (error.stack ?? error.message)
      : String(error);
  stderr.write(`error: ${text.split("\n").map(printable).join("\n")}\n`);
  return error instanceof Interruption ? INTERRUPTED : COULD_NOT_RUN;
}

export function throwOnExit(program: Command): Command {
  for (const command of familyOf(program)) command.exitOverride();
  return program;
}

function printTo({ stdout, stderr }: Surroundings, program: Command): Command {
  const widthOf = ({ isTTY, columns }: OutputStream): number => (isTTY ? columns : undefined) ?? 80;
  for (const command of familyOf(program)) {
    command.configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      getOutHelpWidth: () => widthOf(stdout),
      getErrHelpWidth: () => widthOf(stderr),
    });
  }
  return program;
}

/**
 * Makes a program for this one run, runs it on `argv`, and resolves to its exit status.
 * @internal
 */
export function runProgram(
  createProgram: (invocation: Invocation) => Command,
  argv: readonly string[],
  surroundings: Surroundings,
): Promise<number> {
  let status = 0;
  const setStatus = (next: number): void => {
    if (status !== HUNG_UP) status = next;
  };
  const fail = (error: unknown): void => setStatus(reportFailure(error, surroundings.stderr));
  const parse = async (program: Command): Promise<unknown> =>
    program.parseAsync(checkedArguments(program, argv), { from: "user" });
  const requireDelivered = watchWrites(surroundings.stdout);
  // A failed write to stderr must not end the process in the middle of a job.
  surroundings.stderr.on("error", () => {});
  return new Promise((resolve, reject) => {
    const abandon = (): void => {
      surroundings.exit?.(INTERRUPTED);
      resolve(INTERRUPTED);
    };
    const program = createProgram({ surroundings, setStatus, abandon });
    parse(printTo(surroundings, throwOnExit(program)))
      .catch(fail)
      .then(() => ([0, FAILED].includes(status) ? requireDelivered() : undefined))
      .catch(fail)
      .then(() => resolve(status), reject);
  });
}
