import { on, once } from "node:events";
import { connect, type Socket } from "node:net";
import { CcsgError, codeOf, messageOf, rootCause } from "../error.js";
import { withRequire } from "../interop/with-require.js";
import type { Address } from "./address.js";
import { LONGEST_TIMER_MS } from "./deadline.js";
import type { ProxyServer } from "./proxy.js";

const CHECK_CREDENTIALS = "Check the user name and password in the proxy's URL.";
const HEAD = /^[\r\n]*HTTP\/\d(?:\.\d)? +(\d{3})\b.*?\n\r?\n/s;
const LONGEST_REPLY = 65_536;
const CHECK_TARGET = "Check host and port, and that the proxy allows that port.";

/** Makes an error that has no cause and does not quote the proxy, as either could hold the credentials. */
const proxyError = ({ authority }: ProxyServer, what: string): CcsgError =>
  new CcsgError("network", `The proxy ${authority} ${what}`, { outcomeUnknown: false });

/** Opens a socket to `target` through the proxy, which also resolves the name. `signal` destroys it. */
export async function openTunnel(proxy: ProxyServer, target: Address, signal: AbortSignal): Promise<Socket> {
  const socket = connect({ host: proxy.host, port: proxy.port, noDelay: true, signal });
  // Each step below listens for errors itself. This listener covers the moments between them.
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

/** Reads the status of the reply to CONNECT. `node:http` would take an interim reply for the final one. */
async function readStatus(socket: Socket): Promise<number> {
  let [text, length] = ["", 0];
  const ended = new AbortController();
  socket.once("close", () => ended.abort());
  for await (const [chunk] of on(socket, "data", { signal: ended.signal })) {
    text += chunk.toString("latin1");
    length += chunk.length;
    for (let head = HEAD.exec(text); head; head = HEAD.exec(text)) {
      if (Number(head[1]) >= 200) return Number(head[1]);
      text = text.slice(head[0].length);
    }
    if (length > LONGEST_REPLY || !"HTTP/".startsWith(text.trimStart().slice(0, 5))) break;
  }
  throw new Error("no HTTP reply");
}

async function askHttp(socket: Socket, proxy: ProxyServer, { authority }: Address): Promise<void> {
  const { credentials } = proxy;
  const lines = [`CONNECT ${authority} HTTP/1.1`, `Host: ${authority}`, "Connection: keep-alive"];
  if (credentials) {
    const basic = Buffer.from(`${credentials.username}:${credentials.password}`).toString("base64");
    lines.push(`Proxy-Authorization: Basic ${basic}`);
  }
  socket.write(`${lines.join("\r\n")}\r\n\r\n`);
  const status = await readStatus(socket);
  if (status < 300) return;
  // tinyproxy answers wrong credentials with 401.
  if (status !== 407 && status !== 401)
    throw proxyError(proxy, `gave no connection to ${authority} (HTTP ${status}). ${CHECK_TARGET}`);
  throw proxyError(
    proxy,
    credentials
      ? `refused the credentials (HTTP ${status}). ${CHECK_CREDENTIALS}`
      : `demands authentication (HTTP ${status}). Give a user name and password in the proxy's URL, in CCSG_PROXY.`,
  );
}

async function askSocks(socket: Socket, proxy: ProxyServer, target: Address): Promise<void> {
  const { SocksClient } = await withRequire(() => import("../interop/socks.js"));
  if (socket.destroyed) throw new Error("closed");
  const { host, port, credentials } = proxy;
  const greeting: number[] = [];
  socket.once("data", (bytes: Buffer) => greeting.push(...bytes));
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
    // ssh -D accepts the client, and hangs up in place of a reply if it cannot reach the target.
    const [version, method] = greeting;
    if (version !== 5 || socket.bytesRead !== (method === 0 ? 2 : 4)) throw error;
    const message = `Cannot connect to ${target.authority} from the proxy ${proxy.authority}, which answered and then hung up. Check host, port and any firewall behind the proxy.`;
    throw new CcsgError("network", message, { outcomeUnknown: false });
  });
}
