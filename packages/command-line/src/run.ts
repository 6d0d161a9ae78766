import { CcsgError } from "@ccsg/runtime";
import { printable } from "@ccsg/runtime/toolkit";
import { type Command, CommanderError } from "commander";
import { Interruption } from "./prompt.js";

const COULD_NOT_RUN = 2;
export const INTERRUPTED = 130;

function throwOnExit(command: Command): void {
  command.exitOverride();
  for (const child of command.commands) throwOnExit(child);
}

const isExpected = (error: Error): boolean =>
  error instanceof CcsgError || ["UsageError", "WsdlError"].includes(error.name) || "syscall" in error;

/** Runs a program. Only a bug gets a stack trace. */
export async function runCommand(program: Command): Promise<void> {
  throwOnExit(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
      return;
    }
    const text =
      error instanceof Error
        ? isExpected(error)
          ? error.message
          : (error.stack ?? error.message)
        : String(error);
    process.stderr.write(`error: ${text.split("\n").map(printable).join("\n")}\n`);
    process.exitCode = error instanceof Interruption ? INTERRUPTED : COULD_NOT_RUN;
  }
}
