import { openSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { ReadStream } from "node:tty";
import { type Environment, processEnvironment } from "@ccsg/snapshots/files";
import { withWholeWrites } from "./stdout.js";

/** The properties that Node's standard streams add. Any other stream may leave them out. */
interface StreamFacts {
  /** Whether it is a terminal. */
  readonly isTTY?: boolean;
  /** A terminal's width. */
  readonly columns?: number;
  /** Lets a child process share the stream. */
  readonly fd?: number;
}

/** @internal */
export type InputStream = Readable & StreamFacts;
/** @internal */
export type OutputStream = Writable & StreamFacts;
/** @internal */
export type StopSignal = "SIGINT" | "SIGTERM" | "SIGHUP";

/**
 * A source of process signals. An `EventEmitter` will do.
 * @internal
 */
export interface Signals {
  on(signal: StopSignal, listener: () => void): unknown;
  off(signal: StopSignal, listener: () => void): unknown;
}

/**
 * A command's variables, working directory, streams and signals. A test makes its own, and needs no process.
 * A few things still come from the process: the time zone, the locale, the temporary folder, the variables by
 * which Node decides on colour, and the `HTTPS_PROXY` that a failed call mentions.
 * @internal
 */
export interface Surroundings extends Environment {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly signals: Signals;
  /** Opens the terminal, to ask a question after stdin was used for data. It throws if there is none. */
  readonly openTerminal?: () => InputStream;
  /** Ends the process when the user abandons a run. Without it, `run` resolves while its work goes on. */
  readonly exit?: (status: number) => void;
}

/**
 * Returns the surroundings of the real process.
 * @internal
 */
export const processSurroundings = (): Surroundings => ({
  ...processEnvironment(),
  // This is a getter because Node opens stdin on first use, and most commands should leave the pipe to other
  // readers.
  get stdin() {
    return process.stdin;
  },
  stdout: withWholeWrites(process.stdout),
  stderr: process.stderr,
  signals: process,
  openTerminal: () => new ReadStream(openSync("/dev/tty", "r")),
  exit: (status) => process.exit(status),
});
