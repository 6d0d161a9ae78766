import { createPrivateKey, X509Certificate } from "node:crypto";
import forge from "node-forge";

const { asn1, pki } = forge;

const derOf = (value: forge.asn1.Asn1): Buffer => Buffer.from(asn1.toDer(value).getBytes(), "binary");

function bagsOf(pfx: Buffer, passphrase: string): forge.pkcs12.Bag[] {
  const store = asn1.fromDer(pfx.toString("binary"));
  // Node has checked the MAC. Dropping it lets forge take the passphrase in the form that a cipher needs.
  store.value = (store.value as forge.asn1.Asn1[]).slice(0, 2);
  const open = (spelling: string): forge.pkcs12.Bag[] =>
    forge.pkcs12.pkcs12FromAsn1(store, false, spelling).safeContents.flatMap(({ safeBags }) => safeBags);
  try {
    return open(passphrase);
  } catch (error) {
    // For AES, forge needs the passphrase as a string of UTF-8 bytes.
    const bytes = forge.util.encodeUtf8(passphrase);
    if (bytes === passphrase) throw error;
    return open(bytes);
  }
}

/** Returns a `.p12` file's key and certificates in PEM. The key's own certificate comes first. */
export function unpackPkcs12(pfx: Buffer, passphrase: string): { cert: string; key: string } {
  const bags = bagsOf(pfx, passphrase);
  // forge parses only RSA keys and certificates, and leaves the others as ASN.1.
  const certificates = bags
    .filter(({ type }) => type === pki.oids.certBag)
    .map((bag) => new X509Certificate(bag.cert ? pki.certificateToPem(bag.cert) : derOf(bag.asn1)));
  const keyBag = bags.find(({ type }) => type !== pki.oids.certBag);
  const key =
    keyBag &&
    createPrivateKey(
      keyBag.key
        ? pki.privateKeyToPem(keyBag.key)
        : { key: derOf(keyBag.asn1), format: "der", type: "pkcs8" },
    );
  const own = key && certificates.find((certificate) => certificate.checkPrivateKey(key));
  if (!own) throw new Error("it holds no key with its certificate");
  return {
    cert: [own, ...certificates.filter((other) => other !== own)].join(""),
    key: key.export({ format: "pem", type: "pkcs8" }).toString(),
  };
}
