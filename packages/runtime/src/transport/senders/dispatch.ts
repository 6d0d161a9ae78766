import type { Dispatcher } from "undici";
import { CcsgError } from "../../error.js";
import type { Progress } from "./sender.js";

/** Each hook has two names. Which one applies depends on the version of undici behind `fetch`. */
const STARTED = ["onConnect", "onRequestStart"] as const;
const FAILED = ["onError", "onResponseError"] as const;

type Hook = (...parameters: unknown[]) => unknown;
type HookName = (typeof STARTED | typeof FAILED)[number];
type Handler = Partial<Record<HookName, Hook>>;

function before(handler: Handler, names: readonly HookName[], first: Hook): void {
  for (const name of names) {
    const hook = handler[name];
    if (!hook) continue;
    handler[name] = (...parameters) => {
      first(...parameters);
      return hook.apply(handler, parameters);
    };
  }
}

/** The dispatcher that `fetch` is given. It lets one request out once, and records how far it got. */
export class Dispatch implements Progress {
  used = false;
  started = false;
  failure: unknown;
  readonly #open: () => Promise<Pick<Dispatcher, "dispatch">>;
  readonly signal: RequestInit["signal"];

  constructor(open: () => Promise<Pick<Dispatcher, "dispatch">>, signal: RequestInit["signal"]) {
    this.#open = open;
    this.signal = signal;
  }

  dispatch(options: Dispatcher.DispatchOptions, handler: Handler): boolean {
    this.#requireUnsent();
    this.used = true;
    before(handler, STARTED, () => {
      this.#requireUnsent();
      this.started = true;
    });
    before(handler, FAILED, (...parameters) => {
      this.failure ??= parameters.at(-1);
    });
    this.#open()
      // undici's two timeouts are turned off, because the call's own timeout covers them.
      .then((next) => next.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler))
      .catch((error) =>
        handler.onError ? handler.onError(error) : handler.onResponseError?.(undefined, error),
      );
    return true;
  }

  #requireUnsent(): void {
    // A wrapper may have dropped the signal, and the caller has been told that nothing was sent.
    this.signal?.throwIfAborted();
    if (!this.started) return;
    // fetch repeats a request by itself after status 421, and a write must not go out twice.
    this.failure = new CcsgError("protocol", "The server answered with HTTP 421. Check host and port.", {
      status: 421,
    });
    throw this.failure;
  }
}
