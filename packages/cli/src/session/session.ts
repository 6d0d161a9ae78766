import type { Client } from "@ccsg/client";
import { INTERRUPTED } from "@ccsg/command-line";
import { messageOf } from "@ccsg/runtime/toolkit";
import { clearProgress, ignoreClosedPipe, say } from "../output/output.js";
import { type Appliance, type Flags, reach } from "./appliance.js";

/** npm and pnpm pass on a Ctrl-C that the terminal has already delivered. */
const ECHO_MS = 200;

export interface Session {
  readonly cc: Client;
  /** Aborts when the work must stop now. */
  readonly signal: AbortSignal;
  /** Aborts at the first Ctrl-C or hang-up, after which nothing new may start. */
  readonly interrupted: AbortSignal;
  /** Aborts when the terminal has gone. */
  readonly hungUp: AbortSignal;
}

/** Signs on, does the work and signs off, also after Ctrl-C, a hang-up or a closed pipe. */
export async function withSession(
  flags: Flags,
  work: (session: Session) => Promise<void>,
  reached?: Appliance,
): Promise<void> {
  const appliance = reached ?? (await reach(flags));
  const [stop, interrupted, hungUp] = [new AbortController(), new AbortController(), new AbortController()];
  let cc: Client | undefined;
  let interruptedAt: number | undefined;
  let working = true;

  function interrupt(): void {
    const first = interruptedAt === undefined;
    if (Date.now() - (interruptedAt ?? 0) < ECHO_MS) return;
    interruptedAt = Date.now();
    interrupted.abort();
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

  /** Nobody is there to decide, so however often it comes, it cuts no power job off. */
  function hangUp(): void {
    interrupted.abort();
    hungUp.abort();
    if (!cc?.runningPowerJobs.length) stop.abort();
  }

  process.on("SIGINT", interrupt).on("SIGTERM", interrupt).on("SIGHUP", hangUp);
  try {
    cc = await appliance.connect();
    if (!stop.signal.aborted)
      await work({ cc, signal: stop.signal, interrupted: interrupted.signal, hungUp: hungUp.signal });
  } catch (error) {
    // A write that was cut short may have happened, and its error says so.
    if (!stop.signal.aborted) ignoreClosedPipe(error);
    else if (error instanceof Error && "outcomeUnknown" in error && error.outcomeUnknown) say(error.message);
  } finally {
    working = false;
    clearProgress();
    const force = stop.signal.aborted && interruptedAt !== undefined;
    await cc?.close({ force }).catch((error) => say(`warning: ${messageOf(error)}`));
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt).off("SIGHUP", hangUp);
    // A plain exit would try to reset the lost terminal, on which Node aborts.
    if (hungUp.signal.aborted)
      process.once("exit", () =>
        process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : "SIGHUP"),
      );
    if (interruptedAt !== undefined) process.exitCode = INTERRUPTED;
    // Output that a stalled reader has not taken would keep the process alive.
    if (stop.signal.aborted && process.stdout.writableLength > 0) process.exit();
  }
}
