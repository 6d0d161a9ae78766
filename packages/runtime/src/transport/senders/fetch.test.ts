import { createServer as createHttpServer } from "node:http";
import { createServer } from "node:net";
import { runInNewContext } from "node:vm";
import { getGlobalDispatcher, MockAgent, setGlobalDispatcher } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { caller, good, SIGNED_ON, service, startAppliance } from "../../../test/appliance.js";
import { failureOf } from "../../../test/fixtures.js";
import { listen } from "../../../test/listen.js";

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

/** Makes a `fetch` that fails like Node's, with an error from another realm, as happens under Jest. */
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
