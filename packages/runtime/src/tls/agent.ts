import type { TLSSocket } from "node:tls";
import { Agent, buildConnector } from "undici";
import type { Address } from "../transport/address.js";
import type { TlsOptions } from "./options.js";
import { pinMismatch, pinOf } from "./pin.js";
import { socketOptions } from "./socket-options.js";

/** A keep-alive agent. The pin is checked before undici gets the socket, so a wrong server gets no HTTP byte. */
export async function createAgent(address: Address, tls: TlsOptions): Promise<Agent> {
  const pin = pinOf(tls);
  const connect = buildConnector({
    ...(await socketOptions(tls)),
    rejectUnauthorized: pin === undefined && !tls.insecureSkipServerVerification,
    // A resumed session shows no certificate to compare.
    maxCachedSessions: 0,
  });
  return new Agent({
    // The transport's own timeout covers these.
    headersTimeout: 0,
    bodyTimeout: 0,
    connect: (target, done) =>
      connect(target, (error, socket) => {
        if (error) return done(error, null);
        const seen = (socket as TLSSocket).getPeerX509Certificate()?.fingerprint256;
        if (pin === undefined || seen === pin) return done(null, socket);
        socket.destroy();
        done(pinMismatch(address.authority, pin, seen), null);
      }),
  });
}
