import { createPrivateKey } from "node:crypto";
import { once } from "node:events";
import { connect, createServer as createTcpServer, type Socket } from "node:net";
import { pipeline } from "node:stream";
import { createSecureContext } from "node:tls";
import { inspect } from "node:util";
import { createTransport, type TlsOptions } from "@ccsg/runtime";
import { clientCertificateOf, probeTls } from "@ccsg/runtime/diagnostics";
import { mockService } from "@ccsg/runtime/mock";
import { parseAddress } from "@ccsg/runtime/toolkit";
import { HttpResponse, http } from "msw";
import forge from "node-forge";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { guardedServer } from "../../../../tools/testing/servers/mock-server.js";
import { toPkcs12 } from "../../../simulator/src/certificates.js";
import {
  appliance,
  caller,
  callerOver,
  client,
  good,
  input,
  party,
  pem,
  pin,
  SENDERS,
  service,
  startAppliance,
  stranger,
} from "../../test/appliance.js";
import { failureOf, signOn, stopTimers } from "../../test/fixtures.js";
import { toLegacyPkcs12 } from "../../test/legacy-pkcs12.js";
import { listen } from "../../test/listen.js";

const passphrase = "open-sesame";
const pfx = toPkcs12(client, passphrase);
const legacyPfx = toLegacyPkcs12(client, passphrase);
const encryptedKey = createPrivateKey(client.key).export({
  type: "pkcs8",
  format: "pem",
  cipher: "aes-256-cbc",
  passphrase,
});
const jks = Buffer.from("feedfeed0000000200000001", "hex");
const named = await party("localhost");

test("the RC2 file is one that Node cannot open by itself", () => {
  expect(() => createSecureContext({ pfx: legacyPfx, passphrase })).toThrow(/unsupported/i);
});

