import forge from "node-forge";
import { type Identity, toPkcs12 } from "../../simulator/src/certificates.js";

const { asn1 } = forge;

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
 * Makes a `.p12` file as old Java writes it, with the key under 3DES and the certificate under 40-bit RC2.
 * forge leaves certificates in the clear, so this encrypts them and renews the MAC.
 */
export function toLegacyPkcs12(identity: Identity, passphrase: string): Buffer {
  const derive = (salt: string, purpose: number, length: number): forge.util.ByteStringBuffer =>
    forge.pkcs12.generateKey(passphrase, forge.util.createBuffer(salt), purpose, ROUNDS, length);
  const pfx = asn1.fromDer(toPkcs12(identity, passphrase, "3des").toString("binary"));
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
  return Buffer.from(asn1.toDer(pfx).getBytes(), "binary");
}
