import { ask, UsageError } from "@ccsg/command-line";

/** Returns only on a yes. */
export async function confirm(question: string, flags = "--yes"): Promise<void> {
  if (!process.stdin.isTTY) throw new UsageError(`There is no terminal to ask on. Confirm with ${flags}.`);
  if (!/^y(es)?$/i.test((await ask(`${question} [y/N] `)).trim()))
    throw new UsageError("Cancelled. Nothing was changed.");
}
