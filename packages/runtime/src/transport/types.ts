import type { Drift } from "../codec/drift.js";
import type { Operation, Service } from "../descriptor.js";
import type { TlsOptions } from "../tls/options.js";

/** The options of a single call. */
export interface CallOptions<Headers = never, ReplyHeaders = never> {
  /** Ends the call with an error of kind `aborted`. A write that has left may still be carried out. */
  readonly signal?: AbortSignal | undefined;
  /** The time limit for this call, in milliseconds. By default the transport's applies. */
  readonly timeoutMs?: number | undefined;
  /** SOAP headers, for operations whose WSDL declares them. */
  readonly headers?: Headers | undefined;
  /** Receives the reply's declared SOAP headers. */
  readonly onHeaders?: ((headers: ReplyHeaders) => void) | undefined;
  /**
   * Receives the whole reply as it arrived, even a fault. Unlike `onXml`, this masks no secret. Of a
   * multipart reply it gets the root part, with the attachments put in place as base64.
   */
  readonly onReply?: ((reply: { readonly status: number; readonly xml: string }) => void) | undefined;
}

/** One call, as an interceptor sees it. */
export interface Call {
  readonly service: Service;
  readonly operation: Operation;
  /** The caller's arguments, secrets included. */
  readonly input: unknown;
  /** The options that the caller gave for this call. */
  readonly options: CallOptions<object, never>;
  /** Further HTTP headers to send. It starts empty, and an interceptor can pass on a call that has some. */
  readonly httpHeaders: Readonly<Record<string, string>>;
}

/** Carries out a call, and resolves to its result. */
export type Invoke = (call: Call) => Promise<unknown>;

/**
 * Wraps every call. It receives the next step, and returns the step to run in its place. For a write, `next`
 * can be called only once.
 */
export type Interceptor = (next: Invoke) => Invoke;

interface CallNames {
  /** The short name of the service, such as `node`. */
  readonly service: string;
  /** The name of the operation. */
  readonly operation: string;
}

/** A request or a reply, as `onXml` receives it. */
export interface XmlEvent extends CallNames {
  readonly direction: "request" | "reply";
  /** The message's text, with passwords and session IDs masked. */
  readonly xml: string;
}

/** A difference between a reply and the schema, as `onDrift` receives it. */
export interface DriftEvent extends CallNames, Drift {}

/** Says where the appliance is and how to reach it. */
export interface ConnectionOptions {
  /** The appliance's name, IPv4 address or IPv6 address, without a scheme or a port. */
  readonly host: string;
  /** The port that takes the calls. @defaultValue 9443 */
  readonly port?: number | undefined;
  /** Whether to use TLS. A CC-SG takes calls only over `https`. @defaultValue "https" */
  readonly protocol?: "https" | "http" | undefined;
  /** The client's certificate, and the way to trust the server. It cannot go with `protocol: "http"`. */
  readonly tls?: TlsOptions | undefined;
  /**
   * The URL of a jump host: `http://host:port` (CONNECT) or `socks5://host:port`, with `user:password@` if it
   * needs them. TLS runs through it end to end. By default there is none, and `HTTPS_PROXY` is not read.
   */
  readonly proxy?: string | undefined;
  /**
   * Chooses what sends the requests. `node` uses `node:https`, which starts sooner and takes less time for a
   * small call. Mocks and wrappers of `fetch` do not see its requests, and it ignores a global dispatcher.
   *
   * @defaultValue "fetch"
   */
  readonly http?: "fetch" | "node" | undefined;
  /**
   * Replaces the global `fetch`. With `tls` or `proxy` it has to pass `init` on to Node's `fetch`, and is
   * first tried with an empty request to see that it does. It cannot go with `http: "node"`.
   */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** The options of `createTransport`. */
export interface TransportOptions extends ConnectionOptions {
  /**
   * The time limit for each call, in milliseconds. It covers connecting, sending and the whole reply.
   *
   * @defaultValue 60000
   */
  readonly timeoutMs?: number | undefined;
  /**
   * The size limit for a reply, counted after decompression. The decoded reply may take twice this much
   * memory, or 512 MiB if that is more.
   *
   * @defaultValue 256 MiB
   */
  readonly maxResponseBytes?: number | undefined;
  /**
   * Turns each difference that `onDrift` would report into an error of kind `protocol`.
   *
   * @defaultValue false
   */
  readonly strict?: boolean | undefined;
  /** Functions that wrap every call. The first is the outermost. By default there are none. */
  readonly interceptors?: readonly Interceptor[] | undefined;
  /**
   * Receives the XML of each request and reply, with secrets masked. Replies are then held in memory whole.
   */
  readonly onXml?: ((event: XmlEvent) => void) | undefined;
  /** Receives each difference between a reply and the schema that was tolerated, once for each reply. */
  readonly onDrift?: ((event: DriftEvent) => void) | undefined;
}

/** Carries calls to one appliance. `createTransport` makes one, and generated clients take it. */
export interface Transport {
  /**
   * Validates the input, sends it once and decodes the reply. Generated clients call this with their own
   * descriptors, and give the input, the options and the result their types.
   */
  call(
    service: Service,
    operation: Operation,
    input: unknown,
    options?: CallOptions<object, never>,
  ): Promise<unknown>;
  /** Lets running calls finish, then closes the connections. Later calls fail with the kind `network`. */
  close(): Promise<void>;
}
