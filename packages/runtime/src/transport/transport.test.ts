import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import {
  answered,
  failureOf,
  getText,
  replyOf,
  serve,
  serviceOf,
  signOn,
  stopTimers,
  wrapped,
} from "../../test/fixtures.js";
import { CcsgError, createTransport, type Interceptor, type TransportOptions } from "../index.js";

const service = serviceOf(getText, signOn);
const OK = replyOf("<result>ok</result>");
const input = { password: "hunter2" };
const read = (options: TransportOptions) => createTransport(options).call(service, getText, {});
const write = (options: TransportOptions) => createTransport(options).call(service, signOn, input);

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

test("a stalled body times out, and only a write's outcome is unknown", async () => {
  stopTimers();
  const options = await serve((_request, response) => response.write(OK.slice(0, 80)));
  async function timeOutInBody(url: string, init: RequestInit) {
    const response = await fetch(url, init);
    setImmediate(() => vi.advanceTimersByTime(200));
    return response;
  }
  const stalled = { ...options, fetch: timeOutInBody, timeoutMs: 200 };
  expect(await failureOf(read(stalled))).toMatchObject({ kind: "timeout", outcomeUnknown: false });
  const error = await failureOf(write(stalled));
  expect(error).toMatchObject({ kind: "timeout", outcomeUnknown: true });
  expect(error.message).toContain("outcome is unknown");
});

test("the timeout holds even if a custom fetch ignores its signal", async () => {
  const error = await failureOf(answered(getText, "", { timeoutMs: 1, fetch: () => new Promise(() => {}) }));
  expect(error.kind).toBe("timeout");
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

test("an interceptor can repeat a read but not a write", async () => {
  const twice: Interceptor = (next) => (call) => next(call).then(() => next(call));
  const replies = [OK, OK, wrapped("signOnResponse", "<result>id</result>"), OK];
  const options = {
    host: "ccsg.invalid",
    interceptors: [twice],
    fetch: async () => new Response(replies.shift()),
  };
  expect(await read(options)).toBe("ok");
  expect((await failureOf(write(options))).message).toContain("send a write twice");
  expect(replies).toHaveLength(1);
});

test("close waits for running calls and refuses new ones", async () => {
  const transport = createTransport(await serve((_request, response) => response.end(OK)));
  const finished = vi.fn();
  transport.call(service, getText, {}).then(finished);
  const closed = transport.close();
  expect((await failureOf(transport.call(service, getText, {}))).message).toContain("closed");
  await closed;
  expect(finished).toHaveBeenCalledWith("ok");
});

test.each([
  ["ccsg.invalid", "https://ccsg.invalid:9443/ExamplePort"],
  ["::1", "https://[::1]:9443/ExamplePort"],
  ["[::1]", "https://[::1]:9443/ExamplePort"],
])("the host %s is called as %s", async (host, url) => {
  const fetch = vi.fn(async (_url: string) => new Response(OK));
  await read({ host, fetch });
  expect(fetch.mock.calls[0]?.[0]).toBe(url);
});

test.each([
  { host: "" },
  { host: "https://a" },
  { host: "a:9443" },
  { host: "u@a" },
  { port: 0 },
  { timeoutMs: 0 },
  { maxResponseBytes: Number.NaN },
])("the setting %o is refused at once", (setting) => {
  expect(() => createTransport({ host: "ccsg.invalid", ...setting })).toThrow(CcsgError);
});
