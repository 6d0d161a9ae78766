import { once } from "node:events";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  appliance,
  caller,
  callerOver,
  good,
  pem,
  pin,
  SENDERS,
  SIGNED_ON,
  startAppliance,
  stranger,
} from "../../test/appliance.js";
import { failureOf, serve } from "../../test/fixtures.js";
import { closedPort, listen } from "../../test/listen.js";
import { startHttpProxy, startSocksProxy } from "../../test/proxies.js";
import { probeTls } from "../diagnostics.js";
import { createTransport } from "../index.js";
import { parseAddress } from "./address.js";

const withCredentials = (url: string, credentials: string) => url.replace("//", `//${credentials}@`);
const printed = (error: unknown) => inspect(error, { depth: null, showHidden: true });

describe.each(
  SENDERS.flatMap((sender) => [
    [sender, "HTTP", startHttpProxy],
    [sender, "SOCKS5", startSocksProxy],
  ]),
)("sent by %s through a proxy that speaks %s", (sender, _name, startProxy) => {
  const caller = callerOver(sender);

  test("a call keeps its pin and client certificate, and the proxy gets the name", async () => {
    const { url, targets } = await startProxy({ credentials: "jump:p@ss:wörd" });
    const { port } = await startAppliance();
    const proxy = withCredentials(url, `jump:${encodeURIComponent("p@ss:wörd")}`);
    expect(await caller(port, good, { host: "localhost", proxy })()).toBe("id");
    expect(targets).toEqual([`localhost:${port}`]);
  });

  test("a wrong server gets no request", async () => {
    const { url: proxy, targets } = await startProxy();
    const { port, seen } = await startAppliance();
    for (const trust of [{ fingerprint: stranger.fingerprint }, { ca: appliance.cert }]) {
      const error = await failureOf(caller(port, { ...pem, ...trust }, { proxy })());
      expect(error).toMatchObject({ tlsProblem: "server-certificate", outcomeUnknown: false });
    }
    expect([seen.requests, targets.length]).toEqual([0, 2]);
  });

  test("the probes that explain a refusal take the same way", async () => {
    const { url: proxy, targets } = await startProxy();
    const { port, seen } = await startAppliance({ maxVersion: "TLSv1.2" });
    const error = await failureOf(caller(port, pin, { proxy })());
    expect(error).toMatchObject({
      tlsProblem: "client-certificate",
      message: expect.stringContaining("proxy's address"),
    });
    const { certificate, connected } = await probeTls(parseAddress("127.0.0.1", port), {}, proxy);
    expect([connected, certificate?.fingerprint256]).toEqual([true, appliance.fingerprint]);
    expect([seen.connections, targets.length]).toEqual([3, 3]);
  });

  test("plain HTTP is tunnelled too", async () => {
    const { url: proxy, targets } = await startProxy();
    const { port = 0 } = await serve((_request, response) => response.end(SIGNED_ON));
    expect(await caller(port, undefined, { protocol: "http", proxy })()).toBe("id");
    expect(targets).toEqual([`127.0.0.1:${port}`]);
  });

  test("a failure names the proxy, never its credentials, and nothing was sent", async () => {
    const { url } = await startProxy({ credentials: "jump:sesame" });
    const { port, seen } = await startAppliance();
    const at = (other: number) => withCredentials(url.replace(/\d+$/, String(other)), "jump:sesame");
    const rude = await listen(createServer((socket) => socket.once("data", () => socket.end())));
    const cases: [number, string, string][] = [
      [port, withCredentials(url, "jump:sesame2"), "user name and password"],
      [port, url, "user name and password"],
      [await closedPort(), withCredentials(url, "jump:sesame"), "gave no connection"],
      [port, at(await closedPort()), "cannot be reached (ECONNREFUSED)"],
      [port, at(rude), "hung up"],
    ];
    for (const [target, proxy, text] of cases) {
      const error = await failureOf(caller(target, good, { proxy })());
      expect(error).toMatchObject({
        kind: "network",
        outcomeUnknown: false,
        message: expect.stringContaining(text),
      });
      expect(error.message).toContain("The proxy 127.0.0.1:");
      expect(printed(error)).not.toMatch(/sesame|anVtcDpz/);
    }
    expect(seen.connections).toBe(0);
  });
});

