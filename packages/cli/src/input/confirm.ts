import { ask, type InputStream, type Surroundings, UsageError } from "@ccsg/command-line";

/** Returns the stream to ask on, if any. If stdin was already read to its end, it opens the terminal. */
function keyboard({ stdin, stderr, openTerminal }: Surroundings): InputStream | undefined {
  if (!stdin.readableEnded) return stdin.isTTY ? stdin : undefined;
  try {
    return stderr.isTTY ? openTerminal?.() : undefined;
  } catch {
    return undefined;
  }
}

/** Asks a yes-or-no question, and throws unless the answer is yes. */
export async function confirm(
  surroundings: Surroundings,
  question: string,
  flags = "--yes",
  signal?: AbortSignal,
): Promise<void> {
  const input = keyboard(surroundings);
  if (!input) throw new UsageError(`There is no terminal to ask on. Confirm with ${flags}.`);
  const answer = await ask(`${question} [y/N] `, { surroundings, input, signal }).finally(() => {
    // An open terminal would keep the process alive.
    if (input !== surroundings.stdin) input.destroy();
  });
  if (!/^y(es)?$/i.test(answer.trim())) throw new UsageError("Cancelled. Nothing was changed.");
}
