import type { Signals, StopSignal } from "./surroundings.js";

/**
 * Adds a listener for each signal, and returns a function that removes them.
 * @internal
 */
export function listenFor(signals: Signals, listeners: Readonly<Record<StopSignal, () => void>>): () => void {
  const entries = Object.entries(listeners) as [StopSignal, () => void][];
  for (const [signal, listener] of entries) signals.on(signal, listener);
  return () => {
    for (const [signal, listener] of entries) signals.off(signal, listener);
  };
}

/**
 * Makes a Ctrl-C listener that ignores a signal within `echoMs` of the last one that counted. npm and pnpm
 * pass on a Ctrl-C that the terminal has already delivered, so one press can arrive twice.
 * @internal
 */
export function withoutEchoes(echoMs: number, onPress: (isFirst: boolean) => void): () => void {
  let pressedAt: number | undefined;
  return () => {
    if (pressedAt !== undefined && Date.now() - pressedAt < echoMs) return;
    const isFirst = pressedAt === undefined;
    pressedAt = Date.now();
    onPress(isFirst);
  };
}
