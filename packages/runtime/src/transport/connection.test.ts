import { once } from "node:events";
import { createServer as createHttpServer, type ServerResponse } from "node:http";
import { createServer, type Socket } from "node:net";
import { runInNewContext } from "node:vm";
import { getGlobalDispatcher, MockAgent, setGlobalDispatcher } from "undici";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { caller, good, input, SIGNED_ON, service, startAppliance } from "../../test/appliance.js";
import { failureOf, signOn } from "../../test/fixtures.js";
import { listen } from "../../test/listen.js";
import { createTransport } from "../index.js";

const MINUTE = 60_000;
const closing = (socket: Socket) =>
  new Promise((done) => socket.resume().on("error", done).on("close", done));
const turn = () => new Promise((done) => setImmediate(done));

describe("on a fake clock", () => {
  // One clock for all: undici makes a single timer for its limits, on the first clock that it meets.
  beforeAll(
    () => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] }),
  );
  afterAll(() => void vi.useRealTimers());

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
    const started = vi.fn();
    const fetch = (url: string, init: RequestInit) => globalThis.fetch(url, init).finally(started);
    const result = caller(await listen(server), undefined, {
      protocol: "http",
      timeoutMs: 20 * MINUTE,
      fetch,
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
});

test("closing a transport ends a connection that is still being made", async () => {
  const silent = createServer();
  const transport = createTransport({ host: "127.0.0.1", port: await listen(silent), tls: good });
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
  const transport = createTransport({ host: "127.0.0.1", port, tls: good });
  onTestFinished(() => transport.close());
  await transport.call(service, signOn, input);
  const stop = new AbortController();
  server.on("connection", () => stop.abort());
  const error = await failureOf(transport.call(service, signOn, input, { signal: stop.signal }));
  expect(error).toMatchObject({ kind: "aborted", outcomeUnknown: false });
  expect(seen.requests).toBe(1);
});

test("a write to a port that fetch blocks has not left", async () => {
  const reached = vi.fn();
  let port = 0;
  for (const blocked of [6566, 6665, 6666, 6668, 6669])
    port ||= await listen(createServer(reached), blocked).catch(() => 0);
  for (const tls of [good, undefined]) {
    const error = await failureOf(caller(port, tls)());
    expect(error).toMatchObject({
      outcomeUnknown: false,
      message: expect.stringContaining(`blocks port ${port}`),
    });
  }
  expect(reached).not.toHaveBeenCalled();
});

/** What Node's fetch throws, made in another realm, as it is for code that runs under Jest. */
const failingWith = (details: object) => (): Promise<Response> =>
  Promise.reject(
    runInNewContext(`new TypeError("fetch failed", { cause: Object.assign(new Error("failed"), details) })`, {
      details,
    }),
  );

test.each([
  [{ code: "EHOSTUNREACH", syscall: "connect" }, "network", false],
  [{ code: "ENETUNREACH", syscall: "connect" }, "network", false],
  [{ code: "EHOSTUNREACH", syscall: "read" }, "network", true],
  [{ code: "ETIMEDOUT", syscall: "connect" }, "timeout", false],
  [{ code: "UND_ERR_CONNECT_TIMEOUT" }, "timeout", false],
  [{ code: "UND_ERR_HEADERS_TIMEOUT" }, "timeout", true],
  [{ code: "DEPTH_ZERO_SELF_SIGNED_CERT" }, "tls", false],
])("%o from another realm has kind %s, and outcomeUnknown is %s", async (details, kind, outcomeUnknown) => {
  const error = await failureOf(caller(9443, undefined, { fetch: failingWith(details) })());
  expect(error).toMatchObject({ kind, outcomeUnknown, cause: { code: details.code, message: "failed" } });
});

test("an error of ours keeps its kind where fetch keeps only its text, as under Jest", async () => {
  const { port } = await startAppliance();
  const fetch = (url: string, init: RequestInit) =>
    globalThis.fetch(url, init).catch(({ cause }) => {
      throw new TypeError("fetch failed", { cause: new Error(String(cause)) });
    });
  const error = await failureOf(caller(port, { ...good, serverCertificate: good.cert }, { fetch })());
  expect(error).toMatchObject({ kind: "tls", tlsProblem: "server-certificate" });
});

test("without tls, a global dispatcher is used from when the program sets it", async () => {
  const arrived = vi.fn((_request, response) => response.end(SIGNED_ON));
  const port = await listen(createHttpServer(arrived));
  const call = caller(port, undefined, { protocol: "http" });
  await call();
  const [previous, mock] = [getGlobalDispatcher(), new MockAgent()];
  mock
    .get(`http://127.0.0.1:${port}`)
    .intercept({ path: service.path, method: "POST" })
    .reply(200, SIGNED_ON);
  setGlobalDispatcher(mock);
  onTestFinished(() => setGlobalDispatcher(previous));
  expect(await call()).toBe("id");
  expect(arrived).toHaveBeenCalledOnce();
});
