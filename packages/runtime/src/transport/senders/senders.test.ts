// These tests have to pass with either sender. The tests of TLS and of proxies also run with both.

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { createServer as createHttpServer, type ServerResponse } from "node:http";
import { Agent } from "node:https";
import { connect, createServer, type Socket } from "node:net";
import { inspect } from "node:util";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { callerOver, good, input, SENDERS, SIGNED_ON, startAppliance } from "../../../test/appliance.js";
import {
  failureOf,
  getText,
  replyOf,
  serve as serveHttp,
  serviceOf,
  signOn,
} from "../../../test/fixtures.js";
import { listen } from "../../../test/listen.js";
import { createTransport, type Interceptor, type TransportOptions } from "../../index.js";

const MINUTE = 60_000;
const service = serviceOf(getText, signOn);
const OK = replyOf("<result>ok</result>");
const read = (options: TransportOptions) => createTransport(options).call(service, getText, {});
const write = (options: TransportOptions) => createTransport(options).call(service, signOn, input);
const closing = (socket: Socket) =>
  new Promise((done) => socket.resume().on("error", done).on("close", done));
const turn = () => new Promise((done) => setImmediate(done));

/** Returns a spy that is called when either sender has the head of a reply. */
function onHead() {
  const heard = vi.fn();
  for (const channel of ["undici:request:headers", "http.client.response.finish"]) {
    subscribe(channel, heard);
    onTestFinished(() => void unsubscribe(channel, heard));
  }
  return heard;
}

describe("on a fake clock", () => {
  // The tests share one clock, as undici makes a single timer for its limits on the first clock it meets.
  beforeAll(
    () =>
      void vi.useFakeTimers({
        toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"],
      }),
  );
  afterAll(() => void vi.useRealTimers());

  describe.each(SENDERS)("sent by %s", (http) => {
    const caller = callerOver(http);

    test.each([
      ["with", good],
      ["without", undefined],
    ])("%s tls, connecting may take all of timeoutMs, and is then given up", async (_name, tls) => {
      const silent = createServer();
      const ended = vi.fn();
      const failure = failureOf(caller(await listen(silent), tls, { timeoutMs: MINUTE })()).finally(ended);
      const closed = closing((await once(silent, "connection"))[0]);
      await vi.advanceTimersByTimeAsync(MINUTE - 1);
      await turn();
      expect(ended).not.toHaveBeenCalled();
      await vi.advanceTimersByTimeAsync(MINUTE);
      expect(await failure).toMatchObject({ kind: "timeout", outcomeUnknown: false });
      await closed;
    });

    test("a reply may take longer than five minutes to start, and to go on", async () => {
      const server = createHttpServer({ requestTimeout: 0, headersTimeout: 0 });
      const started = onHead();
      const result = caller(await listen(server), undefined, {
        protocol: "http",
        timeoutMs: 20 * MINUTE,
      })();
      const response: ServerResponse = (await once(server, "request"))[1];
      await vi.advanceTimersByTimeAsync(6 * MINUTE);
      response.write(SIGNED_ON.slice(0, 10));
      while (started.mock.calls.length === 0) await turn();
      await vi.advanceTimersByTimeAsync(6 * MINUTE);
      response.end(SIGNED_ON.slice(10));
      expect(await result).toBe("id");
    });

    test.each(["https", "http"] as const)(
      "over %s, a write does not trust a long keep-alive hint",
      async (protocol) => {
        const server =
          protocol === "https"
            ? (await startAppliance()).server
            : createHttpServer((_request, response) => response.end(SIGNED_ON));
        const port = server.listening ? (server.address() as { port: number }).port : await listen(server);
        server.keepAliveTimeout = 10 * MINUTE;
        const sockets = new Set<Socket>();
        server.on("request", ({ socket }) => sockets.add(socket));
        const call = caller(port, protocol === "https" ? good : undefined, { protocol });
        await call();
        await turn();
        await vi.advanceTimersByTimeAsync(5000);
        await call();
        expect(sockets.size).toBe(2);
      },
    );

    test.each([
      [read, false],
      [write, true],
    ])(
      "a stalled body times out, and only a write's outcome is unknown: %#",
      async (call, outcomeUnknown) => {
        const options = await serveHttp((_request, response) => response.write(OK.slice(0, 80)));
        const started = onHead();
        const failure = failureOf(call({ ...options, http, timeoutMs: 200 }));
        while (started.mock.calls.length === 0) await turn();
        await vi.advanceTimersByTimeAsync(200);
        const { kind, message, ...error } = await failure;
        expect([kind, error.outcomeUnknown, message.includes("outcome is unknown")]).toEqual([
          "timeout",
          outcomeUnknown,
          outcomeUnknown,
        ]);
      },
    );
  });
});

