// Proxies on loopback. Whatever name they are asked for, they connect to loopback.

import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer, type Socket } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { listen } from "./listen.js";

export interface TestProxy {
  /** The proxy's URL, without credentials. */
  readonly url: string;
  /** `host:port` of each tunnel that was asked for. */
  readonly targets: string[];
}

interface ProxyOptions {
  /** The `user:password` that the proxy demands. */
  readonly credentials?: string;
  /** The port to connect to, in place of the one asked for. */
  readonly leadsTo?: number;
}

function join(client: Duplex, port: number, granted: string | Buffer, refused: string | Buffer): void {
  const server = connect(port, "127.0.0.1");
  once(server, "connect").then(
    () => {
      client.write(granted);
      pipeline(client, server, client, () => {});
    },
    () => client.end(refused),
  );
}

export async function startHttpProxy({ credentials, leadsTo }: ProxyOptions = {}): Promise<TestProxy> {
  const targets: string[] = [];
  const server = createHttpServer().on("connect", ({ url = "", headers }, client) => {
    client.on("error", () => {});
    const given = Buffer.from(
      headers["proxy-authorization"]?.replace("Basic ", "") ?? "",
      "base64",
    ).toString();
    if (given !== (credentials ?? "")) return void client.end(`HTTP/1.1 407 Not ${given}\r\n\r\n`);
    targets.push(url);
    join(
      client,
      leadsTo ?? Number(url.split(":").at(-1)),
      "HTTP/1.1 200 OK\r\n\r\n",
      "HTTP/1.1 502 Bad Gateway\r\n\r\n",
    );
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, targets };
}

/** Starts a SOCKS5 proxy (RFC 1928 and RFC 1929) that takes names and IPv4 addresses. */
export async function startSocksProxy({ credentials, leadsTo }: ProxyOptions = {}): Promise<TestProxy> {
  const targets: string[] = [];
  async function serve(client: Socket): Promise<unknown> {
    const next = async (): Promise<Buffer> => (await once(client, "data"))[0];
    const method = credentials ? 2 : 0;
    if (!(await next()).subarray(2).includes(method)) return client.end(Buffer.of(5, 255));
    client.write(Buffer.of(5, method));
    if (credentials) {
      const given = await next();
      const end = 2 + given.readUInt8(1);
      if (`${given.subarray(2, end)}:${given.subarray(end + 1)}` !== credentials)
        return client.end(Buffer.of(1, 1));
      client.write(Buffer.of(1, 0));
    }
    const request = await next();
    const port = request.readUInt16BE(request.length - 2);
    targets.push(`${request[3] === 1 ? request.subarray(4, 8).join(".") : request.subarray(5, -2)}:${port}`);
    const reply = (status: number): Buffer => Buffer.of(5, status, 0, 1, 0, 0, 0, 0, 0, 0);
    return join(client, leadsTo ?? port, reply(0), reply(5));
  }
  const server = createServer((client) => serve(client.on("error", () => {})).catch(() => {}));
  return { url: `socks5://127.0.0.1:${await listen(server)}`, targets };
}
