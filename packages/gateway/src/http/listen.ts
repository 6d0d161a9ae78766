import { createPrivateKey, X509Certificate } from "node:crypto";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { createServer as createSecureServer, type Server as SecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { createSecureContext } from "node:tls";
import { messageOf, parseAddress, UsageError } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";

export interface ListenOptions {
  readonly host: string;
  /** The port to listen on. 0 takes a free one. */
  readonly port: number;
  /** The gateway's own certificate and key, in PEM. */
  readonly tls?: { readonly cert: string | Buffer; readonly key: string | Buffer };
  readonly behindReverseProxy?: boolean;
  /** The path under which a proxy serves the gateway, such as `/ccsg`. */
  readonly basePath?: string;
  /** Further names that the Host header may have. */
  readonly allowedHosts?: readonly string[];
}

/** Returns a function that tells whether a host name is one of the gateway's own. */
export function ownNames({ host, tls, allowedHosts = [] }: ListenOptions): (name: string) => boolean {
  const listed = ["localhost", "127.0.0.1", "::1", host.toLowerCase(), ...allowedHosts];
  let certificate: X509Certificate | undefined;
  return (name) => {
    certificate ??= tls && new X509Certificate(tls.cert);
    return listed.includes(name) || certificate?.checkHost(name) !== undefined;
  };
}

export function requireUsable(tls: ListenOptions["tls"]): void {
  try {
    if (!tls) return;
    createSecureContext(tls);
    // `createSecureContext` accepts an empty file, and a key of another type than the certificate's.
    if (!new X509Certificate(tls.cert).checkPrivateKey(createPrivateKey(tls.key)))
      throw new Error("The key does not belong to the certificate.");
  } catch (error) {
    throw new UsageError(
      `--listen-cert and --listen-key have to be a certificate and its unencrypted key, in PEM: ${messageOf(error)}`,
    );
  }
}

function serverFor(
  { tls }: ListenOptions,
  { receiveMs }: Limits,
  listener: RequestListener,
): Server | SecureServer {
  requireUsable(tls);
  // The app refuses a missing Host itself, so that the reply has an RFC 9457 body.
  const options = { headersTimeout: receiveMs, connectionsCheckingInterval: 5000, requireHostHeader: false };
  return tls
    ? createSecureServer({ ...options, ...tls, handshakeTimeout: receiveMs }, listener)
    : createServer(options, listener);
}

export async function listen(
  options: ListenOptions,
  limits: Limits,
  listener: RequestListener,
): Promise<{ server: Server | SecureServer; url: string }> {
  const { host, port, tls, behindReverseProxy } = options;
  const { address } = await lookup(host);
  if (!/^(127\.|::1$)/.test(address) && !tls && !behindReverseProxy) {
    throw new UsageError(
      `${host} is not on loopback, and passwords would cross the network as plain text. Give --listen-cert and --listen-key, or --behind-reverse-proxy if one does the TLS.`,
    );
  }
  const server = serverFor(options, limits, listener);
  server.maxConnections = limits.maxConnections;
  await once(server.listen(port, address), "listening");
  const { authority } = parseAddress(host, (server.address() as AddressInfo).port);
  return { server, url: `${tls ? "https" : "http"}://${authority}` };
}
