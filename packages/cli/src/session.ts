import type { Client } from "@ccsg/client";
import { INTERRUPTED } from "@ccsg/command-line";
import { messageOf } from "@ccsg/runtime/toolkit";
import { type Appliance, type Flags, reach } from "./appliance.js";
import { clearProgress, ignoreClosedPipe, say } from "./output.js";

/** npm and pnpm pass on a Ctrl-C that the terminal has already delivered. */
const ECHO_MS = 200;

export interface Session {
  readonly cc: Client;
  /** Aborts when the work must stop now. */
  readonly signal: AbortSignal;
  /** Whether Ctrl-C was pressed, after which nothing new may start. */
  readonly interrupted: () => boolean;
}

/** Signs on, does the work and signs off, also after Ctrl-C or a closed pipe. */
export async function withSession(
  flags: Flags,
  work: (session: Session) => Promise<void>,
  reached?: Appliance,
): Promise<void> {
  const appliance = reached ?? (await reach(flags));
  const stop = new AbortController();
  let cc: Client | undefined;
  let interruptedAt: number | undefined;
  let working = true;

  function interrupt(): void {
    const first = interruptedAt === undefined;
    if (Date.now() - (interruptedAt ?? 0) < ECHO_MS) return;
    interruptedAt = Date.now();
    if (stop.signal.aborted) process.exit(INTERRUPTED);
    const jobs = cc?.runningPowerJobs ?? [];
    if (first && jobs.length > 0) {
      say(
        `Power is still switching on ${jobs.join(", ")}, and signing off would cut that off.`,
        "Waiting for it, and starting no more. Press Ctrl-C again to sign off anyway.",
      );
      return;
    }
    say("Interrupted. Signing off.");
    stop.abort();
    // The close below reports a failure.
    if (!working) cc?.close({ force: true }).catch(() => {});
  }

  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  try {
    cc = await appliance.connect();
    if (!stop.signal.aborted)
      await work({ cc, signal: stop.signal, interrupted: () => interruptedAt !== undefined });
  } catch (error) {
    // A write that was cut short may have happened, and its error says so.
    if (!stop.signal.aborted) ignoreClosedPipe(error);
    else if (error instanceof Error && "outcomeUnknown" in error && error.outcomeUnknown) say(error.message);
  } finally {
    working = false;
    clearProgress();
    await cc?.close({ force: stop.signal.aborted }).catch((error) => say(`warning: ${messageOf(error)}`));
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    if (interruptedAt !== undefined) process.exitCode = INTERRUPTED;
    // Output that a stalled reader has not taken would keep the process alive.
    if (stop.signal.aborted && process.stdout.writableLength > 0) process.exit();
  }
}