describe.each(SENDERS)("sent by %s", (sender) => {
  const caller = callerOver(sender);

  test.each<[string, TlsOptions]>([
    ["PEM files", good],
    ["PEM files as bytes", { ...pin, cert: Buffer.from(client.cert), key: Buffer.from(client.key) }],
    ["an encrypted key", { ...good, key: encryptedKey, passphrase }],
    ["a .p12", { ...pin, pfx, passphrase }],
    ["an RC2 .p12", { ...pin, pfx: legacyPfx, passphrase }],
    ["a DER pin", { ...pem, serverCertificate: appliance.der }],
    ["a fingerprint", { ...pem, fingerprint: appliance.fingerprint }],
    ["a bare fingerprint", { ...pem, fingerprint: appliance.fingerprint.replaceAll(":", "").toLowerCase() }],
    ["no server check", { ...pem, insecureSkipServerVerification: true }],
  ])("mutual TLS works with %s", async (_name, tls) => {
    expect(await caller((await startAppliance()).port, tls)()).toBe("id");
    expect((await clientCertificateOf(tls))?.fingerprint256).toBe(client.fingerprint);
  });

  test.each([
    ["PEM", named.cert],
    ["DER", named.der],
    ["the second of a bundle", Buffer.from(stranger.cert + named.cert)],
  ])("a CA is trusted for the name that it signed, as %s", async (_name, ca) => {
    const { port } = await startAppliance({ cert: named.cert, key: named.key });
    expect(await caller(port, { ...pem, ca }, { host: "localhost" })()).toBe("id");
  });

  test("a CA inside the .p12 is not trusted, beside tls.ca or without it", async () => {
    const chain = [client.cert, named.cert].map((each) => forge.pki.certificateFromPem(each));
    const store = forge.pkcs12.toPkcs12Asn1(forge.pki.privateKeyFromPem(client.key), chain, passphrase);
    const identity = { pfx: Buffer.from(forge.asn1.toDer(store).getBytes(), "binary"), passphrase };
    const { port, seen } = await startAppliance({ cert: named.cert, key: named.key });
    const call = (ca?: string) => caller(port, { ...identity, ca }, { host: "localhost" })();
    for (const ca of [stranger.cert, undefined])
      expect(await failureOf(call(ca))).toMatchObject({ kind: "tls", tlsProblem: "server-certificate" });
    expect(seen.requests).toBe(0);
    expect(await call(named.cert)).toBe("id");
  });

  test("connections are kept alive", async () => {
    stopTimers();
    const { port, seen } = await startAppliance();
    const call = caller(port, good);
    for (let count = 0; count < 6; count++) await call();
    // undici frees a socket a moment after the reply, so back-to-back calls may take turns on two.
    expect(seen.connections).toBeLessThanOrEqual(2);
    expect(seen.requests).toBe(6);
  });

  test.each<[string, TlsOptions, string, string]>([
    ["a .p12's wrong passphrase", { pfx, passphrase: "sesame?" }, "passphrase", "wrong or missing"],
    ["a .p12's missing passphrase", { pfx }, "passphrase", "wrong or missing"],
    [
      "an RC2 .p12's wrong passphrase",
      { pfx: legacyPfx, passphrase: "sesame?" },
      "passphrase",
      "wrong or missing",
    ],
    [
      "a key's wrong passphrase",
      { ...pem, key: encryptedKey, passphrase: "sesame?" },
      "passphrase",
      "wrong or missing",
    ],
    ["a key's missing passphrase", { ...pem, key: encryptedKey }, "passphrase", "wrong or missing"],
    ["another certificate's key", { ...pem, key: stranger.key }, "settings", "does not belong"],
    ["paths for contents", { cert: "client.pem", key: "client.key" }, "settings", "not its path"],
    ["a PEM file as .p12", { pfx: Buffer.from(client.key) }, "settings", "not a PKCS#12"],
    ["a path as the pin", { serverCertificate: "server.pem" }, "settings", "not its path"],
    ["a path as the CA", { ca: "ca.pem" }, "settings", "not its path"],
    [
      "a JKS file as .p12",
      { pfx: jks },
      "settings",
      "keytool -importkeystore -srckeystore FILE -srcstoretype JKS",
    ],
    ["a JKS file as the pin", { serverCertificate: jks }, "settings", "keytool -exportcert"],
    ["a JKS file as the CA", { ca: jks }, "settings", "Java keystore (JKS)"],
    ["a SHA-1 fingerprint", { fingerprint: "ab".repeat(20) }, "settings", "SHA-256"],
    ["an empty fingerprint", { fingerprint: "" }, "settings", "SHA-256"],
  ])("%s is refused before connecting", async (_name, tls, tlsProblem, remedy) => {
    const { port, seen } = await startAppliance();
    const error = await failureOf(caller(port, tls)());
    expect(error).toMatchObject({ kind: "tls", tlsProblem, outcomeUnknown: false });
    expect(error.message).toContain(remedy);
    expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/sesame|hunter2|PRIVATE KEY/);
    expect(seen.connections).toBe(0);
  });

  describe.each(["TLSv1.2", "TLSv1.3"] as const)("over %s", (maxVersion) => {
    test.each<[string, TlsOptions]>([
      ["refused the client certificate", { ...pin, cert: stranger.cert, key: stranger.key }],
      ["wants a client certificate", pin],
    ])("the error says that the server %s", async (what, tls) => {
      const { port, seen } = await startAppliance({ maxVersion });
      const error = await failureOf(caller(port, tls)());
      expect(error).toMatchObject({ kind: "tls", tlsProblem: "client-certificate", outcomeUnknown: false });
      expect(error.message).toMatch(new RegExp(`${what}.*IP address`));
      expect(await probeTls(parseAddress("127.0.0.1", port), tls)).toMatchObject({
        connected: true,
        accepted: false,
      });
      expect(seen.requests).toBe(0);
    });

    test.each<[string, TlsOptions]>([
      ["another pin", { serverCertificate: stranger.cert }],
      ["another fingerprint", { fingerprint: stranger.fingerprint }],
      ["a CA that signed another name", { ca: appliance.cert }],
      ["no pin", {}],
    ])("with %s the server gets no HTTP byte", async (_name, trust) => {
      const { port, server } = await startAppliance({ maxVersion });
      const received = vi.fn();
      server.on("secureConnection", (socket) => socket.on("data", received));
      const closed = once(server, "connection").then(
        ([socket]) => new Promise((done) => socket.on("close", done)),
      );
      const error = await failureOf(caller(port, { ...pem, ...trust })());
      await closed;
      expect(error).toMatchObject({ kind: "tls", tlsProblem: "server-certificate", outcomeUnknown: false });
      expect(error.message).toContain("ccsg trust");
      expect(received).not.toHaveBeenCalled();
    });

    test("a hang-up after the request is not blamed on TLS", async () => {
      const { port, seen } = await startAppliance({ maxVersion }, "hang up");
      expect(await failureOf(caller(port, good)())).toMatchObject({ kind: "network", outcomeUnknown: true });
      expect(seen.requests).toBe(1);
    });
  });

  test("TLS 1.0 needs the opt-in, which leaves the pin in force", async () => {
    const { port } = await startAppliance({
      minVersion: "TLSv1",
      maxVersion: "TLSv1",
      ciphers: "DEFAULT@SECLEVEL=0",
    });
    const error = await failureOf(caller(port, good)());
    expect(error).toMatchObject({ tlsProblem: "version", message: expect.stringContaining("tls.legacy") });
    expect(await caller(port, { ...good, legacy: true })()).toBe("id");
    const wrong = await failureOf(caller(port, { ...pem, serverCertificate: stranger.cert, legacy: true })());
    expect(wrong.tlsProblem).toBe("server-certificate");
  });

  test("status 421 does not get a write sent again", async () => {
    const { port, seen } = await startAppliance({}, 421);
    expect(await failureOf(caller(port, good)())).toMatchObject({ kind: "protocol", status: 421 });
    expect(seen.requests).toBe(1);
  });

  test("a write that never got past the handshake is known not to have happened", async () => {
    const silent = await listen(createTcpServer());
    const rude = await listen(createTcpServer((socket) => socket.once("data", () => socket.end())));
    const plain = await listen(
      createTcpServer((socket) => socket.once("data", () => socket.end("HTTP/1.1 400 No\r\n\r\n"))),
    );
    const errors = await Promise.all(
      [caller(silent, good, { timeoutMs: 300 }), caller(rude, good), caller(rude), caller(plain, good)].map(
        (call) => failureOf(call()),
      ),
    );
    expect(errors).toMatchObject(
      ["No complete reply", "IP address", "tls option", "does not speak TLS"].map((text) => ({
        message: expect.stringContaining(text),
        outcomeUnknown: false,
      })),
    );
  });

  test("a write that timed out during the handshake is not sent after it", async () => {
    stopTimers();
    const { port, server, seen } = await startAppliance({ maxVersion: "TLSv1.2" });
    const gate = createTcpServer({ pauseOnConnect: true });
    const arrived = once(gate, "connection");
    const transport = createTransport({
      http: sender,
      host: "127.0.0.1",
      port: await listen(gate),
      tls: good,
      timeoutMs: 500,
    });
    onTestFinished(() => transport.close());
    const failure = failureOf(transport.call(service, signOn, input));
    const [held] = await arrived;
    vi.advanceTimersByTime(500);
    expect(await failure).toMatchObject({ kind: "timeout", outcomeUnknown: false });
    const secured = once(server, "secureConnection");
    const forward = (socket: Socket) => pipeline(socket, connect(port, "127.0.0.1"), socket, () => {});
    gate.on("connection", forward);
    forward(held);
    await secured;
    expect(await transport.call(service, signOn, input)).toBe("id");
    expect(seen.requests).toBe(1);
  });
});

test("a mocked call never touches the real host, even when it fails", async () => {
  const { port, seen } = await startAppliance();
  const reset = Object.assign(new Error("reset"), { code: "ECONNRESET" });
  const custom = await failureOf(caller(port, good, { fetch: () => Promise.reject(reset) })());
  expect(custom.kind).toBe("network");

  const mocks = guardedServer(
    http.post("*", () => HttpResponse.error(), { once: true }),
    ...mockService(service, { signOn: "mocked" }),
  );
  mocks.listen();
  onTestFinished(() => mocks.close());
  const call = caller(port, good);
  expect(await failureOf(call())).toMatchObject({ kind: "network", outcomeUnknown: true });
  expect(await call()).toBe("mocked");
  expect(seen.connections).toBe(0);
});
