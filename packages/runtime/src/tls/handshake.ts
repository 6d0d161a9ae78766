import { once } from "node:events";
import { isIP, type Socket } from "node:net";
import { type ConnectionOptions, connect, type TLSSocket } from "node:tls";
import type { Address } from "../transport/address.js";
import type { TlsOptions } from "./options.js";
import { pinMismatch, pinOf } from "./pin.js";
import { socketOptions } from "./socket-options.js";

/** Starts TLS with the server, directly or over a tunnel to it. `signal` destroys the socket. */
export function startTls(
  { host, port }: Address,
  options: ConnectionOptions & { signal: AbortSignal },
): TLSSocket {
  return connect({ ...options, host, port, servername: isIP(host) ? undefined : host });
}

export type Handshake = (
  address: Address,
  tunnel: Socket | undefined,
  signal: AbortSignal,
) => Promise<Socket>;

/**
 * Loads the TLS settings once, and returns a function that shakes hands and checks the server. It never
 * resumes a TLS session, because a resumed one shows no certificate to compare with the pin.
 */
export async function handshaker(tls: TlsOptions | undefined): Promise<Handshake> {
  const pin = tls && pinOf(tls);
  const byAuthority = pin === undefined && !tls?.insecureSkipServerVerification;
  const options = tls && { ...(await socketOptions(tls, { byAuthority })), rejectUnauthorized: byAuthority };
  return async (address, tunnel, signal) => {
    const socket = startTls(address, { ...options, socket: tunnel, signal, ALPNProtocols: ["http/1.1"] });
    // The server's refusal can arrive after the handshake, before undici listens for errors.
    socket.on("error", () => {});
    await once(socket, "secureConnect");
    if (pin === undefined) return socket;
    const seen = socket.getPeerX509Certificate()?.fingerprint256;
    if (seen === pin) return socket;
    socket.destroy();
    throw pinMismatch(address.authority, pin, seen);
  };
}
