import { constants } from "node:crypto";
import { type ConnectionOptions, createSecureContext } from "node:tls";
import { messageOf } from "../error.js";
import { asNodeContents, loadIdentity } from "./identity.js";
import { type FileContents, type TlsOptions, tlsError } from "./options.js";
import { readCertificate } from "./pin.js";

/** Old Java's DHE groups are too small for OpenSSL at any security level. */
const LEGACY = {
  minVersion: "TLSv1",
  ciphers: "DEFAULT:!DHE@SECLEVEL=0",
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT as number,
} as const;

/** Node would take a file that is not PEM for an empty list, without a word. */
function authorities(ca: FileContents): string | Buffer {
  const first = readCertificate("The CA certificate", ca, "Give the authority's certificate.");
  const contents = asNodeContents(ca);
  return contents.includes("-----BEGIN") ? contents : first.toString();
}

/** The identity and the authorities for a TLS socket. `byAuthority` says that these will judge the server. */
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
