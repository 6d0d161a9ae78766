import { createHash } from "node:crypto";

/**
 * Hashes a text, in the form `sha256:<hex>`.
 *
 * @internal
 */
export const hashOf = (text: string): string => `sha256:${createHash("sha256").update(text).digest("hex")}`;
