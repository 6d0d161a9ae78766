import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { UsageError } from "@ccsg/runtime/basics";
import { type InputStream, processSurroundings, type Surroundings } from "./surroundings.js";

/** Ctrl-C at a prompt. */
export class Interruption extends UsageError {}

interface AskOptions {
  readonly secret?: boolean;
  /** By default, stdin. */
  readonly input?: InputStream;
  readonly surroundings?: Surroundings;
  readonly signal?: AbortSignal;
}

/** Asks on stderr, which keeps stdout for data. A secret is not echoed. */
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
    // A terminal that has hung up fails to be read, and again to be reset.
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
