import { sign } from "node:crypto";
import forge from "node-forge";
import { makeRsaKeys } from "./rsa-keys.js";

export interface Identity {
  readonly cert: string;
  readonly key: string;
}

const DAY_MS = 86_400_000;

const bytesOf = (value: forge.asn1.Asn1): Buffer => Buffer.from(forge.asn1.toDer(value).getBytes(), "binary");

/**
 * Makes a key and a certificate. Like an appliance's, it is self-signed and not made out to the host name.
 */
export async function makeIdentity(commonName: string, validDays = 365): Promise<Identity> {
  const { publicKey, privateKey } = await makeRsaKeys();
  const certificate = forge.pki.createCertificate();
  certificate.publicKey = forge.pki.publicKeyFromPem(
    publicKey.export({ type: "spki", format: "pem" }).toString(),
  );
  certificate.serialNumber = "01";
  certificate.validity.notBefore = new Date(Date.now() - DAY_MS);
  certificate.validity.notAfter = new Date(Date.now() + validDays * DAY_MS);
  certificate.setSubject([{ name: "commonName", value: commonName }]);
  certificate.setIssuer(certificate.subject.attributes);
  // Node signs, as forge's RSA in JavaScript is slow.
  const signer = {
    sign: () => sign("sha256", bytesOf(certificate.tbsCertificate), privateKey).toString("binary"),
  };
  certificate.sign(signer as unknown as forge.pki.rsa.PrivateKey, forge.md.sha256.create());
  const key = privateKey.export({ type: "pkcs8", format: "pem" }).toString();
  return { cert: forge.pki.certificateToPem(certificate), key };
}

export function toPkcs12(
  { cert, key }: Identity,
  passphrase: string,
  algorithm: "aes256" | "3des" = "aes256",
): Buffer {
  const store = forge.pkcs12.toPkcs12Asn1(
    forge.pki.privateKeyFromPem(key),
    forge.pki.certificateFromPem(cert),
    passphrase,
    { algorithm },
  );
  return bytesOf(store);
}
