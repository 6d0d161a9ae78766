import { request } from "node:https";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";
import { makeIdentity } from "../../simulator/src/certificates.js";
import { simulate, skip } from "../test/gateway.js";

const { appliance, called, open } = await simulate();
const CALL = "/v1/node/getNodeByName";
const LOOPBACK = { host: "127.0.0.1", port: 0 };

test("liveness, the document and the page need no sign-on, and the page loads only our own files", async () => {
  const { send } = await open();
  const get = (path) => send(path, { login: null });
  expect((await get("/healthz")).body).toEqual({ status: "ok" });
  const { paths } = (await get("/openapi.json")).body;
  expect([Object.keys(paths["/v1/power"]), Object.keys(paths["/v1/report"])]).toEqual([["post"], ["get"]]);
  const page = await get("/docs");
  expect(page.headers["content-security-policy"]).toContain(
    "default-src 'none'; script-src 'self'; connect-src 'self'",
  );
  expect((await get(/src="([^"]+)"/.exec(page.body)[1])).body).toContain("rapi-doc");
  expect((await get("/other")).body).toMatchObject({ status: 404 });
});

test.each([
  [{ host: "rebound.example" }, 403],
  [{ host: "localhost.rebound.example:80" }, 403],
  [{ origin: "http://localhost:1" }, 403],
  [{ origin: "null" }, 403],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ "content-encoding": "gzip" }, 415],
  [{ "content-type": "text/plain; application/json" }, 415],
  [{ "content-type": "application/x-www-form-urlencoded" }, 415],
])("a request with %j is refused before any sign-on", async (headers, status) => {
  expect((await (await open()).read(undefined, { headers })).status).toBe(status);
  expect(called("signOn")).toEqual([]);
});

test("another site gets no CORS and no report, and the gateway's own names and page are let in", async () => {
  const { send, read, url } = await open({ listen: { ...LOOPBACK, allowedHosts: ["gateway.example"] } });
  const asked = await send(CALL, { method: "OPTIONS", headers: { origin: "https://other.example" } });
  expect([asked.status, asked.headers["access-control-allow-origin"]]).toEqual([403, undefined]);
  expect((await send("/v1/report", { headers: { "sec-fetch-site": "cross-site" } })).status).toBe(403);
  for (const headers of [
    { host: "Gateway.example" },
    { host: "[::1]:1" },
    { origin: url },
    { "sec-fetch-site": "same-origin" },
  ])
    expect(await read(undefined, { headers })).toMatchObject({
      status: 200,
      headers: { "cache-control": "no-store" },
    });
});

test.each([
  ["not JSON", '{"password":hunter2}', {}, 400],
  ["not UTF-8", Buffer.from('{"name":"é"}', "latin1"), {}, 400],
  ["nested more than 32 deep", `${"[".repeat(33)}${"]".repeat(33)}`, {}, 400],
  ["larger than 100 bytes", " ".repeat(101), { "transfer-encoding": "chunked" }, 413],
  ["larger than 100 bytes", "", { "content-length": "101" }, 413],
])("a body that is %s is refused", async (words, body, headers, status) => {
  const { send } = await open({ limits: { maxBodyBytes: 100 } });
  expect((await send(CALL, { body, headers })).body).toMatchObject({
    status,
    detail: `The body is ${words}.`,
  });
});

test("a body that does not come is not waited for", async () => {
  const { send } = await open({ limits: { receiveMs: 50 } });
  expect((await send(CALL, { body: "{", headers: { "content-length": "2" } })).status).toBe(408);
});

test("beyond loopback it does not start without TLS", async () => {
  await expect(open({ listen: { host: "192.0.2.1", port: 0 } })).rejects.toThrow("--behind-reverse-proxy");
});

test("with a certificate it serves HTTPS, under the certificate's name too", async () => {
  const tls = await makeIdentity("gateway.example");
  await expect(open({ listen: { ...LOOPBACK, tls: { ...tls, key: "none" } } })).rejects.toThrow(
    "--listen-key",
  );
  const { url } = await open({ listen: { ...LOOPBACK, tls } });
  const options = { ca: tls.cert, agent: false, headers: { host: "gateway.example" } };
  const response = await new Promise((resolve, reject) =>
    request(`${url}/healthz`, options, resolve).on("error", reject).end(),
  );
  expect(response.resume().statusCode).toBe(200);
});

