import { openSync } from "node:fs";
import { ReadStream } from "node:tty";
import { ask, UsageError } from "@ccsg/command-line";

/** Where stdin has brought a list, the terminal can still be asked. */
function keyboard(): NodeJS.ReadStream | undefined {
  if (!process.stdin.readableEnded) return process.stdin.isTTY ? process.stdin : undefined;
  try {
    return process.stderr.isTTY ? new ReadStream(openSync("/dev/tty", "r")) : undefined;
  } catch {
    return undefined;
  }
}

/** Returns only on a yes. */
export async function confirm(question: string, flags = "--yes", signal?: AbortSignal): Promise<void> {
  const input = keyboard();
  if (!input) throw new UsageError(`There is no terminal to ask on. Confirm with ${flags}.`);
  const answer = await ask(`${question} [y/N] `, { input, signal }).finally(() => {
    // It would keep the process alive.
    if (input !== process.stdin) input.destroy();
  });
  if (!/^y(es)?$/i.test(answer.trim())) throw new UsageError("Cancelled. Nothing was changed.");
}
