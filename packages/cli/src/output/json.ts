import { jsonValue } from "@ccsg/runtime/json";

/** JSON.stringify leaves C1 and bidirectional controls as they are, and terminals act on them. */
export function toJson(value: unknown, indent?: number): string {
  const text = JSON.stringify(value ?? null, jsonValue, indent).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${text}\n`;
}
