// Also for plain HTTP: the dialer decides what a socket speaks, and importing node:http loads Node's fetch.

import type { ClientRequest, IncomingMessage } from "node:http";
import { Agent, request } from "node:https";
import type { Socket } from "node:net";
import { CcsgError } from "../../error.js";
import { parseAddress } from "../address.js";
import { createDialer, MAX_IDLE_MS, type Route } from "../dialer.js";
import { decompressed } from "./decompress.js";
import type { Answer, Outgoing, Sender } from "./sender.js";

const REDIRECTS = [301, 302, 303, 307, 308];
/** Any other path is spelled as `fetch` would spell it. */
const PLAIN_PATH = /^[\w/?=&%-]*$/;

/** A keep-alive agent on `node:https`. */
export async function createAgent(route: Route, origin: string): Promise<Sender> {
  const dialer = await createDialer(route);
  const { protocol, host, hostname, port } = new URL(origin);
  const secure = protocol === "https:";
  const address = parseAddress(hostname, Number(port || (secure ? 443 : 80)));
  /** The sockets that the dialer has checked, and when each was last used. */
  const usedAt = new WeakMap<object, number>();

  // The timeout closes idle sockets, and makes the agent heed a server that promises less.
  const agent = new Agent({ keepAlive: true, timeout: MAX_IDLE_MS });
  agent.createConnection = (_options, done) => {
    dialer.dial(address, secure).then(
      (socket) => {
        usedAt.set(socket, Date.now());
        done?.(null, socket);
      },
      (error) => done?.(error, undefined as never),
    );
    return undefined;
  };
  agent.on("free", (socket: Socket) => usedAt.set(socket, Date.now()));

  /** No timer runs while a process is stopped or busy, so the clock is asked too. */
  function dropStale(): void {
    for (const sockets of Object.values(agent.freeSockets))
      for (const socket of sockets ?? [])
        if (Date.now() - (usedAt.get(socket) ?? 0) >= MAX_IDLE_MS) socket.destroy();
  }

  function start(path: string, { method, headers }: RequestInit): ClientRequest {
    const url = PLAIN_PATH.test(path) ? undefined : new URL(origin + path);
    dropStale();
    return request({
      agent,
      method,
      host: address.host,
      port: address.port,
      path: url ? url.pathname + url.search : path,
      headers: {
        accept: "*/*",
        "accept-encoding": "gzip, deflate",
        "user-agent": "node",
        ...(headers as object),
        host,
      },
    });
  }

  function prepare(path: string, init: RequestInit): Outgoing {
    const { signal, body } = init;
    const outgoing = {
      signal,
      used: true,
      started: false,
      failure: undefined as unknown,
      send: () => new Promise(send),
    };

    function send(resolve: (answer: Answer) => void, reject: (error: unknown) => void): void {
      const sent = start(path, init);
      let answered = false;
      const fail = (error: unknown): void => {
        reject(error);
        sent.destroy();
      };
      const onAbort = (): void => fail(signal?.reason);
      signal?.addEventListener("abort", onAbort);
      sent.on("error", (error) => {
        outgoing.failure ??= error;
        reject(error);
      });
      sent.on("close", () => {
        signal?.removeEventListener("abort", onAbort);
        // As after status 101, which ends a request without an error.
        if (!answered) reject(new Error("it was closed without a reply"));
      });
      sent.on("socket", (socket) => {
        if (sent.destroyed) return;
        if (!usedAt.has(socket)) return fail(intercepted());
        outgoing.started = true;
        sent.end((body as string | undefined) ?? undefined);
      });
      sent.on("response", (response) => {
        answered = true;
        if (REDIRECTS.includes(response.statusCode as number)) fail(new Error("unexpected redirect"));
        else resolve(answerOf(response));
      });
    }
    return outgoing;
  }

  return {
    prepare,
    async close() {
      agent.destroy();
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
  // Whoever reads the body hears of its errors, also of one that came before.
  response.on("error", () => {});
  return {
    status: response.statusCode as number,
    headers: { get: (name: string) => response.headers[name.toLowerCase()]?.toString() ?? null },
    body: codings ? decompressed(response, codings) : response,
  };
}