test.each([
  "jump:sesame@host:3128",
  "https://jump:sesame@host",
  "socks4://jump:sesame@host",
  "http://jump:ses/ame@host",
  "http://jump:sesame%@host",
  "http://jump:sesame@host/path",
  `socks5://jump:${"sesame".repeat(50)}@host`,
])("the proxy %s is refused at once, and not quoted", async (proxy) => {
  const error = await failureOf((async () => createTransport({ host: "localhost", proxy }))());
  expect(error.kind).toBe("validation");
  expect(printed(error)).not.toContain("sesame");
});

test("a fetch that would go round the proxy is refused", async () => {
  const fetch = vi.fn(async (_url: string, _init: RequestInit) => new Response(SIGNED_ON));
  const proxy = `http://127.0.0.1:${await closedPort()}`;
  const error = await failureOf(caller(9443, undefined, { proxy, fetch })());
  expect(error).toMatchObject({
    kind: "validation",
    message: expect.stringContaining("the proxy cannot be used"),
  });
  expect(printed(fetch.mock.calls)).not.toContain("hunter2");
});

test("HTTPS_PROXY is not used, but a failure to connect mentions --proxy while it is set", async () => {
  const variableProxy = vi.fn();
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("https_proxy", undefined).stubEnv("HTTPS_PROXY", undefined);
  const [closed, silent] = [await closedPort(), await listen(createServer())];
  expect((await failureOf(caller(closed, good)())).message).not.toContain("--proxy");

  vi.stubEnv("HTTPS_PROXY", `http://jump:sesame@127.0.0.1:${await listen(createServer(variableProxy))}`);
  for (const call of [caller(closed, good), caller(silent, good, { timeoutMs: 1 })]) {
    const { message } = await failureOf(call());
    expect(message).toMatch(/HTTPS_PROXY is set.*--proxy/);
    expect(message).not.toContain("sesame");
  }
  expect(await caller((await startAppliance()).port, good)()).toBe("id");
  expect(variableProxy).not.toHaveBeenCalled();
});

/** A proxy that answers each message with the next reply, and then hangs up or leads to `port`. */
async function scripted(scheme, replies, port = undefined) {
  const server = createServer(async (client) => {
    client.on("error", () => {});
    for (const reply of replies) {
      await once(client, "data");
      for (const part of [reply].flat()) client.write(await sleep(5, part));
    }
    if (port) pipeline(client, connect(port, "127.0.0.1"), client, () => {});
    else client.end();
  });
  return `${scheme}://127.0.0.1:${await listen(server)}`;
}

test("interim replies to CONNECT are skipped, however they are cut", async () => {
  const { port } = await startAppliance();
  const reply = [
    "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 102 Processing\r\nVia: a\r\n\r",
    "\nHTTP/1.0 200 OK\n\n",
  ];
  expect(await caller(port, good, { proxy: await scripted("http", [reply], port) })()).toBe("id");
});

test.each([
  ["http", ["HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 407 No\r\n\r\n"], /demands authentication \(HTTP 407\)/],
  ["http", ["HTTP/1.0 407 No\nProxy-Authenticate: Basic\n\n<html>"], /demands authentication \(HTTP 407\)/],
  ["http", ["SSH-2.0-OpenSSH\r\n"], /does not speak HTTP/],
  ["socks5", [Buffer.of(5, 0), ""], /^Cannot connect to 127\.0\.0\.1:\d+ from the proxy/],
  ["socks5", [""], /does not speak SOCKS5/],
])("a %s proxy that says %j is told as %s", async (scheme, replies, message) => {
  const proxy = await scripted(scheme, replies);
  const error = await failureOf(caller(await closedPort(), good, { proxy })());
  expect([error.kind, error.outcomeUnknown]).toEqual(["network", false]);
  expect(error.message.replace(/^\w+\.\w+: /, "")).toMatch(message);
});
