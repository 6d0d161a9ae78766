// Servers on loopback that take calls as an appliance does, and the certificates for them.

import { X509Certificate } from "node:crypto";
import { createServer, type ServerOptions } from "node:https";
import { onTestFinished } from "vitest";
import { makeIdentity } from "../../simulator/src/certificates.js";
import { createTransport, type TlsOptions, type TransportOptions } from "../src/index.js";
import { serviceOf, signOn, wrapped } from "./fixtures.js";
import { listen } from "./listen.js";

export const SIGNED_ON = wrapped("signOnResponse", "<result>id</result>");

export async function party(name: string) {
  const identity = await makeIdentity(name);
  const { raw: der, fingerprint256: fingerprint } = new X509Certificate(identity.cert);
  return { ...identity, der, fingerprint };
}

export const appliance = await party("appliance");
export const client = await party("client");
export const stranger = await party("stranger");
export const pem = { cert: client.cert, key: client.key };
export const pin = { serverCertificate: appliance.cert };
export const good = { ...pem, ...pin };
export const service = serviceOf(signOn);
export const input = { password: "hunter2" };

/** Starts a server that, like an appliance, wants a client certificate. Its own does not name its address. */
export async function startAppliance(options: ServerOptions = {}, answer: number | "hang up" = 200) {
  const seen = { connections: 0, requests: 0, bodies: "" };
  const settings = {
    cert: appliance.cert,
    key: appliance.key,
    ca: client.cert,
    requestCert: true,
    ...options,
  };
  const server = createServer(settings, (request, response) => {
    seen.requests++;
    request.on("data", (chunk) => {
      seen.bodies += chunk;
    });
    if (answer === "hang up") request.socket.destroy();
    else request.on("end", () => response.writeHead(answer).end(SIGNED_ON));
  });
  server.on("connection", () => seen.connections++);
  return { server, seen, port: await listen(server) };
}

export function caller(port: number, tls?: TlsOptions, more: Partial<TransportOptions> = {}) {
  const transport = createTransport({ host: "127.0.0.1", port, tls, ...more });
  onTestFinished(() => transport.close());
  return () => transport.call(service, signOn, input);
}

export const SENDERS = ["fetch", "node"] as const;

export const callerOver =
  (http: TransportOptions["http"]): typeof caller =>
  (port, tls, more) =>
    caller(port, tls, { http, ...more });
