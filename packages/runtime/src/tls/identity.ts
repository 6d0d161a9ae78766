import { createSecureContext } from "node:tls";
import { messageOf } from "../error.js";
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

export async function loadIdentity({ pfx, cert, key, passphrase }: TlsOptions): Promise<Identity> {
  if (pfx) return fromPkcs12(Buffer.from(pfx), passphrase);
  if (!cert || !key) return {};
  const identity = { cert: asNodeContents(cert), key: asNodeContents(key), passphrase };
  try {
    createSecureContext({ ...identity, ciphers: ANY_KEY_SIZE });
    return identity;
  } catch (cause) {
    if (/bad decrypt|interrupted or cancelled|bad password/i.test(messageOf(cause)))
      throw wrongPassphrase("key", cause);
    const remedy = typeof cert === "string" ? CONTENTS_NOT_PATH : "A .p12 file goes in tls.pfx (--pfx).";
    const message = /mismatch/.test(messageOf(cause))
      ? "The client key does not belong to the client certificate. Use the pair that was made together."
      : `The client certificate or key is not PEM (${messageOf(cause)}). ${remedy}`;
    throw tlsError("settings", message, cause);
  }
}

/** Whether a key is strong enough is judged later, when it is known whether `legacy` is on. */
const ANY_KEY_SIZE = "DEFAULT@SECLEVEL=0";

async function fromPkcs12(pfx: Buffer, passphrase: string | undefined): Promise<Identity> {
  try {
    createSecureContext({ pfx, passphrase, ciphers: ANY_KEY_SIZE });
    return { pfx, passphrase };
  } catch (cause) {
    if (/mac verify failure/.test(messageOf(cause))) throw wrongPassphrase(".p12 file", cause);
    if ((cause as { code?: string }).code === "ERR_CRYPTO_UNSUPPORTED_OPERATION") {
      return fromLegacyPkcs12(pfx, passphrase ?? "");
    }
    const message = `The client certificate is not a PKCS#12 file (${messageOf(cause)}). Use the .p12 file as the appliance saved it.`;
    throw tlsError("settings", message, cause);
  }
}

/** OpenSSL 3 dropped RC2, which old Java writes. forge is only the fallback: it fails on some AES files. */
async function fromLegacyPkcs12(pfx: Buffer, passphrase: string): Promise<Identity> {
  const { default: forge } = await import("node-forge");
  try {
    const store = forge.pkcs12.pkcs12FromAsn1(forge.asn1.fromDer(pfx.toString("binary")), false, passphrase);
    const bags = store.safeContents.flatMap((contents) => contents.safeBags);
    const key = bags.find((bag) => bag.key)?.key;
    const certificates = bags.flatMap((bag) => bag.cert ?? []);
    const own = certificates.find(({ publicKey }) => key && "n" in publicKey && publicKey.n.equals(key.n));
    if (!key || !own) throw new Error("it holds no RSA key with its certificate");
    const chain = [own, ...certificates.filter((other) => other !== own)];
    return {
      cert: chain.map((certificate) => forge.pki.certificateToPem(certificate)).join(""),
      key: forge.pki.privateKeyToPem(key),
    };
  } catch (error) {
    // forge's own errors can carry the file's contents.
    const cause = new Error(messageOf(error));
    if (/password/i.test(cause.message)) throw wrongPassphrase(".p12 file", cause);
    const message = `The .p12 file cannot be read (${cause.message}). Convert it with \`openssl pkcs12 -legacy\`.`;
    throw tlsError("settings", message, cause);
  }
}
