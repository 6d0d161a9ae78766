import { openSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { ReadStream } from "node:tty";
import { type Environment, processEnvironment } from "@ccsg/snapshots/files";
import { withWholeWrites } from "./stdout.js";

/** What Node's own streams tell of themselves. Any other stream may leave it out. */
interface StreamFacts {
  /** Whether it is a terminal. */
  readonly isTTY?: boolean;
  /** A terminal's width. */
  readonly columns?: number;
  /** Lets a child process share the stream. */
  readonly fd?: number;
}

export type InputStream = Readable & StreamFacts;
export type OutputStream = Writable & StreamFacts;
export type StopSignal = "SIGINT" | "SIGTERM" | "SIGHUP";

/** Where signals arrive. An `EventEmitter` will do. */
export interface Signals {
  on(signal: StopSignal, listener: () => void): unknown;
  off(signal: StopSignal, listener: () => void): unknown;
}

/** What a command has of the world around it. A test makes its own, and needs no process. */
export interface Surroundings extends Environment {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly signals: Signals;
  /** Opens the keyboard, for a question after stdin has brought data. It throws if there is none. */
  readonly openTerminal?: () => InputStream;
  /** Ends the process when the user gives a run up. Without it, `run` resolves and its work is left behind. */
  readonly exit?: (status: number) => void;
}

export const processSurroundings = (): Surroundings => ({
  ...processEnvironment(),
  // Node opens it on first use, and most commands leave it to whatever else reads the pipe.
  get stdin() {
    return process.stdin;
  },
  stdout: withWholeWrites(process.stdout),
  stderr: process.stderr,
  signals: process,
  openTerminal: () => new ReadStream(openSync("/dev/tty", "r")),
  exit: (status) => process.exit(status),
});
