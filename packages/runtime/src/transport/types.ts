import type { Drift } from "../codec/drift.js";
import type { Operation, Service } from "../descriptor.js";
import type { TlsOptions } from "../tls/options.js";

export interface CallOptions<Headers = never, ReplyHeaders = never> {
  readonly signal?: AbortSignal | undefined;
  /** Replaces the transport's timeout for this call. */
  readonly timeoutMs?: number | undefined;
  /** SOAP headers, for operations whose WSDL declares them. */
  readonly headers?: Headers | undefined;
  /** Receives the reply's declared SOAP headers. */
  readonly onHeaders?: ((headers: ReplyHeaders) => void) | undefined;
  /** Receives the whole reply as it arrived, also a fault. Unlike `onXml`, this masks no secret. */
  readonly onReply?: ((reply: { readonly status: number; readonly xml: string }) => void) | undefined;
}

export interface Call {
  readonly service: Service;
  readonly operation: Operation;
  /** The caller's arguments, secrets included. */
  readonly input: unknown;
  readonly options: CallOptions<object, never>;
  /** Further HTTP headers. */
  readonly httpHeaders: Readonly<Record<string, string>>;
}

export type Invoke = (call: Call) => Promise<unknown>;

/** Wraps every call; the first in the list is outermost. A write's `next` works only once. */
export type Interceptor = (next: Invoke) => Invoke;

interface CallNames {
  readonly service: string;
  readonly operation: string;
}

export interface XmlEvent extends CallNames {
  readonly direction: "request" | "reply";
  /** Passwords and session IDs are masked. */
  readonly xml: string;
}

export interface DriftEvent extends CallNames, Drift {}

export interface ConnectionOptions {
  /** A name, an IPv4 address or an IPv6 address. */
  readonly host: string;
  /** @defaultValue 9443 */
  readonly port?: number | undefined;
  /** A CC-SG takes calls only over `https`, the default. */
  readonly protocol?: "https" | "http" | undefined;
  readonly tls?: TlsOptions | undefined;
  /**
   * A jump host: `http://host:port` (CONNECT) or `socks5://host:port`, with `user:password@` if it wants them.
   * TLS runs through it end to end. `HTTPS_PROXY` is not read.
   */
  readonly proxy?: string | undefined;
  /**
   * What sends the requests. `node` uses `node:https`: it starts sooner and takes less time for a small call,
   * but mocks and wrappers of `fetch` do not see it. @defaultValue "fetch"
   */
  readonly http?: "fetch" | "node" | undefined;
  /**
   * Replaces the global `fetch`. With `tls` or `proxy` it has to pass `init` on to Node's `fetch`, and is
   * first tried with an empty request to see that it does.
   */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

export interface TransportOptions extends ConnectionOptions {
  /** Covers connecting, sending and the whole reply. @defaultValue 60000 */
  readonly timeoutMs?: number | undefined;
  /** Counted after decompression. @defaultValue 256 MiB */
  readonly maxResponseBytes?: number | undefined;
  /** Makes any difference between a reply and the schema an error. */
  readonly strict?: boolean | undefined;
  readonly interceptors?: readonly Interceptor[] | undefined;
  /** Shows the raw XML of each request and reply. Replies are then held in memory whole. */
  readonly onXml?: ((event: XmlEvent) => void) | undefined;
  /** Hears of each difference between a reply and the schema that was tolerated. */
  readonly onDrift?: ((event: DriftEvent) => void) | undefined;
}

export interface Transport {
  /** Validates the input, sends it once and decodes the reply. Generated clients call this. */
  call(
    service: Service,
    operation: Operation,
    input: unknown,
    options?: CallOptions<object, never>,
  ): Promise<unknown>;
  /** Lets running calls finish, then closes the connections. */
  close(): Promise<void>;
}
