import { styleText } from "node:util";
import type { OutputStream, Surroundings } from "@ccsg/command-line";
import { printable } from "@ccsg/runtime/basics";

/** Thrown when the reader of stdout has closed the pipe, as `head` does. It does not count as a failure. */
class PipeClosed extends Error {}

export function ignoreClosedPipe(error: unknown): void {
  if (!(error instanceof PipeClosed)) throw error;
}

const widthOf = ({ isTTY, columns }: OutputStream): number | undefined => (isTTY && columns) || undefined;

/** A command's output. Data goes to stdout, and messages and progress go to stderr. */
export class Output {
  /** Whether stdout is a terminal. */
  readonly isTerminal: boolean;
  readonly #stdout: OutputStream;
  readonly #stderr: OutputStream;
  readonly #hasColour: boolean;
  #progressShown = false;

  constructor({ stdout, stderr, env }: Surroundings) {
    this.#stdout = stdout;
    this.#stderr = stderr;
    this.isTerminal = stdout.isTTY === true;
    this.#hasColour = this.isTerminal && !env.NO_COLOR;
  }

  /** The terminal's width, if stdout is a terminal. */
  get width(): number | undefined {
    return widthOf(this.#stdout);
  }

  /** The terminal's width, if stderr is a terminal. */
  get messageWidth(): number | undefined {
    return widthOf(this.#stderr);
  }

  /** Writes data, and waits for a slow reader. */
  write(text: string): Promise<void> {
    // This is needed for a pipe too, because its reader may print to the same terminal.
    this.clearProgress();
    return new Promise((resolve, reject) => {
      this.#stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
        if (error) reject(error.code === "EPIPE" ? new PipeClosed() : error);
        else resolve();
      });
    });
  }

  say(...lines: (string | readonly string[])[]): void {
    this.clearProgress();
    this.#stderr.write(`${lines.flat().map(printable).join("\n")}\n`);
  }

  /** Shows a progress line that the next output replaces. It does nothing unless stderr is a terminal. */
  showProgress(label: string, done: number, total: number): void {
    if (!this.#stderr.isTTY) return;
    const filled = total > 0 ? Math.min(20, Math.floor((20 * done) / total)) : 20;
    const line = `[${"#".repeat(filled).padEnd(20, "-")}] ${done}/${total} ${label}`;
    this.#stderr.write(`\r\x1b[K${line.slice(0, (this.#stderr.columns || 80) - 1)}`);
    this.#progressShown = true;
  }

  clearProgress(): void {
    if (this.#progressShown) this.#stderr.write("\r\x1b[K");
    this.#progressShown = false;
  }

  paint(colour: "green" | "yellow" | "red", text: string): string {
    return this.#hasColour ? styleText(colour, text, { stream: this.#stdout }) : text;
  }
}
