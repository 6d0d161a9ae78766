import { jsonValue } from "@ccsg/runtime/json";

/**
 * Returns JSON that is safe to print. It also escapes C1 and bidirectional controls, which `JSON.stringify`
 * leaves as they are and terminals act on.
 */
export function toJson(value: unknown, indent?: number): string {
  const text = JSON.stringify(value ?? null, jsonValue, indent).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${text}\n`;
}
