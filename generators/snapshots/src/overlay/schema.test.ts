import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../tools/testing/folders.js";
import { toJson } from "../files/json.js";
import { loadOverlay } from "./overlay.js";
import { overlaySchema } from "./schema.js";

const shipped = (name) => JSON.parse(readFileSync(`wsdl/${name}`, "utf8"));
const load = (text) => loadOverlay({ overlayFile: join(folderWith({ "o.json": text }), "o.json") });
const withOperation = (op) => ({ formatVersion: 1, services: { S: { operations: { op } } } });

test("the shipped JSON Schema is current (vitest -u writes it)", async () => {
  const schema = z.toJSONSchema(overlaySchema, { io: "input", target: "draft-7" });
  await expect(toJson(schema)).toMatchFileSnapshot("../../../../wsdl/overlay.schema.json");
});

test("every key in the JSON Schema has a description", () => {
  const keys = [];
  JSON.stringify(shipped("overlay.schema.json"), (key, value) => {
    if (key === "properties") keys.push(...Object.entries(value));
    return value;
  });
  expect(keys.length).toBeGreaterThan(20);
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});

test("Ajv accepts the bundled overlay, and judges others as we do", () => {
  const accepts = new Ajv({ keywords: ["allowComments", "allowTrailingCommas"] }).compile(
    shipped("overlay.schema.json"),
  );
  const good = [
    shipped("overlay.json"),
    { $schema: "x", formatVersion: 1 },
    withOperation({ since: "v1.2", parameters: { String_7: { name: "ticket" } } }),
  ];
  const bad = [
    {},
    withOperation({ efect: "read" }),
    withOperation({ effect: "safe" }),
    withOperation({ parameters: [{ name: "a" }] }),
    withOperation({ parameters: { String_7: { name: "7up" } } }),
  ];
  for (const overlay of [...good, ...bad]) {
    const valid = good.includes(overlay);
    expect([accepts(overlay), overlaySchema.safeParse(overlay).success]).toEqual([valid, valid]);
  }
});

test("an overlay reads the same however it was saved", () => {
  const text = `{ // ours
    "$schema": "./overlay.schema.json", "formatVersion": 1,
    /* "services": 1, */
    "services": { "S": { "operations": { "op": { "doc": "Büro: http://h/*x*/,}", "since": "1.2", }, } } },
  }`;
  for (const saved of [
    text,
    `\uFEFF${text.replaceAll("\n", "\r\n")}`,
    Buffer.from(`\uFEFF${text}`, "utf16le"),
  ])
    expect(load(saved).services.S.operations.op).toEqual({ doc: "Büro: http://h/*x*/,}", since: "1.2.0" });
});

test.each([
  ['{\r\n  "formatVersion": 1\r\n  "services": {}\r\n}', "comma expected at line 3, column 3"],
  ['{ "formatVersion": 1', "close brace expected at line 1, column 21"],
  [Buffer.from('{ "doc": "Büro" }', "latin1"), "not valid utf-8. Save it as UTF-8."],
  ["// nothing", "value expected at line 1, column 11"],
  [
    '{ "formatVersion": 1, "services": { "S": {},\n "S": {} } }',
    '"S" twice in one object (line 2, column 2)',
  ],
  [
    toJson(withOperation({ parameters: { a: { nam: "b" } } })),
    /op\.parameters\.a\.nam: .*\(line 9, column 22\)/,
  ],
  [
    toJson(withOperation({ parameters: [{ name: "a", type: 1 }] })),
    /op\.parameters\.0\.type: .*string.*line 10/,
  ],
])("a fault in an overlay is named: %#", (text, message) => {
  expect(() => load(text)).toThrow(message);
});
