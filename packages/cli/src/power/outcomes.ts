import type { PowerResult } from "@ccsg/client";
import { printable } from "@ccsg/runtime/toolkit";
import { toJson } from "../output/json.js";
import { ignoreClosedPipe, type Output } from "../output/output.js";

const COLOURS = { ok: "green", "not started": "yellow", failed: "red", unknown: "red" } as const;

interface Shown {
  readonly nodeName: string;
  readonly outcome: keyof typeof COLOURS;
  readonly message?: string;
}

const shown = ({ nodeName, outcome, error }: PowerResult): Shown => ({
  nodeName,
  outcome: outcome === "succeeded" ? "ok" : outcome,
  message: error?.message,
});

const lineFor = ({ nodeName, outcome, message }: Shown, word: string = outcome): string =>
  `${printable(nodeName)}: ${word}${message ? `. ${printable(message)}` : ""}`;

/** Prints each node's outcome on stdout. After a hang-up or a failed write, it prints them on stderr too. */
export class Outcomes {
  readonly #output: Output;
  readonly #json: boolean;
  readonly #broken = new AbortController();
  readonly #soFar: Shown[] = [];
  #onStderr = false;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(output: Output, json: boolean) {
    this.#output = output;
    this.#json = json;
  }

  /** Aborts when stdout fails, as on a full disk. */
  get broken(): AbortSignal {
    return this.#broken.signal;
  }

  add(result: PowerResult): void {
    const entry = shown(result);
    this.#soFar.push(entry);
    if (this.#onStderr) this.#output.say(lineFor(entry));
    if (!this.#json)
      this.#write(`${lineFor(entry, this.#output.paint(COLOURS[entry.outcome], entry.outcome))}\n`);
  }

  copyToStderr(): void {
    if (!this.#onStderr)
      this.#output.say(
        "The outcomes so far:",
        this.#soFar.map((entry) => lineFor(entry)),
      );
    this.#onStderr = true;
  }

  /** Prints the JSON if that was asked for, and waits for all writes. It rejects if stdout failed. */
  async finish(results: readonly PowerResult[]): Promise<void> {
    if (this.#json) this.#write(toJson(results.map(shown), 2));
    await this.#writing;
    this.broken.throwIfAborted();
  }

  #write(text: string): void {
    if (this.broken.aborted) return;
    // A reader that closes the pipe must not stop a confirmed run halfway.
    const written = this.#output
      .write(text)
      .catch(ignoreClosedPipe)
      .catch((error: unknown) => {
        this.#broken.abort(error);
        this.copyToStderr();
      });
    this.#writing = Promise.all([this.#writing, written]);
  }
}
