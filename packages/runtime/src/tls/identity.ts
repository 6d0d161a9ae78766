import { createPrivateKey } from "node:crypto";
import { createSecureContext } from "node:tls";
import { codeOf, messageOf } from "../error.js";
import { withRequire } from "../interop/with-require.js";
import { refuseJavaKeystore } from "./keystore.js";
import { CONTENTS_NOT_PATH, type FileContents, type TlsOptions, tlsError } from "./options.js";

/** The client's certificate and key, in a form that Node accepts. */
export interface Identity {
  readonly pfx?: Buffer;
  readonly cert?: string | Buffer;
  readonly key?: string | Buffer;
  readonly passphrase?: string;
}

export const asNodeContents = (contents: FileContents): string | Buffer =>
  typeof contents === "string" ? contents : Buffer.from(contents);

const wrongPassphrase = (what: string, cause: unknown): Error =>
  tlsError(
    "passphrase",
    `The passphrase for the client's ${what} is wrong or missing. Set tls.passphrase (CCSG_PFX_PASSPHRASE) to the keystore password that the certificate was made with.`,
    cause,
  );

/**
 * Loads the client's certificate and key. Node trusts every CA that it finds in a `.p12` file, so `asPem`
 * unpacks the file and gives Node only PEM.
 */
export async function loadIdentity(
  { pfx, cert, key, passphrase }: TlsOptions,
  asPem: boolean,
): Promise<Identity> {
  refuseJavaKeystore("The client certificate", pfx ?? cert, "identity");
  if (pfx) {
    const file = Buffer.from(pfx);
    return nodeCanOpen(file, passphrase) && !asPem
      ? { pfx: file, passphrase }
      : unpack(file, passphrase ?? "");
  }
  if (!cert || !key) return {};
  const identity = { cert: asNodeContents(cert), key: asNodeContents(key), passphrase };
  try {
    createSecureContext({ ...identity, ...TRIAL });
    return identity;
  } catch (cause) {
    if (isLocked(identity.key, passphrase)) throw wrongPassphrase("key", cause);
    const remedy = typeof cert === "string" ? CONTENTS_NOT_PATH : "A .p12 file goes in tls.pfx (--pfx).";
    const message = /mismatch/.test(messageOf(cause))
      ? "The client key does not belong to the client certificate. Use the pair that was made together."
      : `The client certificate or key is not PEM (${messageOf(cause)}). ${remedy}`;
    throw tlsError("settings", message, cause);
  }
}

/**
 * Whether a key is encrypted and the passphrase does not open it. OpenSSL's message does not tell, because
 * one wrong passphrase in 256 gets past the padding check.
 */
function isLocked(key: string | Buffer, passphrase: string | undefined): boolean {
  try {
    createPrivateKey({ key, passphrase: passphrase ?? "" });
    return false;
  } catch {
    return key.includes("ENCRYPTED");
  }
}

/**
 * The options for a trial load. A key's strength is judged later, when it is known whether `legacy` is on.
 * The list of authorities is empty because Node's own are slow to load.
 */
const TRIAL = { ciphers: "DEFAULT@SECLEVEL=0", ca: [] };

/**
 * Whether Node can open a `.p12` file. It cannot open RC2, which old Java writes and OpenSSL 3 dropped. Any
 * other failure is thrown.
 */
function nodeCanOpen(pfx: Buffer, passphrase: string | undefined): boolean {
  try {
    createSecureContext({ pfx, passphrase, ...TRIAL });
    return true;
  } catch (cause) {
    if (/mac verify failure/.test(messageOf(cause))) throw wrongPassphrase(".p12 file", cause);
    if (codeOf(cause) === "ERR_CRYPTO_UNSUPPORTED_OPERATION") return false;
    const message = `The client certificate is not a PKCS#12 file (${messageOf(cause)}). Use the .p12 file as the appliance saved it.`;
    throw tlsError("settings", message, cause);
  }
}

async function unpack(pfx: Buffer, passphrase: string): Promise<Identity> {
  const { unpackPkcs12 } = await withRequire(() => import("./pkcs12.js"));
  try {
    return unpackPkcs12(pfx, passphrase);
  } catch (error) {
    // forge's own errors can carry the file's contents.
    const cause = new Error(messageOf(error));
    if (/password/i.test(cause.message)) throw wrongPassphrase(".p12 file", cause);
    const message = `The .p12 file cannot be read (${cause.message}). Convert it to PEM with \`openssl pkcs12 -legacy\`.`;
    throw tlsError("settings", message, cause);
  }
}
