import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { handshaker } from "../tls/handshake.js";
import { type TlsOptions, tlsError } from "../tls/options.js";
import type { Address } from "./address.js";
import type { ProxyServer } from "./proxy.js";
import { openTunnel } from "./tunnel.js";

/**
 * How long an idle connection is kept, whatever the server promises. A firewall may forget one sooner than
 * the server does, and a write that is sent on a dead connection has an unknown outcome.
 */
export const MAX_IDLE_MS = 4000;
/** How often to check whether any request still waits for a connection that is being made. */
const ABANDON_CHECK_MS = 10_000;
const TCP_KEEP_ALIVE_MS = 60_000;

export interface Route {
  readonly tls?: TlsOptions;
  readonly proxy?: ProxyServer;
  /** The requests under way. Their deadlines are the only limit on connecting. */
  readonly requests: ReadonlySet<{ readonly signal?: AbortSignal | null }>;
}

/** Makes the sockets for both senders. It checks the server first, so a wrong server gets no byte of HTTP. */
export interface Dialer {
  dial(address: Address, secure: boolean): Promise<Socket>;
  /** Gives up the connections that are still being made. */
  close(): void;
}

export async function createDialer({ tls, proxy, requests }: Route): Promise<Dialer> {
  const shakeHands = await handshaker(tls);
  const connecting = new Set<AbortController>();

  async function open(address: Address, secure: boolean, signal: AbortSignal): Promise<Socket> {
    if (tls && !secure)
      throw tlsError("settings", "A custom fetch turned the call into plain HTTP, so it was not sent.");
    const tunnel = proxy && (await openTunnel(proxy, address, signal));
    if (secure) return shakeHands(address, tunnel, signal);
    if (tunnel) return tunnel.resume();
    const socket = connect({ host: address.host, port: address.port, signal });
    await once(socket, "connect");
    return socket;
  }

  return {
    async dial(address, secure) {
      const attempt = new AbortController();
      const waiting = [...requests];
      const watch = setInterval(() => {
        if (!waiting.some((request) => requests.has(request) && !request.signal?.aborted)) attempt.abort();
      }, ABANDON_CHECK_MS).unref();
      connecting.add(attempt);
      try {
        return (await open(address, secure, attempt.signal))
          .setNoDelay()
          .setKeepAlive(true, TCP_KEEP_ALIVE_MS);
      } finally {
        clearInterval(watch);
        connecting.delete(attempt);
      }
    },
    close() {
      for (const attempt of connecting) attempt.abort();
    },
  };
}
