import { CcsgError } from "../error.js";

/** The longest delay that Node's timers take. With a longer one they fire at once. @internal */
export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

/** Makes the error for a call whose signal has fired. @internal */
export function abortedError(signal: AbortSignal): CcsgError {
  return new CcsgError("aborted", "The call was aborted.", { cause: signal.reason });
}

/**
 * Runs `work`, and rejects when the time is up or `signal` aborts, even if the work ignores its own signal.
 *
 * @internal
 */
export function withDeadline<Result>(
  { timeoutMs, signal, advice }: { timeoutMs: number; signal?: AbortSignal; advice?: () => string },
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (signal?.aborted) return Promise.reject(abortedError(signal));
  const controller = new AbortController();
  return new Promise<Result>((resolve, reject) => {
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    };
    const stop = (error: CcsgError): void => {
      release();
      reject(error);
      controller.abort(error);
    };
    const onAbort = (): void => stop(abortedError(signal as AbortSignal));
    const onTimeout = (): void =>
      stop(
        new CcsgError(
          "timeout",
          `No complete reply came within ${timeoutMs} ms. Check host, port and the appliance, or raise the timeout.${advice?.() ?? ""}`,
        ),
      );
    const timer = setTimeout(onTimeout, Math.min(timeoutMs, LONGEST_TIMER_MS));
    signal?.addEventListener("abort", onAbort);
    work(controller.signal).finally(release).then(resolve, reject);
  });
}
