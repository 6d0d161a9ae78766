import type { CallOptions } from "@ccsg/runtime";
import type { Api } from "./catalog.js";

export interface StopOptions {
  /** Once it has aborted, the call is not sent. Unlike `signal`, it leaves a call that has been sent alone. */
  readonly stopSignal?: AbortSignal | undefined;
}

export interface NamedCallOptions extends CallOptions, StopOptions {
  /** The parameter to put the session into, where the overlay has named none `sessionID`. */
  readonly sessionParameter?: string | undefined;
}

/** The part of a client that needs no generated types. */
export interface NamedCalls {
  /** The appliance's WSAPIVersion, unless `getSystemInfo` was not understood. */
  readonly apiVersion: string | undefined;
  /** The descriptors in use. */
  readonly api: Api;
  /** Calls any operation of `api` by name, also one that the generated types do not know. */
  call(service: string, operation: string, input?: unknown, options?: NamedCallOptions): Promise<unknown>;
}
