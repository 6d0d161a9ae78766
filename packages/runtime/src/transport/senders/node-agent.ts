// This sender uses node:https for plain HTTP too. The dialer decides what a socket speaks, and importing
// node:http would load Node's fetch.

import type { IncomingMessage } from "node:http";
import { Agent, type RequestOptions, request } from "node:https";
import type { Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { CcsgError } from "../../error.js";
import { parseAddress } from "../address.js";
import { createDialer, MAX_IDLE_MS, type Route } from "../dialer.js";
import { decompressed } from "./decompress.js";
import type { Answer, Outgoing, Sender } from "./sender.js";

const USUAL_HEADERS = { accept: "*/*", "accept-encoding": "gzip, deflate", "user-agent": "node" };
const REDIRECTS = [301, 302, 303, 307, 308];
/** Matches a path that can be sent as it is. Any other is normalised as `fetch` would do it. */
const PLAIN_PATH = /^[\w/?=&%-]*$/;

/** The sockets of one host, each made and checked by the dialer. */
class Pool extends Agent {
  /** When each socket was last used, and how many bytes it had read by then. */
  readonly #lastUse = new WeakMap<object, { at: number; bytesRead: number }>();

  constructor(dial: () => Promise<Socket>) {
    // The timeout closes idle sockets. The agent shortens a socket's own if the server promises less.
    super({ keepAlive: true, timeout: MAX_IDLE_MS });
    const noteUse = (socket: Socket): unknown =>
      this.#lastUse.set(socket, { at: Date.now(), bytesRead: socket.bytesRead });
    this.on("free", noteUse);
    this.createConnection = (_options, done) => {
      dial().then(
        (socket) => {
          noteUse(socket);
          done?.(null, socket);
        },
        (error) => done?.(error, undefined as never),
      );
      return undefined;
    };
  }

  owns(socket: Socket): boolean {
    return this.#lastUse.has(socket);
  }

  /**
   * Destroys the idle sockets that may be dead. A write on a dead connection has an unknown outcome, and a
   * busy process may not have noticed yet that the connection has ended.
   */
  async dropStale(): Promise<void> {
    // Only after the second turn of the event loop is Node sure to have polled the sockets.
    await nextTurn();
    await nextTurn();
    for (const socket of Object.values(this.freeSockets).flatMap((sockets) => sockets ?? [])) {
      const { at = 0, bytesRead } = this.#lastUse.get(socket) ?? {};
      const isOld = Date.now() - at >= (socket.timeout || MAX_IDLE_MS);
      // Bytes that nobody asked for mean that the server is closing the connection, as with status 408.
      if (isOld || socket.bytesRead !== bytesRead || !socket.readable || !socket.writable) socket.destroy();
    }
  }
}

/** One request. Nothing is written until it has a socket that the pool made. */
class Exchange implements Outgoing {
  readonly used = true;
  started = false;
  failure: unknown;
  readonly signal: RequestInit["signal"];
  readonly #pool: Pool;
  readonly #options: RequestOptions;
  readonly #body: RequestInit["body"];

  constructor(pool: Pool, options: RequestOptions, { signal, body }: RequestInit) {
    this.signal = signal;
    this.#pool = pool;
    this.#options = options;
    this.#body = body;
  }

  async send(): Promise<Answer> {
    const { signal } = this;
    await this.#pool.dropStale();
    signal?.throwIfAborted();
    const sent = request(this.#options);
    return new Promise((resolve, reject) => {
      let answered = false;
      const fail = (error: unknown): void => {
        reject(error);
        sent.destroy();
      };
      const onAbort = (): void => fail(signal?.reason);
      signal?.addEventListener("abort", onAbort);
      sent.on("error", (error) => {
        this.failure ??= error;
        reject(error);
      });
      sent.on("close", () => {
        signal?.removeEventListener("abort", onAbort);
        // A request can close with neither a reply nor an error, as it does after status 101.
        if (!answered) reject(new Error("it was closed without a reply"));
      });
      sent.on("socket", (socket) => {
        if (sent.destroyed) return;
        if (!this.#pool.owns(socket)) return fail(intercepted());
        this.started = true;
        // The body goes as bytes. With a string, Node would write the headers in UTF-8 too.
        sent.end(typeof this.#body === "string" ? Buffer.from(this.#body) : undefined);
      });
      sent.on("response", (response) => {
        answered = true;
        if (REDIRECTS.includes(response.statusCode as number)) fail(new Error("unexpected redirect"));
        else resolve(answerOf(response));
      });
    });
  }
}

/** Makes a keep-alive sender on `node:https`. */
export async function createAgent(route: Route, origin: string): Promise<Sender> {
  const dialer = await createDialer(route);
  const { protocol, host, hostname, port } = new URL(origin);
  const secure = protocol === "https:";
  const address = parseAddress(hostname, Number(port || (secure ? 443 : 80)));
  const pool = new Pool(() => dialer.dial(address, secure));
  return {
    prepare(path, init) {
      const url = PLAIN_PATH.test(path) ? undefined : new URL(origin + path);
      const given = Object.entries(init.headers ?? {}).map(([name, value]) => [name, String(value).trim()]);
      const options = {
        agent: pool,
        method: init.method,
        host: address.host,
        port: address.port,
        path: url ? url.pathname + url.search : path,
        headers: { ...USUAL_HEADERS, ...Object.fromEntries(given), host },
      };
      return new Exchange(pool, options, init);
    },
    async close() {
      pool.destroy();
      dialer.close();
    },
  };
}

const intercepted = (): CcsgError =>
  new CcsgError(
    "validation",
    'Something has replaced the connection of node:https, so the server cannot be checked and the call was not sent. Under a mock, leave out http: "node".',
  );

function answerOf(response: IncomingMessage): Answer {
  const codings = response.headers["content-encoding"];
  // Errors can be ignored here, as the reader of the body gets them, even one that came before it began.
  response.on("error", () => {});
  return {
    status: response.statusCode as number,
    headers: { get: (name: string) => response.headers[name.toLowerCase()]?.toString() ?? null },
    body: codings ? decompressed(response, codings) : response,
  };
}
