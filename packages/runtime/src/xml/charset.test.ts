import fc from "fast-check";
import { expect, test } from "vitest";
import { ChunkDecoder } from "./charset.js";

function attempt(decode: () => string): string | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}

test("UTF-8, whole or damaged and cut anywhere, decodes as TextDecoder has it", () => {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(..."aé東🔌\uFEFF").map((each) => Buffer.from(each)) },
    { weight: 1, arbitrary: fc.integer({ min: 0x80, max: 0xff }).map((byte) => Buffer.of(byte)) },
  );
  const outcomes = new Set<string>();
  const agrees = fc.property(fc.array(piece), fc.integer({ min: 1, max: 7 }), (pieces, size) => {
    const bytes = Buffer.concat([Buffer.from(`\uFEFF${"x".repeat(300)}`), ...pieces]);
    const decoder = new ChunkDecoder("text/xml");
    const ours = attempt(() => {
      let text = "";
      for (let at = 0; at < bytes.length; at += size) text += decoder.write(bytes.subarray(at, at + size));
      return text + decoder.end();
    });
    expect(ours).toBe(attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes)));
    outcomes.add(typeof ours);
  });
  fc.assert(agrees, { seed: 9, numRuns: 1000 });
  expect(outcomes.size).toBe(2);
});
