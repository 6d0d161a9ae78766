import { styleText } from "node:util";
import { jsonValue } from "@ccsg/runtime/json";
import { printable } from "@ccsg/runtime/toolkit";

/** The reader of stdout has gone, as `head` does. Not a failure. */
class PipeClosed extends Error {}

// Each write's callback hears of a failure. Without a listener it would also end the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

let progressShown = false;

/** Shows one line that the next output replaces. Only on a terminal. */
export function showProgress(label: string, done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  const filled = total > 0 ? Math.min(20, Math.floor((20 * done) / total)) : 20;
  const line = `[${"#".repeat(filled).padEnd(20, "-")}] ${done}/${total} ${label}`;
  process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

/** Writes data, and waits for a slow reader. */
export function write(text: string): Promise<void> {
  // Also for a pipe, whose reader may print to the same terminal.
  clearProgress();
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error) reject(error.code === "EPIPE" ? new PipeClosed() : error);
      else resolve();
    });
  });
}

export function ignoreClosedPipe(error: unknown): void {
  if (!(error instanceof PipeClosed)) throw error;
}

export function say(...lines: string[]): void {
  clearProgress();
  process.stderr.write(`${lines.map(printable).join("\n")}\n`);
}

export function paint(colour: "green" | "yellow" | "red", text: string): string {
  return process.stdout.isTTY && !process.env.NO_COLOR ? styleText(colour, text) : text;
}

/** JSON.stringify leaves C1 and bidirectional controls as they are, and terminals act on them. */
export function toJson(value: unknown, indent?: number): string {
  const text = JSON.stringify(value ?? null, jsonValue, indent).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${text}\n`;
}
