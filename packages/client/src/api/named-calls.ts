import type { CallOptions } from "@ccsg/runtime";
import type { Api } from "./catalog.js";

/** The option that withdraws a call that has not been sent yet. */
export interface StopOptions {
  /**
   * When it aborts, a call that is still waiting is not sent, and fails with kind `aborted`. Unlike `signal`,
   * it does not interrupt a call that has been sent.
   */
  readonly stopSignal?: AbortSignal | undefined;
}

/** The options of a client's `call()`. */
export interface NamedCallOptions extends CallOptions, StopOptions {
  /**
   * The parameter that takes the session's ID, such as `String_1`. Use it for an operation whose parameters
   * have only their wire names.
   * @defaultValue "sessionID"
   */
  readonly sessionParameter?: string | undefined;
}

/** The part of a client that needs no generated types. */
export interface NamedCalls {
  /**
   * The appliance's WSAPIVersion. A call to an operation that is newer than this fails before it is sent,
   * with kind `unsupported` and a message that gives both versions.
   *
   * It is `undefined` if the appliance does not understand `getSystemInfo`. The client then checks its
   * session with `getCCSGAppletURL`, and the other services still work.
   */
  readonly apiVersion: string | undefined;
  /** The service descriptors in use. They can change if the client was given `rereadApi`. */
  readonly api: Api;
  /**
   * Calls any operation of `api` by name, with the session filled in, also one that the generated types do
   * not know. If the operation has no parameter named `sessionID`, say which one takes the session, as in
   * `cc.call("node", "getNodeCount", {}, { sessionParameter: "String_1" })`.
   */
  call(service: string, operation: string, input?: unknown, options?: NamedCallOptions): Promise<unknown>;
}
