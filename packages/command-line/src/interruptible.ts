import { HUNG_UP, INTERRUPTED, type Invocation } from "./run.js";
import { listenFor, withoutEchoes } from "./signals.js";

/**
 * The time within which a second Ctrl-C counts as an echo of the first. It is short, because a second Ctrl-C
 * is how the user ends a wait, such as the wait for a power job.
 * @internal
 */
export const ECHO_MS = 200;

/**
 * Runs `work` with a signal that aborts on Ctrl-C, SIGTERM or a hang-up. The work then has to sign off by
 * itself, and the result is `undefined`. A second Ctrl-C ends the run without waiting for the sign-off.
 * @internal
 */
export async function interruptibly<Result>(
  { surroundings, setStatus, abandon }: Invocation,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result | undefined> {
  const stop = new AbortController();
  const interrupt = withoutEchoes(ECHO_MS, (isFirst) => {
    if (!isFirst) return abandon();
    surroundings.stderr.write(`${surroundings.stderr.isTTY ? "\r\x1b[K" : ""}Interrupted. Signing off.\n`);
    setStatus(INTERRUPTED);
    stop.abort();
  });
  const hangUp = (): void => {
    setStatus(HUNG_UP);
    stop.abort();
  };
  const stopListening = listenFor(surroundings.signals, {
    SIGINT: interrupt,
    SIGTERM: interrupt,
    SIGHUP: hangUp,
  });
  try {
    const result = await work(stop.signal);
    return stop.signal.aborted ? undefined : result;
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    return undefined;
  } finally {
    stopListening();
  }
}
