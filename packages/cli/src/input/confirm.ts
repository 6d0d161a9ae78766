import { ask, type InputStream, type Surroundings, UsageError } from "@ccsg/command-line";

/** Where stdin has brought a list, the terminal can still be asked. */
function keyboard({ stdin, stderr, openTerminal }: Surroundings): InputStream | undefined {
  if (!stdin.readableEnded) return stdin.isTTY ? stdin : undefined;
  try {
    return stderr.isTTY ? openTerminal?.() : undefined;
  } catch {
    return undefined;
  }
}

/** Returns only on a yes. */
export async function confirm(
  surroundings: Surroundings,
  question: string,
  flags = "--yes",
  signal?: AbortSignal,
): Promise<void> {
  const input = keyboard(surroundings);
  if (!input) throw new UsageError(`There is no terminal to ask on. Confirm with ${flags}.`);
  const answer = await ask(`${question} [y/N] `, { surroundings, input, signal }).finally(() => {
    // It would keep the process alive.
    if (input !== surroundings.stdin) input.destroy();
  });
  if (!/^y(es)?$/i.test(answer.trim())) throw new UsageError("Cancelled. Nothing was changed.");
}
