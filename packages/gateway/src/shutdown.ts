import { once } from "node:events";
import { type Invocation, listenFor, withoutEchoes } from "@ccsg/command-line";
import type { Gateway } from "./gateway.js";
import type { Log } from "./log.js";

/**
 * The time within which a second Ctrl-C counts as an echo of the first. It is long, because an echo that was
 * taken for a second press would leave everyone signed on.
 */
export const ECHO_MS = 1000;

/** Closes the gateway at SIGINT or SIGTERM, and then resolves. Only a later Ctrl-C cuts the closing short. */
export async function closeOnSignal(
  { surroundings, abandon }: Invocation,
  gateway: Gateway,
  log: Log,
  onHangUp: () => void,
): Promise<void> {
  const stop = new AbortController();
  const interrupt = withoutEchoes(ECHO_MS, (isFirst) => (isFirst ? stop.abort() : abandon()));
  const terminate = (): void => void (stop.signal.aborted || interrupt());
  const stopListening = listenFor(surroundings.signals, {
    SIGINT: interrupt,
    SIGTERM: terminate,
    SIGHUP: onHangUp,
  });
  await once(stop.signal, "abort");
  log.note(
    "info",
    "Waiting for calls and power jobs, then signing everyone off. Ctrl-C leaves at once, without that.",
  );
  await gateway.close().finally(stopListening);
}
