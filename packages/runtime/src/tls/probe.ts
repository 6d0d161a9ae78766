import type { X509Certificate } from "node:crypto";
import type { Socket } from "node:net";
import { Duplex } from "node:stream";
import { TLSSocket } from "node:tls";
import { CcsgError } from "../error.js";
import type { Address } from "../transport/address.js";
import { parseProxy } from "../transport/proxy.js";
import { openTunnel } from "../transport/tunnel.js";
import { startTls } from "./handshake.js";
import type { TlsOptions } from "./options.js";
import { socketOptions } from "./socket-options.js";

/** How long to wait after the handshake. A server that refuses the client may hang up only then. */
const LINGER_MS = 400;
/** The wait is counted in steps, so that a busy process does not use it all up without reading the socket. */
const LINGER_STEP_MS = 25;
const PROBE_TIMEOUT_MS = 10_000;

/** How far a TLS handshake got. */
export interface Probe {
  /** Whether the TCP port took the connection. */
  connected: boolean;
  /** The server's certificate, which has not been verified. It is known even if the client is refused. */
  certificate?: X509Certificate;
  /** The TLS version that was agreed on, such as `TLSv1.2`. */
  protocol?: string;
  /** Whether the handshake finished and the server kept the connection open. */
  accepted: boolean;
  /** What ended the attempt. It is a `CcsgError` if the proxy or its URL is at fault. */
  error?: Error & { code?: string };
}

/**
 * Makes a TLS handshake to learn how far it gets. It sends no request, does not verify the server, and gives
 * up after 10 seconds.
 *
 * A failed connection is reported in the result. The promise rejects if the files in `tls` cannot be loaded.
 */
export async function probeTls(address: Address, tls: TlsOptions, proxy?: string): Promise<Probe> {
  const options = await socketOptions(tls);
  const probe: Probe = { connected: false, accepted: false };
  const ended = new AbortController();
  return new Promise((resolve) => {
    const finish = (outcome: Partial<Probe>): void => {
      clearTimeout(timer);
      resolve({ ...probe, ...outcome });
      ended.abort();
    };
    const timeOut = (): void => {
      const message = `The proxy gave no connection to ${address.authority} in time. Check host, port and the proxy.`;
      const error = proxy && !probe.connected ? new CcsgError("timeout", message) : new Error("timed out");
      finish({ error: Object.assign(error, { code: "ETIMEDOUT" }) });
    };
    let timer = setTimeout(timeOut, PROBE_TIMEOUT_MS);

    const linger = (ms: number): void => {
      if (ms > 0) timer = setTimeout(linger, LINGER_STEP_MS, ms - LINGER_STEP_MS);
      else finish({ accepted: true });
    };

    const shakeHands = (tunnel?: Socket): void => {
      const socket = startTls(address, {
        ...options,
        socket: tunnel,
        signal: ended.signal,
        rejectUnauthorized: false,
      });
      const look = (): void => {
        probe.certificate ??= socket.getPeerX509Certificate();
        probe.protocol = socket.getProtocol() ?? probe.protocol;
      };
      probe.connected = tunnel !== undefined;
      socket.on("connect", () => {
        probe.connected = true;
      });
      // This is the only event between the server's certificate and its verdict on ours. No key is read.
      socket.on("keylog", look);
      socket.on("secureConnect", () => {
        look();
        clearTimeout(timer);
        linger(LINGER_MS);
      });
      socket.on("error", (error) => finish({ error }));
      socket.on("close", () => finish({}));
      socket.resume();
    };
    Promise.resolve(proxy)
      .then(parseProxy)
      .then((server) => server && openTunnel(server, address, ended.signal))
      .then(shakeHands)
      .catch((error) => finish({ error }));
  });
}

/** Returns the client's own certificate from `pfx` or `cert`, or `undefined` if there is none. */
export async function clientCertificateOf(tls: TlsOptions): Promise<X509Certificate | undefined> {
  const idle = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() });
  const socket = new TLSSocket(idle as never, await socketOptions(tls));
  try {
    return socket.getX509Certificate();
  } finally {
    socket.destroy();
  }
}
