import { generateKeyPairSync } from "node:crypto";
import { expect, test } from "vitest";
import { makeIdentity } from "../../../simulator/src/certificates.js";
import { requireUsable } from "./listen.js";

test("a key of another type than the certificate's is refused, which OpenSSL would let pass", async () => {
  const { cert, key } = await makeIdentity("gateway.example");
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  expect(() => requireUsable({ cert, key })).not.toThrow();
  expect(() => requireUsable({ cert, key: privateKey.export({ type: "pkcs8", format: "pem" }) })).toThrow(
    "The key does not belong to the certificate.",
  );
});
