import type { Client } from "@ccsg/client";
import { ECHO_MS, HUNG_UP, INTERRUPTED, listenFor, withoutEchoes } from "@ccsg/command-line";
import { messageOf } from "@ccsg/runtime/toolkit";
import type { Followed } from "@ccsg/snapshots";
import type { Context } from "../context.js";
import { ignoreClosedPipe } from "../output/output.js";
import { type Appliance, type Flags, reach } from "./appliance.js";

export interface Session extends Context {
  readonly cc: Client;
  /** The API that `cc` calls through. Any call can cause it to be read again. */
  readonly followed: Followed;
  /** Aborts when the work must stop now. */
  readonly signal: AbortSignal;
  /** Aborts at the first Ctrl-C or hang-up, after which nothing new may start. */
  readonly interrupted: AbortSignal;
  /** Aborts when the terminal has gone. */
  readonly hungUp: AbortSignal;
}

/** Signs on, does the work and signs off, also after Ctrl-C, a hang-up or a closed pipe. */
export async function withSession(
  context: Context,
  flags: Flags,
  work: (session: Session) => Promise<void>,
  reached?: Appliance,
): Promise<void> {
  const { surroundings, output } = context;
  const appliance = reached ?? (await reach(context, flags));
  const [stop, interrupted, hungUp] = [new AbortController(), new AbortController(), new AbortController()];
  let cc: Client | undefined;
  let wasInterrupted = false;
  let working = true;

  const interrupt = withoutEchoes(ECHO_MS, (isFirst) => {
    wasInterrupted = true;
    interrupted.abort();
    if (stop.signal.aborted) return context.abandon();
    const jobs = cc?.runningPowerJobs ?? [];
    if (isFirst && jobs.length > 0) {
      output.say(
        `Power is still switching on ${jobs.join(", ")}, and signing off would cut that off.`,
        "Waiting for it, and starting no more. Press Ctrl-C again to sign off anyway.",
      );
      return;
    }
    output.say("Interrupted. Signing off.");
    stop.abort();
    // A failure is reported by the `close` in the `finally` block below.
    if (!working) cc?.close({ force: true }).catch(() => {});
  });

  /** Handles a hang-up. Nobody is there to decide, so even a repeated one does not cut a power job off. */
  function hangUp(): void {
    interrupted.abort();
    hungUp.abort();
    if (!cc?.runningPowerJobs.length) stop.abort();
  }

  const stopListening = listenFor(surroundings.signals, {
    SIGINT: interrupt,
    SIGTERM: interrupt,
    SIGHUP: hangUp,
  });
  try {
    cc = await appliance.connect();
    if (!stop.signal.aborted)
      await work({
        ...context,
        cc,
        followed: appliance.followed,
        signal: stop.signal,
        interrupted: interrupted.signal,
        hungUp: hungUp.signal,
      });
  } catch (error) {
    // A write that was cut short may have happened, and its error says so.
    if (!stop.signal.aborted) ignoreClosedPipe(error);
    else if (error instanceof Error && "outcomeUnknown" in error && error.outcomeUnknown)
      output.say(error.message);
  } finally {
    working = false;
    output.clearProgress();
    const force = stop.signal.aborted && wasInterrupted;
    await cc?.close({ force }).catch((error) => output.say(`warning: ${messageOf(error)}`));
    stopListening();
    if (hungUp.signal.aborted) context.setStatus(HUNG_UP);
    else if (wasInterrupted) context.setStatus(INTERRUPTED);
  }
}
