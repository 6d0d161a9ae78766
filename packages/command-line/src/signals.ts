import type { Signals, StopSignal } from "./surroundings.js";

/** Returns a function that removes the listeners again. */
export function listenFor(signals: Signals, listeners: Readonly<Record<StopSignal, () => void>>): () => void {
  const entries = Object.entries(listeners) as [StopSignal, () => void][];
  for (const [signal, listener] of entries) signals.on(signal, listener);
  return () => {
    for (const [signal, listener] of entries) signals.off(signal, listener);
  };
}

/** npm and pnpm pass on a Ctrl-C that the terminal has already delivered, so one within `echoMs` is dropped. */
export function withoutEchoes(echoMs: number, onPress: (isFirst: boolean) => void): () => void {
  let pressedAt: number | undefined;
  return () => {
    if (pressedAt !== undefined && Date.now() - pressedAt < echoMs) return;
    const isFirst = pressedAt === undefined;
    pressedAt = Date.now();
    onPress(isFirst);
  };
}
