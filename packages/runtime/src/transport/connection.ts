import type { Agent } from "undici";
import { CcsgError, messageOf } from "../error.js";
import { checkTlsOptions } from "../tls/options.js";
import { type Address, parseAddress } from "./address.js";
import type { ConnectionOptions } from "./types.js";

/** HTTP to one host and port. Redirects are refused, so no other host is ever contacted. */
export interface Connection {
  readonly address: Address;
  /** Failures up to the end of `read` come out as a `CcsgError`. `onSend` tells that bytes may have left. */
  exchange<Result>(
    path: string,
    init: RequestInit,
    read: (response: Response) => Promise<Result>,
    onSend?: () => void,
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
  let answered = false;

  async function explain(thrown: unknown): Promise<CcsgError> {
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
      const diagnosis = await diagnose(address, tls, cause);
      if (diagnosis) return diagnosis;
    }
    const message = `The connection to ${authority} failed: ${cause.message}. Check the network and the appliance.`;
    return new CcsgError("network", message, { cause });
  }

  return {
    address,
    async exchange(path, init, read, onSend) {
      // Loaded on first use: undici takes longer to load than everything else together.
      if (tls) agent ??= import("../tls/agent.js").then(({ createAgent }) => createAgent(address, tls));
      const dispatcher = agent && singleUse(await agent);
      try {
        init.signal?.throwIfAborted();
        onSend?.();
        // The global fetch is looked up now, so that msw can have replaced it.
        const send = options.fetch ?? globalThis.fetch;
        const request = { ...init, dispatcher, redirect: "error", window: null } as RequestInit;
        const response = await send(`${protocol}://${address.authority}${path}`, request);
        answered = true;
        return await read(response);
      } catch (error) {
        throw init.signal?.aborted ? init.signal.reason : await explain(error);
      }
    },
    async close() {
      await (await agent?.catch(() => undefined))?.destroy();
    },
  };
}

/** fetch repeats a request by itself after status 421, and a write must not go out twice. */
function singleUse(agent: Agent): Pick<Agent, "dispatch"> {
  let used = false;
  return {
    dispatch(request, handler) {
      if (used)
        throw new CcsgError("protocol", "The server answered with HTTP 421. Check host and port.", {
          status: 421,
        });
      used = true;
      return agent.dispatch(request, handler);
    },
  };
}
