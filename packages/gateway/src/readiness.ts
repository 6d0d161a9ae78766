import { type Api, findIn } from "@ccsg/client";
import { CcsgError, createTransport } from "@ccsg/runtime";
import { isDeclaredFault, messageOf, PROBE_READS, sessionInput } from "@ccsg/runtime/toolkit";
import type { Log } from "./log.js";
import type { SharedConnectOptions } from "./users/sign-on.js";

const CACHED_MS = 5000;
const TIMEOUT_MS = 5000;

/** Checks whether the appliance answers. It sends a read with a made-up session, so nobody is signed on. */
export class Readiness {
  readonly #connection: SharedConnectOptions & { readonly api: Api };
  readonly #log: Log;
  #last: { readonly isReady: Promise<boolean>; endedAt?: number } | undefined;
  #wasReady = true;
  /**
   * Whether the service has ever refused the made-up session with its declared fault. From then on, any other
   * fault means that the service is not running.
   */
  #refusesProperly = false;

  constructor(connection: SharedConnectOptions & { readonly api: Api }, log: Log) {
    this.#connection = connection;
    this.#log = log;
  }

  check(): Promise<boolean> {
    if (this.#last && Date.now() - (this.#last.endedAt ?? Date.now()) < CACHED_MS) return this.#last.isReady;
    const isReady = this.#ask()
      .then(() => undefined, messageOf)
      .then((cause) => this.#settle(cause));
    this.#last = { isReady };
    return isReady;
  }

  #settle(cause: string | undefined): boolean {
    const isReady = cause === undefined;
    if (this.#last) this.#last.endedAt = Date.now();
    if (isReady && !this.#wasReady) this.#log.note("info", "The appliance answers again.");
    if (!isReady && this.#wasReady) this.#log.note("warning", "The appliance does not answer.", { cause });
    this.#wasReady = isReady;
    return isReady;
  }

  async #ask(): Promise<void> {
    const [target] = PROBE_READS.flatMap(
      ([service, name]) => findIn(this.#connection.api.services, service, name) ?? [],
    );
    if (!target) throw new Error("Its WSDL has no read to check with.");
    const { service, operation } = target;
    // Each check opens a new connection, because only a handshake shows that the certificates still work.
    const transport = createTransport({ ...this.#connection, timeoutMs: TIMEOUT_MS });
    try {
      await transport.call(service, operation, sessionInput(operation, { sessionID: "readiness-check" }));
    } catch (error) {
      if (isDeclaredFault(error, operation)) this.#refusesProperly = true;
      else if (this.#refusesProperly || !(error instanceof CcsgError && error.kind === "fault")) throw error;
    } finally {
      await transport.close();
    }
  }
}
