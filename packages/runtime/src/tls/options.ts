import { CcsgError, type TlsProblem } from "../error.js";

/** A file's contents, not its path. */
export type FileContents = string | Uint8Array;

export const CONTENTS_NOT_PATH = "Give the file's contents, not its path.";

/**
 * The client's certificate, and the way to trust the server. Give files as their contents, not as paths.
 *
 * Choose one way to trust the server: a pin (`serverCertificate` or `fingerprint`), `ca` or
 * `insecureSkipServerVerification`. With none of them, Node's own authorities judge the server.
 */
export interface TlsOptions {
  /** The client's PKCS#12 (`.p12`) file, as the appliance saves it. Legacy RC2 files work too. */
  readonly pfx?: Uint8Array | undefined;
  /** The passphrase of `pfx`, or of an encrypted `key`. */
  readonly passphrase?: string | undefined;
  /** The client certificate in PEM. Give it with `key`, in place of `pfx`. */
  readonly cert?: FileContents | undefined;
  /** The private key of `cert`, in PEM. */
  readonly key?: FileContents | undefined;
  /** Trusts exactly this server certificate (PEM or DER), whatever its name and dates. */
  readonly serverCertificate?: FileContents | undefined;
  /** Trusts exactly the server certificate with this SHA-256 fingerprint, given with or without colons. */
  readonly fingerprint?: string | undefined;
  /**
   * Trusts only certificates that this authority signed for the host's name. It is one certificate in DER, or
   * one or more in PEM.
   */
  readonly ca?: FileContents | undefined;
  /** Allows TLS 1.0 and old ciphers, for old firmware. @defaultValue false */
  readonly legacy?: boolean | undefined;
  /** Trusts any server. Whoever is on the network path can then read the password. @defaultValue false */
  readonly insecureSkipServerVerification?: boolean | undefined;
}

export function tlsError(tlsProblem: TlsProblem, message: string, cause?: unknown): CcsgError {
  return new CcsgError("tls", message, { tlsProblem, cause });
}

/**
 * Whether the settings have neither an identity nor a way to trust the server. Node then checks the server,
 * just as it does when there are no settings.
 */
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
