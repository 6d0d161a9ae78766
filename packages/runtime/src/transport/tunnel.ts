import { once } from "node:events";
import { request } from "node:http";
import { connect, type Socket } from "node:net";
import { CcsgError, codeOf, messageOf, rootCause } from "../error.js";
import { withRequire } from "../with-require.js";
import type { Address } from "./address.js";
import { LONGEST_TIMER_MS } from "./deadline.js";
import type { ProxyServer } from "./proxy.js";

const CHECK_CREDENTIALS = "Check the user name and password in the proxy's URL.";
const CHECK_TARGET = "Check host and port, and that the proxy allows that port.";

/** It has no cause, and quotes nothing that the proxy said: either could hold the credentials. */
const proxyError = ({ authority }: ProxyServer, what: string): CcsgError =>
  new CcsgError("network", `The proxy ${authority} ${what}`, { outcomeUnknown: false });

/** A socket that leads to `target` through the proxy, which also looks up its name. `signal` destroys it. */
export async function openTunnel(proxy: ProxyServer, target: Address, signal: AbortSignal): Promise<Socket> {
  const socket = connect({ host: proxy.host, port: proxy.port, noDelay: true, signal });
  // Each step below hears of errors by itself; this covers the moments between them.
  socket.on("error", () => {});
  try {
    await once(socket, "connect").catch((error) => {
      throw proxyError(proxy, `cannot be reached (${codeOf(rootCause(error))}). Check proxy (--proxy).`);
    });
    await (proxy.kind === "http" ? askHttp : askSocks)(socket, proxy, target);
    return socket;
  } catch (error) {
    socket.destroy();
    if (error instanceof CcsgError) throw error;
    const what = `hung up, or does not speak ${proxy.kind.toUpperCase()}. Check its scheme, port and credentials.`;
    throw proxyError(proxy, what);
  }
}

async function askHttp(socket: Socket, proxy: ProxyServer, { authority }: Address): Promise<void> {
  const headers: Record<string, string> = { host: authority, connection: "keep-alive" };
  if (proxy.credentials) {
    const { username, password } = proxy.credentials;
    headers["proxy-authorization"] = `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`;
  }
  const asking = request({ method: "CONNECT", path: authority, headers, createConnection: () => socket });
  const [{ statusCode: status }] = await once(asking.end(), "connect");
  if (status >= 200 && status < 300) return;
  // tinyproxy answers wrong credentials with 401.
  const remedy = status === 407 || status === 401 ? CHECK_CREDENTIALS : CHECK_TARGET;
  throw proxyError(proxy, `gave no connection to ${authority} (HTTP ${status}). ${remedy}`);
}

async function askSocks(socket: Socket, proxy: ProxyServer, target: Address): Promise<void> {
  const { SocksClient } = await withRequire(() => import("./socks.js"));
  if (socket.destroyed) throw new Error("closed");
  const { host, port, credentials } = proxy;
  await SocksClient.createConnection({
    command: "connect",
    proxy: { type: 5, host, port, userId: credentials?.username, password: credentials?.password },
    destination: { host: target.host, port: target.port },
    existing_socket: socket,
    timeout: LONGEST_TIMER_MS,
  }).catch((error) => {
    const refusal = /rejected connection - (\w+)/.exec(messageOf(error))?.[1];
    if (refusal)
      throw proxyError(proxy, `gave no connection to ${target.authority} (${refusal}). ${CHECK_TARGET}`);
    if (/authentication/i.test(messageOf(error)))
      throw proxyError(proxy, `refused the credentials. ${CHECK_CREDENTIALS}`);
    throw error;
  });
}
