import { once } from "node:events";
import { type Invocation, listenFor, withoutEchoes } from "@ccsg/command-line";
import type { Gateway } from "./gateway.js";
import type { Log } from "./log.js";

/** Long, as an echo that was taken for a second Ctrl-C would leave everyone signed on. */
export const ECHO_MS = 1000;

/** Resolves when SIGINT or SIGTERM has come and the gateway has closed. Only a later Ctrl-C cuts that short. */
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
