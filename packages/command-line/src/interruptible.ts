import { HUNG_UP, INTERRUPTED, type Invocation } from "./run.js";
import { listenFor, withoutEchoes } from "./signals.js";

/** Short, as a second Ctrl-C is how the user overrules a wait, such as that for a power job. */
export const ECHO_MS = 200;

/**
 * Runs work that signs off by itself once `signal` aborts, and then resolves to nothing. A second Ctrl-C
 * does not wait for that.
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
