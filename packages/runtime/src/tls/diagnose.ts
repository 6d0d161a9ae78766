import type { CcsgError } from "../error.js";
import type { Address } from "../transport/address.js";
import { type TlsOptions, tlsError } from "./options.js";
import { pinMismatch, pinOf } from "./pin.js";
import { probeTls } from "./probe.js";

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|^CERT_|ALTNAME/;
const TOO_OLD = /UNSUPPORTED_PROTOCOL|PROTOCOL_VERSION|LEGACY_RENEGOTIATION|DH_KEY_TOO_SMALL|LEGACY_SIGALG/;
const NOT_TLS = /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|RECORD_LAYER_FAILURE/;
const HUNG_UP = /^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/;

type Cause = Error & { code?: string | undefined };

function refusedClient({ authority }: Address, tls: TlsOptions, cause: Cause, proxied: boolean): CcsgError {
  const what =
    tls.pfx || tls.cert
      ? `${authority} refused the client certificate. Check that it is the one in the appliance's Web Services API entry and has not expired.`
      : `${authority} wants a client certificate, and none was given. Set tls.pfx (--pfx) to the .p12 file from the appliance's Web Services API entry.`;
  return tlsError(
    "client-certificate",
    `${what} The appliance also checks that the client's IP address is the one in that entry.${proxied ? " It sees the proxy's address." : ""}`,
    cause,
  );
}

function tooOld({ authority }: Address, cause?: Cause): CcsgError {
  const message = `${authority} offers only a TLS version or cipher that is too old. Update its firmware, or opt in to TLS 1.0 with tls.legacy (--legacy-tls).`;
  return tlsError("version", message, cause);
}

/**
 * Explains why TLS failed with a server that has never answered. It resolves to `undefined` if it finds no
 * cause in TLS.
 *
 * Java hangs up without an alert, whatever the reason. So this may make up to two more handshakes to find
 * out, and sends no request over them.
 *
 * @param cause The error with which the connection failed.
 */
export async function diagnose(
  address: Address,
  tls: TlsOptions | undefined,
  cause: Cause,
  proxy?: string,
): Promise<CcsgError | undefined> {
  const { authority } = address;
  const code = cause.code ?? "";
  if (UNTRUSTED.test(code)) {
    const message = `The server certificate of ${authority} is not trusted (${code}). A CC-SG signs its own: save it with \`ccsg trust\`. A program then pins it with tls.serverCertificate or tls.fingerprint.`;
    return tlsError("server-certificate", message, cause);
  }
  if (NOT_TLS.test(code)) {
    return tlsError(
      "handshake",
      `${authority} does not speak TLS. The appliance takes calls on port 9443.`,
      cause,
    );
  }
  if (TOO_OLD.test(code) && !tls?.legacy) return tooOld(address, cause);
  // Without TLS settings the peer is usually a mock, and a probe would go to the real host.
  if (!tls || !(HUNG_UP.test(code) || code.startsWith("ERR_SSL"))) return undefined;

  const { connected, certificate, accepted, error } = await probeTls(address, tls, proxy);
  if (accepted || !connected || error?.code === "ETIMEDOUT") return undefined;
  if (certificate) {
    const pin = pinOf(tls);
    const seen = certificate.fingerprint256;
    return pin && pin !== seen
      ? pinMismatch(authority, pin, seen)
      : refusedClient(address, tls, cause, Boolean(proxy));
  }
  if (!tls.legacy && (await probeTls(address, { legacy: true }, proxy)).certificate)
    return tooOld(address, cause);
  if (!code.startsWith("ERR_SSL")) return undefined;
  const message = `The TLS handshake with ${authority} failed (${code}). Node has no 3DES or RC4: turn on "Require AES Encryption" on the appliance.`;
  return tlsError("handshake", message, cause);
}
