import { expect, test } from "vitest";
import { inputFromJson, jsonValue } from "./mapping.js";

const holding = (type, more = {}) => ({ kind: "complex", fields: () => [{ name: "it", type, ...more }] });

test.each([
  ["dateTime", "2025-03-01T13:30:00.000Z", new Date(Date.UTC(2025, 2, 1, 13, 30))],
  ["long", "9007199254740993", 9007199254740993n],
  ["base64Binary", "AQID", new Uint8Array([1, 2, 3])],
  ["double", 1.5, 1.5],
  ["double", "-INF", Number.NEGATIVE_INFINITY],
  ["float", "NaN", Number.NaN],
  ["string", "NaN", "NaN"],
  [{ kind: "list", item: "long" }, ["1", "2"], [1n, 2n]],
])("%j spelled %j goes both ways", (type, json, value) => {
  expect(inputFromJson(holding(type), { it: json })).toEqual({ input: { it: value }, issues: [] });
  expect(JSON.parse(JSON.stringify(value, jsonValue))).toEqual(json);
});

test.each([
  ["dateTime", "2025-03-01", new Date(Date.UTC(2025, 2, 1))],
  ["dateTime", "2025-03-01T14:30+01:00", new Date(Date.UTC(2025, 2, 1, 13, 30))],
  ["long", 7, 7n],
  ["hexBinary", "0aff", new Uint8Array([10, 255])],
])("an input may spell a %s as %j", (type, json, value) => {
  expect(inputFromJson(holding(type), { it: json }).input).toEqual({ it: value });
});

test.each([
  ["dateTime", "2025-02-30", "a valid ISO date"],
  ["dateTime", 20250301, "a valid ISO date"],
  ["long", 2 ** 53, "in a string"],
  ["base64Binary", "*", "bytes in base64"],
])("a %s spelled %j is an issue at its place", (type, json, words) => {
  const { issues } = inputFromJson(holding(type, { maxOccurs: 2 }), { it: [json] });
  expect(issues).toEqual([{ path: ["it", 0], message: expect.stringContaining(words) }]);
});

test("nesting without end is an issue", () => {
  const type = { kind: "complex", fields: () => [{ name: "it", type, minOccurs: 0 }] };
  const json = JSON.parse(`${'{"it":'.repeat(50_000)}{}${"}".repeat(50_000)}`);
  expect(inputFromJson(type, json).issues).toMatchObject([{ message: expect.stringContaining("nested") }]);
});
