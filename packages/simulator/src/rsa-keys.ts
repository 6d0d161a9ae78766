import { generateKeyPair, type KeyPairKeyObjectResult } from "node:crypto";
import { promisify } from "node:util";

export const makeRsaKeys = (): Promise<KeyPairKeyObjectResult> =>
  promisify(generateKeyPair)("rsa", { modulusLength: 2048 });