test("HEAD works where GET does, and another method gets 405", async () => {
  const { send } = await open();
  for (const path of ["/healthz", "/readyz", "/openapi.json", "/docs", "/docs/rapidoc.js"]) {
    expect(await send(path, { method: "HEAD" })).toMatchObject({ status: 200, body: "" });
    expect(await send(path, { method: "POST" })).toMatchObject({
      status: 405,
      headers: { allow: "GET, HEAD" },
    });
  }
  expect(await send(CALL)).toMatchObject({ status: 405, headers: { allow: "POST" } });
  expect(
    (await send("/v1/report", { method: "POST", headers: { "content-type": "text/plain" } })).status,
  ).toBe(405);
});

test.each([
  ["/docs", "", 400],
  ["/docs", "Host: localhost\r\nHost: localhost\r\n", 400],
  ["/docs", "Host: a b\r\n", 400],
  ["/healthz", "", 200],
  ["/readyz", "Host: 10.0.0.7:8480\r\n", 200],
])("%s with %j gets %i", async (path, host, status) => {
  const socket = connect(new URL((await open()).url).port, "127.0.0.1");
  socket.write(`GET ${path} HTTP/1.1\r\n${host}Connection: close\r\n\r\n`);
  expect(await text(socket)).toMatch(
    new RegExp(`^HTTP/1.1 ${status}.*${status === 200 ? "/json" : "problem\\+json"}`, "s"),
  );
});

test("readiness follows the appliance, from a cached check that signs nobody on", async () => {
  const { send, log } = await open();
  // The clock stands still from here.
  skip(0);
  const ready = async () => (await send("/readyz", { login: null })).status;
  expect([await ready(), await ready(), called("getSystemInfo").length]).toEqual([200, 200, 1]);
  appliance.restart({ downMs: 8000, startingMs: 5000 });
  onTestFinished(() => appliance.restart());
  const seen = [];
  for (const _ of [1, 2, 3]) {
    skip(5000);
    seen.push(await ready());
  }
  expect([seen, called("signOn")]).toEqual([[503, 503, 200], []]);
  expect(log).toEqual([expect.stringMatching(/does not answer.* cause=/), "The appliance answers again."]);
});

test("under a base path, every link has it, whether or not the proxy passes it on", async () => {
  const { send, post, url } = await open({ listen: { ...LOOPBACK, basePath: "/ccsg" } });
  expect(url).toMatch(/:\d+\/ccsg$/);
  expect((await send("")).headers.location).toBe("/ccsg/docs");
  expect((await send("/docs")).body.match(/="\/[^"]*/g)).toEqual([
    '="/ccsg/docs/rapidoc.js',
    '="/ccsg/openapi.json',
  ]);
  expect((await send("/../openapi.json")).body.servers).toEqual([{ url: "/ccsg" }]);
  const accepted = await post(
    "power",
    { nodeName: "node-1", operation: "power on" },
    { headers: { prefer: "respond-async" } },
  );
  expect(accepted.headers.location).toMatch(/^\/ccsg\/v1\/power\//);
  expect((await send(`/..${accepted.headers.location}`)).status).toBe(200);
});

test("the document has the appliance's version once a sign-on has told it", async () => {
  const { send, read } = await (await simulate({ apiVersion: "1.1.0" }, onTestFinished)).open();
  await read();
  expect((await send("/openapi.json")).body.info.version).toBe("1.1.0");
});

test("the page's script ends by making replies wrap, in elements that RapiDoc still has", async () => {
  const { body } = await (await open()).send("/docs/rapidoc.js");
  const at = body.lastIndexOf("\n{\n");
  const styles = { "api-request": [], "api-response": [] };
  const CSSStyleSheet = class {
    replaceSync = (css) => Object.assign(this, { css });
  };
  runInNewContext(body.slice(at), {
    CSSStyleSheet,
    customElements: { get: (name) => ({ elementStyles: styles[name] }) },
  });
  for (const [name, sheets] of Object.entries(styles)) {
    expect(sheets).toMatchObject([{ css: expect.stringContaining("pre-wrap") }]);
    expect(body.slice(0, at).includes(`<${name}`)).toBe(true);
  }
});
