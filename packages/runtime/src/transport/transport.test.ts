import { expect, test, vi } from "vitest";
import { answered, failureOf, getText, replyOf, serviceOf, signOn, wrapped } from "../../test/fixtures.js";
import { CcsgError, createTransport, type Interceptor, type TransportOptions } from "../index.js";

const service = serviceOf(getText, signOn);
const OK = replyOf("<result>ok</result>");
const input = { password: "hunter2" };
const read = (options: TransportOptions) => createTransport(options).call(service, getText, {});
const write = (options: TransportOptions) => createTransport(options).call(service, signOn, input);

test("the timeout holds even if a custom fetch ignores its signal", async () => {
  const error = await failureOf(answered(getText, "", { timeoutMs: 1, fetch: () => new Promise(() => {}) }));
  expect(error.kind).toBe("timeout");
});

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
  { http: "https" },
  { http: "node", fetch },
  { timeoutMs: 0 },
  { maxResponseBytes: Number.NaN },
])("the setting %o is refused at once", (setting) => {
  expect(() => createTransport({ host: "ccsg.invalid", ...setting })).toThrow(CcsgError);
});
