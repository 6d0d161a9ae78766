import { generateKeyPairSync, X509Certificate } from "node:crypto";
import forge from "node-forge";

const { asn1, pki } = forge;
const DAY_MS = 86_400_000;

/** A self-signed certificate and its key, both PEM. */
export interface Identity {
  readonly cert: string;
  readonly key: string;
  readonly der: Buffer;
  readonly fingerprint: string;
}

export function makeIdentity(commonName: string): Identity {
  const pair = generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
  const certificate = pki.createCertificate();
  const name = [{ name: "commonName", value: commonName }];
  certificate.publicKey = pki.publicKeyFromPem(pair.publicKey);
  certificate.serialNumber = "01";
  certificate.validity.notBefore = new Date(Date.now() - DAY_MS);
  certificate.validity.notAfter = new Date(Date.now() + DAY_MS);
  certificate.setSubject(name);
  certificate.setIssuer(name);
  certificate.sign(pki.privateKeyFromPem(pair.privateKey), forge.md.sha256.create());
  const cert = pki.certificateToPem(certificate);
  const { raw, fingerprint256 } = new X509Certificate(cert);
  return { cert, key: pair.privateKey, der: raw, fingerprint: fingerprint256 };
}

const bytesOf = (node: forge.asn1.Asn1): Buffer => Buffer.from(asn1.toDer(node).getBytes(), "binary");

function store({ cert, key }: Identity, passphrase: string, algorithm: "aes256" | "3des"): forge.asn1.Asn1 {
  return forge.pkcs12.toPkcs12Asn1(pki.privateKeyFromPem(key), pki.certificateFromPem(cert), passphrase, {
    algorithm,
  });
}

export function toPkcs12(identity: Identity, passphrase: string): Buffer {
  return bytesOf(store(identity, passphrase, "aes256"));
}

const child = (node: forge.asn1.Asn1, ...path: number[]): forge.asn1.Asn1 =>
  path.reduce((parent, at) => parent.value[at] as forge.asn1.Asn1, node);
const primitive = (type: forge.asn1.Type, value: string): forge.asn1.Asn1 =>
  asn1.create(asn1.Class.UNIVERSAL, type, false, value);
const sequence = (...items: forge.asn1.Asn1[]): forge.asn1.Asn1 =>
  asn1.create(asn1.Class.UNIVERSAL, asn1.Type.SEQUENCE, true, items);
const oid = (id: string): forge.asn1.Asn1 => primitive(asn1.Type.OID, asn1.oidToDer(id).getBytes());
const integer = (value: number): forge.asn1.Asn1 =>
  primitive(asn1.Type.INTEGER, asn1.integerToDer(value).getBytes());

const DATA = "1.2.840.113549.1.7.1";
const ENCRYPTED_DATA = "1.2.840.113549.1.7.6";
const SHA1_WITH_40_BIT_RC2 = "1.2.840.113549.1.12.1.6";
const ROUNDS = 2048;

/**
 * The layout that old Java writes: the key under 3DES, the certificate under 40-bit RC2. forge
 * leaves certificates in the clear, so this encrypts them and renews the MAC.
 */
export function toLegacyPkcs12(identity: Identity, passphrase: string): Buffer {
  const derive = (salt: string, purpose: number, length: number): forge.util.ByteStringBuffer =>
    forge.pkcs12.generateKey(passphrase, forge.util.createBuffer(salt), purpose, ROUNDS, length);
  const pfx = store(identity, passphrase, "3des");
  const payload = child(pfx, 1, 1, 0);
  const safes = asn1.fromDer(payload.value as string);

  const salt = forge.random.getBytesSync(8);
  const cipher = forge.rc2.createEncryptionCipher(derive(salt, 1, 5).getBytes(), 40);
  cipher.start(derive(salt, 2, 8).getBytes());
  cipher.update(forge.util.createBuffer(child(safes, 0, 1, 0).value as string));
  cipher.finish();
  const content = sequence(
    oid(DATA),
    sequence(oid(SHA1_WITH_40_BIT_RC2), sequence(primitive(asn1.Type.OCTETSTRING, salt), integer(ROUNDS))),
    asn1.create(asn1.Class.CONTEXT_SPECIFIC, 0, false, cipher.output.getBytes()),
  );
  const encrypted = asn1.create(asn1.Class.CONTEXT_SPECIFIC, 0, true, [sequence(integer(0), content)]);
  payload.value = asn1.toDer(sequence(sequence(oid(ENCRYPTED_DATA), encrypted), child(safes, 1))).getBytes();

  const mac = forge.hmac.create();
  mac.start("sha1", derive(child(pfx, 2, 1).value as string, 3, 20));
  mac.update(payload.value);
  child(pfx, 2, 0, 1).value = mac.digest().getBytes();
  return bytesOf(pfx);
}
