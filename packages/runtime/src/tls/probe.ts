import type { X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import { Duplex } from "node:stream";
import { connect, TLSSocket } from "node:tls";
import type { Address } from "../transport/address.js";
import type { TlsOptions } from "./options.js";
import { socketOptions } from "./socket-options.js";

/** A server that refuses a client certificate may finish the handshake first and hang up after it. */
const LINGER_MS = 400;
const PROBE_TIMEOUT_MS = 10_000;

export interface Probe {
  /** Whether the TCP port took the connection. */
  connected: boolean;
  /** Not verified. It is known even if the server then refuses the client. */
  certificate?: X509Certificate;
  protocol?: string;
  /** The handshake finished and the server kept the connection. */
  accepted: boolean;
  error?: Error & { code?: string };
}

/** Shakes hands and sends nothing, to learn how far TLS gets. */
export async function probeTls({ host, port }: Address, tls: TlsOptions): Promise<Probe> {
  const options = await socketOptions(tls);
  return new Promise((resolve) => {
    const probe: Probe = { connected: false, accepted: false };
    const socket = connect({
      ...options,
      host,
      port,
      servername: isIP(host) ? undefined : host,
      rejectUnauthorized: false,
    });
    const finish = (outcome: Partial<Probe>): void => {
      clearTimeout(timer);
      resolve({ ...probe, ...outcome });
      socket.destroy();
    };
    const look = (): void => {
      probe.certificate ??= socket.getPeerX509Certificate();
      probe.protocol = socket.getProtocol() ?? probe.protocol;
    };
    const timedOut = Object.assign(new Error("timed out"), { code: "ETIMEDOUT" });
    let timer = setTimeout(() => finish({ error: timedOut }), PROBE_TIMEOUT_MS);
    socket.on("connect", () => {
      probe.connected = true;
    });
    // The only event between the server's certificate and its verdict on ours. The keys are not read.
    socket.on("keylog", look);
    socket.on("secureConnect", () => {
      look();
      clearTimeout(timer);
      timer = setTimeout(() => finish({ accepted: true }), LINGER_MS);
    });
    socket.on("error", (error) => finish({ error }));
    socket.on("close", () => finish({}));
    socket.resume();
  });
}

/** The client's own certificate, from whichever form it was given in. */
export async function clientCertificateOf(tls: TlsOptions): Promise<X509Certificate | undefined> {
  const idle = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() });
  const socket = new TLSSocket(idle as never, await socketOptions(tls));
  try {
    return socket.getX509Certificate();
  } finally {
    socket.destroy();
  }
}
