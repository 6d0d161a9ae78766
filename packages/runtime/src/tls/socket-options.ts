import { constants } from "node:crypto";
import { type ConnectionOptions, createSecureContext } from "node:tls";
import { messageOf } from "../error.js";
import { asNodeContents, loadIdentity } from "./identity.js";
import { type TlsOptions, tlsError } from "./options.js";

/** Old Java's DHE groups are too small for OpenSSL at any security level. */
const LEGACY = {
  minVersion: "TLSv1",
  ciphers: "DEFAULT:!DHE@SECLEVEL=0",
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT as number,
} as const;

/** Everything about a TLS socket but how the server is checked. */
export async function socketOptions(tls: TlsOptions): Promise<Pick<ConnectionOptions, "secureContext">> {
  const identity = await loadIdentity(tls);
  try {
    const ca = tls.ca === undefined ? undefined : asNodeContents(tls.ca);
    return { secureContext: createSecureContext({ ...identity, ca, ...(tls.legacy ? LEGACY : {}) }) };
  } catch (cause) {
    const remedy = "Make a new one on the appliance, or opt in to old TLS with tls.legacy (--legacy-tls).";
    throw tlsError(
      "settings",
      `The client certificate is too weak for current TLS (${messageOf(cause)}). ${remedy}`,
      cause,
    );
  }
}
