import type { Field } from "@ccsg/runtime";
import { expect, test } from "vitest";
import type { Names } from "./names.js";
import { fieldType } from "./types.js";

test.each<[Partial<Field>, string, string]>([
  [{ nillable: true, keepsNil: true }, "(bigint | null)[]", "readonly (bigint | null)[] | null"],
  [{ nillable: true }, "bigint[]", "readonly bigint[] | null"],
  [{ keepsNil: true }, "bigint[]", "readonly bigint[]"],
])("a list's items can be null only where nil is allowed and kept: %j", (rules, output, input) => {
  const field: Field = { name: "v", type: "long", maxOccurs: "unbounded", ...rules };
  expect(fieldType(field, "output", {} as Names)).toBe(output);
  expect(fieldType(field, "input", {} as Names)).toBe(input);
});
