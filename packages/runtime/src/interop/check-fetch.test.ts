import { http, passthrough } from "msw";
import { setupServer } from "msw/node";
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { caller, good, pem, SIGNED_ON, service, startAppliance, stranger } from "../../test/appliance.js";
import { failureOf, serve } from "../../test/fixtures.js";
import type { TransportOptions } from "../index.js";
import { mockService } from "../mock.js";

type Fetch = NonNullable<TransportOptions["fetch"]>;

const nodeFetch = globalThis.fetch;
const wrongPin = { ...pem, fingerprint: stranger.fingerprint };
const REFUSED = { kind: "tls", tlsProblem: "settings", outcomeUnknown: false };

/** Makes the global dispatcher one that reaches the test's server and checks nothing. */
function trustAnyServer() {
  const [previous, dispatcher] = [
    getGlobalDispatcher(),
    new Agent({ connect: { ...pem, rejectUnauthorized: false } }),
  ];
  setGlobalDispatcher(dispatcher);
  onTestFinished(async () => {
    setGlobalDispatcher(previous);
    await dispatcher.destroy();
  });
}

test.each<[string, Fetch]>([
  ["passes on only method and body", (url, { method, body }) => nodeFetch(url, { method, body })],
  ["drops the dispatcher", (url, init) => nodeFetch(url, { ...init, dispatcher: undefined })],
  [
    "replaces the dispatcher",
    (url, init) => nodeFetch(url, { ...init, dispatcher: getGlobalDispatcher() as never }),
  ],
  [
    "reads the body and makes a reply of its own",
    async (url, { method, body }) => {
      const response = await nodeFetch(url, { method, body: await new Response(body).text() });
      return new Response(await response.text());
    },
  ],
])("a fetch that %s is given no secret, as an option or as the global one", async (_name, fetch) => {
  trustAnyServer();
  const { port, seen } = await startAppliance();
  const custom = await failureOf(caller(port, wrongPin, { fetch })());
  expect(custom).toMatchObject({ ...REFUSED, message: expect.stringMatching(/custom fetch.*Pass init on/) });

  vi.stubGlobal("fetch", fetch);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await failureOf(caller(port, wrongPin)())).toMatchObject(REFUSED);
  expect(seen.requests).toBe(2);
  expect(seen.bodies).not.toMatch(/hunter2|signOn/);
});

test("a global fetch that is replaced after the first call is tried again", async () => {
  const call = caller((await startAppliance()).port, good, { fetch: (url, init) => fetch(url, init) });
  expect(await call()).toBe("id");
  const stub = vi.fn(async (_url: string, _init: RequestInit) => new Response(SIGNED_ON));
  vi.stubGlobal("fetch", stub);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await failureOf(call())).toMatchObject(REFUSED);
  expect(stub.mock.calls.map(([, { body }]) => body)).toEqual([expect.not.stringContaining("hunter2")]);
});

test.each<[string, Fetch]>([
  ["passes init on", (url, init) => fetch(url, init)],
  ["changes the headers", (url, init) => fetch(url, { ...init, headers: { "x-trace": "1" } })],
  ["makes a Request", (url, init) => fetch(new Request(url, init))],
])("a fetch that %s works, keeps the pin, and is tried only once", async (_name, wrapper) => {
  const { port, seen } = await startAppliance();
  const spy = vi.fn(wrapper);
  const call = caller(port, good, { fetch: spy });
  expect([await call(), await call()]).toEqual(["id", "id"]);
  expect(spy).toHaveBeenCalledTimes(3);
  expect((await failureOf(caller(port, wrongPin, { fetch: wrapper })())).tlsProblem).toBe(
    "server-certificate",
  );
  expect(seen.requests).toBe(2);
});

test("a fetch cannot turn a pinned call into plain HTTP", async () => {
  const arrived = vi.fn();
  const { port = 0 } = await serve(arrived);
  const downgrade: Fetch = (url, init) => fetch(url.replace("https:", "http:"), init);
  expect(await failureOf(caller(port, good, { fetch: downgrade })())).toMatchObject(REFUSED);
  expect(arrived).not.toHaveBeenCalled();
});

test("msw's handlers see only the call, and what they pass through is still pinned", async () => {
  trustAnyServer();
  const { port, seen } = await startAppliance();
  const [handled, onUnhandledRequest] = [vi.fn(), vi.fn()];
  const mocks = setupServer(
    http.post("*", () => void handled()),
    ...mockService(service, { signOn: ({ password }: { password: string }) => `for ${password}` }),
  );
  mocks.listen({ onUnhandledRequest });
  onTestFinished(() => mocks.close());
  const call = caller(port, wrongPin, { fetch: (url, init) => fetch(url, init) });
  expect(await call()).toBe("for hunter2");
  expect([handled.mock.calls.length, onUnhandledRequest.mock.calls.length, seen.connections]).toEqual([
    1, 0, 0,
  ]);

  mocks.use(http.post("*", passthrough));
  expect((await failureOf(call())).tlsProblem).toBe("server-certificate");
  expect(seen.requests).toBe(0);
});

test.each(["Bun", "Deno"])("%s is refused before anything is sent", async (engine) => {
  const { port, seen } = await startAppliance();
  process.versions[engine.toLowerCase()] = "1.0.0";
  onTestFinished(() => void delete process.versions[engine.toLowerCase()]);
  const error = await failureOf(caller(port, good)());
  expect(error).toMatchObject({ ...REFUSED, message: expect.stringMatching(`${engine}.*Run this on Node`) });
  expect(seen.connections).toBe(0);
});
