import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { UsageError } from "@ccsg/runtime/basics";
import { type InputStream, processSurroundings, type Surroundings } from "./surroundings.js";

/**
 * The error for Ctrl-C at a prompt, or while a password or passphrase command runs.
 * @internal
 */
export class Interruption extends UsageError {}

interface AskOptions {
  readonly secret?: boolean;
  /** Where the answer is read from. The default is stdin. */
  readonly input?: InputStream;
  readonly surroundings?: Surroundings;
  readonly signal?: AbortSignal;
}

/**
 * Asks a question on stderr, which keeps stdout for data. A secret answer is not echoed.
 * @internal
 */
export function ask(
  question: string,
  {
    secret = false,
    surroundings = processSurroundings(),
    input = surroundings.stdin,
    signal,
  }: AskOptions = {},
): Promise<string> {
  const { stderr } = surroundings;
  const output = secret ? new Writable({ write: (_chunk, _encoding, done) => done() }) : stderr;
  const lines = createInterface({
    input,
    output,
    terminal: input.isTTY === true,
    historySize: 0,
    signal,
  });
  if (secret) stderr.write(question);
  return new Promise((resolve, reject) => {
    lines.on("SIGINT", () => {
      stderr.write("\n");
      reject(new Interruption("Interrupted. Nothing was changed."));
      lines.close();
    });
    // After a hang-up, reading the terminal fails, and resetting it fails with a second error.
    input.on("error", () => {});
    lines.on("error", () => reject(new UsageError("Cancelled, as the terminal has gone.")));
    lines.on("close", () => reject(new UsageError("Cancelled.")));
    lines.question(question, (answer) => {
      if (secret) stderr.write("\n");
      resolve(answer);
      lines.close();
    });
  });
}
