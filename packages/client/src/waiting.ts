import { setMaxListeners } from "node:events";
import { CcsgError } from "@ccsg/runtime";
import { abortedError } from "@ccsg/runtime/toolkit";

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortedError(signal);
}

/** Returns a signal that aborts as soon as any of the given signals does. */
export const anyOf = (...signals: (AbortSignal | undefined)[]): AbortSignal =>
  AbortSignal.any(signals.filter((signal) => signal !== undefined));

/** Stops waiting when `signal` aborts. The work goes on, because others may share it. */
export function abortable<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(abortedError(signal));
    if (signal.aborted) onAbort();
    else signal.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}

/** Waits for `ms`, and rejects if `signal` aborts. A `background` wait does not keep the process alive. */
export async function sleep(ms: number, signal?: AbortSignal, background = false): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms);
    if (background) timer.unref();
  });
  await abortable(elapsed, signal).finally(() => clearTimeout(timer));
}

/** Waits until `work` has settled either way, `ms` have passed or `signal` aborts. */
export async function settled(
  work: Iterable<Promise<unknown>>,
  ms: number,
  signal: AbortSignal,
): Promise<void> {
  const done = new AbortController();
  const limit = sleep(ms, done.signal);
  await abortable(Promise.race([Promise.allSettled(work), limit]), signal).catch(ignore);
  done.abort();
}

export function ignore(): void {}

export const isKind = (error: unknown, kind: CcsgError["kind"]): error is CcsgError =>
  error instanceof CcsgError && error.kind === kind;

/** Lifts the signal's limit on listeners, so that Node does not warn of a leak. */
export function allowManyListeners(signal: AbortSignal): void {
  try {
    setMaxListeners(0, signal);
  } catch {
    // Under happy-dom or jsdom the signal is not Node's, and has no limit.
  }
}
