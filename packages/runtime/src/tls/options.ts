import { CcsgError, type TlsProblem } from "../error.js";

/** A file's contents, not its path. */
export type FileContents = string | Uint8Array;

export const CONTENTS_NOT_PATH = "Give the file's contents, not its path.";

export interface TlsOptions {
  /** The client's PKCS#12 (`.p12`) file, as the appliance saves it. Legacy RC2 files work too. */
  readonly pfx?: Uint8Array | undefined;
  /** Opens `pfx`, or an encrypted `key`. */
  readonly passphrase?: string | undefined;
  /** The client certificate in PEM, with `key`, in place of `pfx`. */
  readonly cert?: FileContents | undefined;
  readonly key?: FileContents | undefined;
  /** Trusts exactly this server certificate (PEM or DER), whatever its name and dates. */
  readonly serverCertificate?: FileContents | undefined;
  /** Trusts exactly the server certificate with this SHA-256 fingerprint. */
  readonly fingerprint?: string | undefined;
  /** Trusts only what this authority (DER, or one or more in PEM) signed for the host's name. */
  readonly ca?: FileContents | undefined;
  /** Allows TLS 1.0 and old ciphers, for old firmware. */
  readonly legacy?: boolean | undefined;
  /** Trusts any server. Whoever is on the network path can then read the password. */
  readonly insecureSkipServerVerification?: boolean | undefined;
}

export function tlsError(tlsProblem: TlsProblem, message: string, cause?: unknown): CcsgError {
  return new CcsgError("tls", message, { tlsProblem, cause });
}

/** Settings with neither an identity nor a way to trust the server leave the check to Node, as none do. */
export const isBlank = ({ pfx, cert, serverCertificate, fingerprint, ca }: TlsOptions): boolean =>
  [pfx, cert, serverCertificate, fingerprint, ca].every((setting) => setting === undefined);

/** Catches settings that contradict each other, before anything is loaded or sent. */
export function checkTlsOptions(tls: TlsOptions, protocol: string): void {
  const { pfx, cert, key, serverCertificate, fingerprint, ca, insecureSkipServerVerification } = tls;
  const refuse = (message: string): never => {
    throw tlsError("settings", message);
  };
  if (protocol !== "https") refuse("TLS settings were given for a plain HTTP connection. Drop one of them.");
  if (typeof pfx === "string")
    refuse("tls.pfx takes the file's bytes, not its path. Pass readFileSync(path).");
  if (pfx && (cert || key))
    refuse("Give the client certificate as a .p12 file or as certificate and key, not both.");
  if (Boolean(cert) !== Boolean(key))
    refuse("A PEM client certificate needs both the certificate and its key.");
  const pinned = serverCertificate !== undefined || fingerprint !== undefined;
  if ([pinned, ca !== undefined, insecureSkipServerVerification].filter(Boolean).length > 1) {
    refuse(
      "Choose one way to trust the server: a pinned certificate or fingerprint, a CA, or no check at all.",
    );
  }
}
