// Stands in for the simulator's rsa-keys.ts: see vitest.config.ts. Finding primes is what makes a key slow,
// and the tests need hundreds of keys. So each prime is paired with every other one: 21 primes give 210
// different keys. Keys that share a prime protect nothing, which is fine on loopback.

import { createPrivateKey, createPublicKey, generateKeyPairSync } from "node:crypto";

const EXPONENT = 65537n;

const toNumber = (text) => BigInt(`0x${Buffer.from(text, "base64url").toString("hex")}`);

function toText(number) {
  const hex = number.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, "hex").toString("base64url");
}

/** The inverse of `value` modulo `modulus`, by Euclid's algorithm. */
const inverse = (value, modulus) =>
  value === 1n ? 1n : modulus - (inverse(modulus % value, value) * modulus - 1n) / value;

function* primePairs() {
  const primes = [];
  for (;;) {
    // The primes of a real key are large enough, and fit the exponent.
    const { p, q } = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });
    for (const prime of [p, q].map(toNumber)) {
      for (const earlier of primes) yield [earlier, prime];
      primes.push(prime);
    }
  }
}

const pairs = primePairs();

export async function makeRsaKeys() {
  const [p, q] = pairs.next().value;
  const d = inverse(EXPONENT, (p - 1n) * (q - 1n));
  const parts = { n: p * q, e: EXPONENT, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: inverse(q % p, p) };
  const jwk = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, toText(part)]));
  const privateKey = createPrivateKey({ key: { kty: "RSA", ...jwk }, format: "jwk" });
  return { privateKey, publicKey: createPublicKey(privateKey) };
}