describe.each(SENDERS)("sent by %s", (http) => {
  const serve = async (listener) => ({ ...(await serveHttp(listener)), http });

  test("a call is a SOAP 1.1 POST, and interceptors wrap it, the first outermost", async () => {
    const seen = vi.fn();
    const options = await serve(({ method, url, headers }, response) => {
      seen(
        method,
        url,
        headers["content-type"],
        headers.soapaction,
        headers.trace,
        headers["transfer-encoding"],
      );
      response.end(OK);
    });
    const mark =
      (name: string): Interceptor =>
      (next) =>
      async (call) =>
        `${await next({ ...call, httpHeaders: { trace: (call.httpHeaders.trace ?? "") + name } })}${name}`;
    expect(await read({ ...options, interceptors: [mark("1"), mark("2")] })).toBe("ok21");
    expect(seen.mock.calls).toEqual([
      ["POST", "/ExamplePort", "text/xml; charset=utf-8", '""', "12", undefined],
    ]);
  });

  test("the size limit counts decompressed bytes", async () => {
    const text = "a".repeat(2 ** 21);
    const zipped = gzipSync(replyOf(`<result>${text}</result>`));
    const options = await serve((_request, response) =>
      response.setHeader("content-encoding", "gzip").end(zipped),
    );
    expect((await read(options)) === text).toBe(true);
    const { kind, message } = await failureOf(read({ ...options, maxResponseBytes: 2 ** 20 }));
    expect(kind).toBe("protocol");
    expect(message).toContain("limit of 1 MiB");
  });

  test("a reply that announces too much is refused without waiting for it", async () => {
    const options = await serve((_request, response) =>
      response.setHeader("content-length", 2 ** 29).write("<"),
    );
    expect((await failureOf(read(options))).message).toContain("limit of 256 MiB");
  });

  test.each([
    ["GZIP", gzipSync],
    ["deflate", deflateSync],
    ["deflate", deflateRawSync],
    ["br", brotliCompressSync],
    ["deflate, gzip", (text) => gzipSync(deflateSync(text))],
    ["identity", String],
  ])("a reply in %s is read (%#)", async (coding, compress) => {
    expect(
      await read(
        await serve((_request, response) => response.setHeader("content-encoding", coding).end(compress(OK))),
      ),
    ).toBe("ok");
  });

  test.each([
    ["a body that is cut off", "HTTP/1.1 200 OK\r\ncontent-length: 999\r\n\r\n<a"],
    ["chunks that are cut off", "HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n9\r\n<a"],
    ["a damaged chunk", "HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nhunter2\r\n"],
    [
      "a gzip body that is cut off",
      Buffer.concat([
        Buffer.from("HTTP/1.1 200 OK\r\ncontent-encoding: gzip\r\ncontent-length: 999\r\n\r\n"),
        gzipSync(OK).subarray(0, 30),
      ]),
    ],
    [
      "a body that is no gzip",
      "HTTP/1.1 200 OK\r\ncontent-encoding: gzip\r\ncontent-length: 7\r\n\r\nhunter2",
    ],
    ["another protocol", "SSH-2.0 hunter2\r\n"],
    ["an upgrade", "HTTP/1.1 101 Switching\r\nupgrade: x\r\nconnection: upgrade\r\n\r\n"],
  ])("after %s a write's outcome is unknown, and the error has none of the bytes", async (_name, bytes) => {
    const port = await listen(createServer((socket) => socket.once("data", () => socket.end(bytes))));
    const error = await failureOf(write({ host: "127.0.0.1", port, protocol: "http", http }));
    expect(error).toMatchObject({ kind: "network", outcomeUnknown: true });
    expect(inspect(error, { depth: null })).not.toMatch(/hunter2|Buffer/);
  });

  test("a long reply in Java's small chunks is read whole", async () => {
    const text = "aü€😀".repeat(30_000);
    const bytes = Buffer.from(replyOf(`<result>${text}</result>`));
    const options = await serve((_request, response) => {
      for (let at = 0; at < bytes.length; at += 4096) response.write(bytes.subarray(at, at + 4096));
      response.end();
    });
    expect((await read(options)) === text).toBe(true);
  });

  test("a path is spelled as a URL's", async () => {
    const options = await serve(({ url }, response) => response.end(replyOf(`<result>${url}</result>`)));
    expect(await createTransport(options).call({ ...service, path: "/Büro 1" }, getText, {})).toBe(
      "/B%C3%BCro%201",
    );
  });

  test.each([
    ["closed it", (socket) => socket.end()],
    ["said farewell on it", (socket) => socket.write("HTTP/1.1 408 Timeout\r\nconnection: close\r\n\r\n")],
  ])(
    "a write does not take a connection after the server has %s, although that is not read yet",
    async (_name, leave) => {
      const sockets = [];
      const options = await serve(({ socket }, response) => sockets.push(socket) && response.end(SIGNED_ON));
      const call = callerOver(http)(options.port, undefined, options);
      await call();
      await turn();
      leave(sockets[0]);
      expect([await call(), new Set(sockets).size]).toEqual(["id", 2]);
    },
  );

  test("a header is trimmed, and written in Latin-1", async () => {
    const options = await serve(({ headers }, response) =>
      response.end(replyOf(`<result>${headers.token}</result>`)),
    );
    const interceptors = [(next) => (call) => next({ ...call, httpHeaders: { token: "é\n" } })];
    expect(await read({ ...options, interceptors })).toBe("é");
  });

  test("a connection that the server has closed is not used again", async () => {
    const { port, server, seen } = await startAppliance();
    const call = callerOver(http)(port, good);
    const [[socket]] = await Promise.all([once(server, "secureConnection"), call()]);
    await once(socket.end(), "close");
    expect([await call(), seen.requests]).toEqual(["id", 2]);
  });

  test("a signal aborts a running call, and keeps a later one from being sent", async () => {
    const controller = new AbortController();
    const arrived = vi.fn(() => controller.abort("enough"));
    const transport = createTransport(await serve(arrived));
    const call = () => failureOf(transport.call(service, signOn, input, { signal: controller.signal }));
    expect(await call()).toMatchObject({ kind: "aborted", cause: "enough", outcomeUnknown: true });
    expect(await call()).toMatchObject({ kind: "aborted", outcomeUnknown: false });
    expect(arrived).toHaveBeenCalledOnce();
  });

  test.each([307, 401, 421, 503, "a hang-up"])(
    "a write is sent once, whatever comes back: %s",
    async (answer) => {
      let arrivals = 0;
      const options = await serve((request, response) => {
        arrivals++;
        if (typeof answer === "string") request.socket.destroy();
        else response.writeHead(answer, { location: "/elsewhere" }).end();
      });
      const error = await failureOf(write(options));
      expect(error).toMatchObject({
        kind: typeof answer === "string" ? "network" : "protocol",
        outcomeUnknown: true,
      });
      expect(arrivals).toBe(1);
    },
  );

  test("close waits for running calls and refuses new ones", async () => {
    const transport = createTransport(await serve((_request, response) => response.end(OK)));
    const finished = vi.fn();
    transport.call(service, getText, {}).then(finished);
    const closed = transport.close();
    expect((await failureOf(transport.call(service, getText, {}))).message).toContain("closed");
    await closed;
    expect(finished).toHaveBeenCalledWith("ok");
  });

  test("closing a transport ends a connection that is still being made", async () => {
    const silent = createServer();
    const transport = createTransport({ http, host: "127.0.0.1", port: await listen(silent), tls: good });
    const stop = new AbortController();
    const failure = failureOf(transport.call(service, signOn, input, { signal: stop.signal }));
    const closed = closing((await once(silent, "connection"))[0]);
    stop.abort();
    expect(await failure).toMatchObject({ kind: "aborted", outcomeUnknown: false });
    await transport.close();
    await closed;
  });

  test("a write that waits for a new connection has not left, though an earlier one did", async () => {
    const { port, server, seen } = await startAppliance();
    server.prependListener("request", (_request, response) => response.setHeader("connection", "close"));
    const transport = createTransport({ http, host: "127.0.0.1", port, tls: good });
    onTestFinished(() => transport.close());
    await transport.call(service, signOn, input);
    const stop = new AbortController();
    server.on("connection", () => stop.abort());
    const error = await failureOf(transport.call(service, signOn, input, { signal: stop.signal }));
    expect(error).toMatchObject({ kind: "aborted", outcomeUnknown: false });
    expect(seen.requests).toBe(1);
  });
});

test.each([
  [MINUTE, 5000],
  [3000, 2500],
])(
  'with http: "node", a connection that was promised for %i ms is not used after %i, in which no timer ran',
  async (promisedMs, idleMs) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const { port, seen, server } = await startAppliance();
    server.keepAliveTimeout = promisedMs;
    const call = callerOver("node")(port, good);
    await call();
    await turn();
    await call();
    await turn();
    vi.setSystemTime(Date.now() + idleMs);
    await call();
    expect(seen.connections).toBe(2);
  },
);

test('with http: "node", a socket that something else has made gets no byte', async () => {
  const received = vi.fn();
  const port = await listen(createServer((socket) => socket.on("data", received)));
  const hijack = vi
    .spyOn(Agent.prototype, "addRequest")
    .mockImplementation((request) => request.onSocket(connect(port, "127.0.0.1")));
  onTestFinished(() => hijack.mockRestore());
  const error = await failureOf(callerOver("node")(port, good)());
  expect(error).toMatchObject({
    outcomeUnknown: false,
    message: expect.stringContaining("replaced the connection"),
  });
  await turn();
  expect(received).not.toHaveBeenCalled();
});
