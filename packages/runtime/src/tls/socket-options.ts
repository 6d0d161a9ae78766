import { constants } from "node:crypto";
import { type ConnectionOptions, createSecureContext } from "node:tls";
import { messageOf } from "../error.js";
import { asNodeContents, loadIdentity } from "./identity.js";
import { type FileContents, type TlsOptions, tlsError } from "./options.js";
import { readCertificate } from "./pin.js";

/**
 * The settings for `legacy`. DHE is off, as old Java's groups are too small at any OpenSSL security level.
 */
const LEGACY = {
  minVersion: "TLSv1",
  ciphers: "DEFAULT:!DHE@SECLEVEL=0",
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT as number,
} as const;

/** Checks a CA file and returns it as PEM. Node would silently take any other file for an empty list. */
function authorities(ca: FileContents): string | Buffer {
  const first = readCertificate("The CA certificate", ca, "Give the authority's certificate.");
  const contents = asNodeContents(ca);
  return contents.includes("-----BEGIN") ? contents : first.toString();
}

/**
 * Loads the identity and the authorities for a TLS socket. `byAuthority` says that the authorities will judge
 * the server.
 */
export async function socketOptions(
  tls: TlsOptions,
  { byAuthority = false }: { byAuthority?: boolean } = {},
): Promise<Pick<ConnectionOptions, "secureContext">> {
  const identity = await loadIdentity(tls, byAuthority);
  // Without a list, Node loads its own, which takes longer than the handshake.
  const byDefault = byAuthority ? undefined : [];
  const ca = tls.ca === undefined ? byDefault : authorities(tls.ca);
  try {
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
