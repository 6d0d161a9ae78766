import type { Agent } from "undici";
import { CcsgError, messageOf } from "../error.js";
import { checkTlsOptions, type TlsOptions } from "../tls/options.js";
import { type Address, parseAddress } from "./address.js";
import type { ConnectionOptions } from "./types.js";

/** HTTP to one host and port. Redirects are refused, so no other host is ever contacted. */
export interface Connection {
  readonly address: Address;
  /**
   * Failures up to the end of `read` come out as a `CcsgError`. `onSend` is called just before sending,
   * with a way to ask later whether any of the request can have left.
   */
  exchange<Result>(
    path: string,
    init: RequestInit,
    read: (response: Response) => Promise<Result>,
    onSend?: (mayHaveLeft: () => boolean) => void,
  ): Promise<Result>;
  close(): Promise<void>;
}

const NEVER_CONNECTED = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"]);

/** fetch wraps the real error, and a dual-stack connect wraps one for each address. */
function rootCause(error: unknown): unknown {
  const inner = error instanceof AggregateError ? error.errors[0] : (error as Error | undefined)?.cause;
  return inner instanceof Error && !(error instanceof CcsgError) ? rootCause(inner) : error;
}

/** A copy without the bytes that some parser errors carry. */
function plainCause(error: unknown): Error & { code?: string } {
  const { code } = (error ?? {}) as { code?: unknown };
  return Object.assign(new Error(messageOf(error)), typeof code === "string" ? { code } : {});
}

export function createConnection(options: ConnectionOptions): Connection {
  const { tls, protocol = "https" } = options;
  const address = parseAddress(options.host, options.port);
  if (tls) checkTlsOptions(tls, protocol);
  let agent: Promise<Agent> | undefined;
  let connected = false;
  let answered = false;

  async function openAgent(settings: TlsOptions): Promise<Agent> {
    // Loaded on first use: undici takes longer to load than everything else together.
    const { createAgent } = await import("../tls/agent.js");
    return (await createAgent(address, settings)).once("connect", () => {
      connected = true;
    });
  }

  async function explain(thrown: unknown, dispatched: boolean): Promise<CcsgError> {
    const root = rootCause(thrown);
    if (root instanceof CcsgError) return root;
    const cause = plainCause(root);
    const { authority } = address;
    if (/redirect/i.test(cause.message)) {
      const message = `${authority} answered with a redirect, which is never followed. Check host and port.`;
      return new CcsgError("protocol", message, { cause });
    }
    if (NEVER_CONNECTED.has(cause.code ?? "")) {
      const message = `Cannot connect to ${authority} (${cause.code}). Check host, port and any firewall between.`;
      return new CcsgError("network", message, { cause, outcomeUnknown: false });
    }
    if (protocol === "https" && !answered) {
      const { diagnose } = await import("../tls/diagnose.js");
      // A mock or a custom fetch that bypassed the agent says nothing of the real host: leave it alone.
      const diagnosis = await diagnose(address, dispatched ? tls : undefined, cause);
      if (diagnosis) return diagnosis;
    }
    if (/before secure TLS connection was established/.test(cause.message)) {
      const remedy = tls
        ? "Check the port, and the client's IP address in the appliance's Web Services API entry."
        : "An appliance wants a client certificate: give it in the tls option (--pfx).";
      const message = `${authority} hung up during the TLS handshake. ${remedy}`;
      return new CcsgError("network", message, { cause, outcomeUnknown: false });
    }
    const message = `The connection to ${authority} failed: ${cause.message}. Check the network and the appliance.`;
    return new CcsgError("network", message, { cause });
  }

  return {
    address,
    async exchange(path, init, read, onSend) {
      if (tls) agent ??= openAgent(tls);
      const dispatcher = agent && new SingleUse(await agent);
      try {
        init.signal?.throwIfAborted();
        onSend?.(() => connected || !dispatcher?.used);
        // The global fetch is looked up now, so that msw can have replaced it.
        const send = options.fetch ?? globalThis.fetch;
        const base = dispatcher || options.fetch ? init : withSingleUseBody(init);
        const request = { ...base, dispatcher, redirect: "error", window: null } as RequestInit;
        const response = await send(`${protocol}://${address.authority}${path}`, request);
        answered = true;
        return await read(response);
      } catch (error) {
        throw init.signal?.aborted ? init.signal.reason : await explain(error, dispatcher?.used ?? false);
      }
    },
    async close() {
      await (await agent?.catch(() => undefined))?.destroy();
    },
  };
}

/** fetch repeats a request by itself after status 421, and a write must not go out twice. */
class SingleUse {
  used = false;
  readonly #agent: Agent;

  constructor(agent: Agent) {
    this.#agent = agent;
  }

  dispatch(...request: Parameters<Agent["dispatch"]>): boolean {
    if (this.used) {
      const message = "The server answered with HTTP 421. Check host and port.";
      throw new CcsgError("protocol", message, { status: 421 });
    }
    this.used = true;
    return this.#agent.dispatch(...request);
  }
}

/** The same guard where there is no agent of ours: fetch cannot repeat a body that is a stream. */
function withSingleUseBody(init: RequestInit): RequestInit {
  if (typeof init.body !== "string") return init;
  const bytes = Buffer.from(init.body);
  const headers = new Headers(init.headers);
  // Without a length the body would go out chunked, which old servers refuse.
  headers.set("content-length", String(bytes.length));
  const body = new ReadableStream({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  return { ...init, headers, body, duplex: "half", credentials: "omit" };
}
