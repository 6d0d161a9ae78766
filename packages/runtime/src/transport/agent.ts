import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { Agent, type Dispatcher, getGlobalDispatcher } from "undici";
import { handshaker } from "../tls/handshake.js";
import { type TlsOptions, tlsError } from "../tls/options.js";
import { withRequire } from "../with-require.js";
import { type Address, parseAddress } from "./address.js";
import { isCustomised } from "./global-dispatcher.js";
import type { ProxyServer } from "./proxy.js";
import { openTunnel } from "./tunnel.js";

/**
 * Whatever the server promises. A firewall may forget an idle connection sooner, and a write that is sent
 * on a dead one has an unknown outcome.
 */
const MAX_IDLE_MS = 4000;
/** How often a connection that is still being made is checked for whether a request waits for it. */
const ABANDON_CHECK_MS = 10_000;
const TCP_KEEP_ALIVE_MS = 60_000;

export interface AgentOptions {
  readonly tls?: TlsOptions;
  readonly proxy?: ProxyServer;
  /** The requests under way. Their deadlines are the only limit on connecting. */
  readonly requests: ReadonlySet<unknown>;
}

export interface OpenAgent {
  /** Asked for each request, as a program can set its global dispatcher at any time. */
  dispatcher(): Dispatcher;
  close(): Promise<void>;
}

/** A keep-alive agent. The server is checked before undici gets the socket, so a wrong one gets no HTTP byte. */
export async function createAgent({ tls, proxy, requests }: AgentOptions): Promise<OpenAgent> {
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

  const agent = new Agent({
    keepAliveTimeout: MAX_IDLE_MS,
    keepAliveMaxTimeout: MAX_IDLE_MS,
    connect({ hostname, port, protocol }, done) {
      const secure = protocol === "https:";
      const address = parseAddress(hostname, Number(port || (secure ? 443 : 80)));
      const attempt = new AbortController();
      const waiting = [...requests];
      const watch = setInterval(() => {
        if (!waiting.some((request) => requests.has(request))) attempt.abort();
      }, ABANDON_CHECK_MS).unref();
      connecting.add(attempt);
      open(address, secure, attempt.signal)
        .finally(() => {
          clearInterval(watch);
          connecting.delete(attempt);
        })
        .then(
          // undici loads its HTTP parser for the first socket.
          (socket) =>
            withRequire(() => done(null, socket.setNoDelay().setKeepAlive(true, TCP_KEEP_ALIVE_MS))),
          (error) => done(error, null),
        );
    },
  });
  return {
    dispatcher() {
      const global = getGlobalDispatcher();
      // Passing over a program's own dispatcher would take a mocked call to the real host.
      return !tls && !proxy && isCustomised(global) ? global : agent;
    },
    async close() {
      const destroyed = agent.destroy();
      for (const attempt of connecting) attempt.abort();
      await destroyed;
    },
  };
}
