import { CcsgError, restate } from "../error.js";
import { checkTlsOptions } from "../tls/options.js";
import { type Address, parseAddress } from "./address.js";
import { explain } from "./explain.js";
import { parseProxy, proxyHint } from "./proxy.js";
import { fetchSender } from "./senders/fetch.js";
import { nodeSender } from "./senders/node.js";
import type { Answer, Progress } from "./senders/sender.js";
import type { ConnectionOptions } from "./types.js";

/**
 * Speaks HTTP to one host and port. It refuses redirects, so it contacts no other host except a proxy.
 *
 * @internal
 */
export interface Connection<Received = Response> {
  readonly address: Address;
  /**
   * Sends one request and gives the response to `read`. A failure up to the end of `read` is thrown as a
   * `CcsgError`. `onSend` is called just before sending, with a function that tells later whether any of the
   * request can have left.
   */
  exchange<Result>(
    path: string,
    init: RequestInit,
    read: (response: Received) => Promise<Result>,
    onSend?: (mayHaveLeft: () => boolean) => void,
  ): Promise<Result>;
  /** Returns a sentence to add to a timeout's message, or "". */
  advice(): string;
  close(): Promise<void>;
}

type Mask = (text: string) => string;

function checkSender({ http = "fetch", fetch }: ConnectionOptions): void {
  if (http !== "fetch" && http !== "node")
    throw new CcsgError("validation", 'http must be "fetch" or "node".');
  if (http === "node" && fetch)
    throw new CcsgError(
      "validation",
      'With http: "node" the fetch option would not be used. Drop one of them.',
    );
}

/**
 * Makes a connection, which opens no socket until its first request. `mask` hides secrets in the message of a
 * `fetch` that fails.
 *
 * @internal
 */
export function createConnection(
  options: ConnectionOptions & { readonly http?: "fetch" },
  mask?: Mask,
): Connection;
/** Makes a connection with either sender. Its responses have only what both senders give. @internal */
export function createConnection(options: ConnectionOptions, mask?: Mask): Connection<Answer>;
export function createConnection(
  options: ConnectionOptions,
  mask: Mask = (text) => text,
): Connection<Answer> {
  const { tls, protocol = "https" } = options;
  const address = parseAddress(options.host, options.port);
  checkSender(options);
  if (tls) checkTlsOptions(tls, protocol);
  const requests = new Set<Progress>();
  const route = { tls, proxy: parseProxy(options.proxy), requests };
  const origin = `${protocol}://${address.authority}`;
  const sender =
    options.http === "node"
      ? nodeSender(route, origin)
      : fetchSender(route, { address, origin, fetch: options.fetch, mask });
  let answered = false;

  const advice = (): string => (answered ? "" : proxyHint(options.proxy));

  return {
    address,
    advice,
    async exchange(path, init, read, onSend) {
      const outgoing = await sender.prepare(path, init);
      try {
        init.signal?.throwIfAborted();
        requests.add(outgoing);
        onSend?.(() => outgoing.started || !outgoing.used);
        const response = await outgoing.send();
        answered = true;
        return await read(response);
      } catch (thrown) {
        if (init.signal?.aborted) throw init.signal.reason;
        const suspectTls = protocol === "https" && !answered;
        const progress = outgoing.used ? outgoing : undefined;
        const error = await explain(thrown, { ...options, address, progress, suspectTls, mask });
        const hint = error.kind === "network" || error.kind === "timeout" ? advice() : "";
        throw hint ? restate(error, error.message + hint) : error;
      } finally {
        requests.delete(outgoing);
      }
    },
    close: () => sender.close(),
  };
}
