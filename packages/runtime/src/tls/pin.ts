import { X509Certificate } from "node:crypto";
import type { CcsgError } from "../error.js";
import { refuseJavaKeystore } from "./keystore.js";
import { CONTENTS_NOT_PATH, type FileContents, type TlsOptions, tlsError } from "./options.js";

/**
 * Rewrites a SHA-256 fingerprint as Node spells it, in upper-case pairs joined by colons. It accepts either
 * case, colons, spaces and a label such as `SHA256 Fingerprint=`.
 *
 * @throws A `CcsgError` of kind `tls` if the fingerprint does not have 64 hexadecimal digits.
 */
export function normalizeFingerprint(fingerprint: string): string {
  const digits = String(fingerprint)
    .replace(/^\s*sha-?256( fingerprint)?\s*[=:/]/i, "")
    .replace(/[\s:]/g, "");
  if (!/^[0-9a-f]{64}$/i.test(digits)) {
    throw tlsError(
      "settings",
      "The fingerprint must be a SHA-256 one: 64 hexadecimal digits, with or without colons.",
    );
  }
  return digits.toUpperCase().replace(/..(?!$)/g, "$&:");
}

/** Reads the first certificate in a PEM or DER file. `remedy` is the advice for a file that holds none. */
export function readCertificate(what: string, contents: FileContents, remedy: string): X509Certificate {
  refuseJavaKeystore(what, contents, "certificate");
  try {
    return new X509Certificate(contents);
  } catch (cause) {
    const advice = typeof contents === "string" ? CONTENTS_NOT_PATH : remedy;
    throw tlsError("settings", `${what} is neither PEM nor DER. ${advice}`, cause);
  }
}

const fingerprintOf = (certificate: FileContents): string =>
  readCertificate("The server certificate", certificate, "Use the file that `ccsg trust` saves.")
    .fingerprint256;

/**
 * Returns the SHA-256 fingerprint that the server must have, or `undefined` if none is pinned.
 *
 * @throws A `CcsgError` of kind `tls` if `serverCertificate` or `fingerprint` cannot be read, or if the two
 * disagree.
 */
export function pinOf({ serverCertificate, fingerprint }: TlsOptions): string | undefined {
  const ofFile = serverCertificate === undefined ? undefined : fingerprintOf(serverCertificate);
  const given = fingerprint === undefined ? undefined : normalizeFingerprint(fingerprint);
  if (ofFile && given && ofFile !== given) {
    throw tlsError(
      "settings",
      "The server certificate and the fingerprint do not match each other. Give one of them.",
    );
  }
  return ofFile ?? given;
}

/**
 * Makes the error for a server whose certificate is not the pinned one.
 *
 * @param authority The server's `host:port`.
 * @param pin The fingerprint that was expected.
 * @param seen The fingerprint of the server's certificate, or `undefined` if it showed none.
 */
export function pinMismatch(authority: string, pin: string, seen: string | undefined): CcsgError {
  if (seen === undefined) {
    const message = `${authority} showed no server certificate, so nothing was sent. If this is an msw 3 mock, leave out the tls option.`;
    return tlsError("server-certificate", message);
  }
  return tlsError(
    "server-certificate",
    `The server certificate of ${authority} is not the pinned one, so nothing was sent. Its fingerprint is ${seen}; expected ${pin}. ` +
      "If the appliance's certificate was replaced, confirm the new fingerprint with its administrator and run `ccsg trust` again.",
  );
}
