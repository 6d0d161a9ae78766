import { expect, test } from "vitest";
import { excelLines } from "./csv.js";
import { createPrinter, fieldLayout, formatOf } from "./formats.js";

test("JSON in batches is what JSON.stringify gives for the whole", async () => {
  for (const batches of [[[]], [[{ a: "x\ny" }], [], [{ a: 1 }, { a: null }]]]) {
    const printer = await createPrinter({ isTerminal: false }, "json", fieldLayout(["a"]));
    const text = batches.map((items) => printer.batch(items)).join("") + printer.end();
    expect(text).toBe(`${JSON.stringify(batches.flat(), null, 2)}\n`);
  }
  expect(() => formatOf({ format: "csv", json: true })).toThrow("not both");
});

test.each([
  ["007", '"=""007"""'],
  ["1E5", '"=""1E5"""'],
  ["MAR-1", '"=""MAR-1"""'],
  ["123456789012345678", '"=""123456789012345678"""'],
  ["+49 30 1234", '"=""+49 30 1234"""'],
  ["=1+1", "'=1+1"],
  ["-2+cmd", "'-2+cmd"],
  ["a\nb", '"a\nb"'],
  ["42", "42"],
  ["192.0.2.1", "192.0.2.1"],
  ["node-1", "node-1"],
  [new Date("2026-12-01T08:00:01.5Z"), "2026-12-01 08:00:01"],
])("Excel gets %j as %j", async (cell, expected) => {
  expect((await excelLines(false, "en-US"))([[cell, 7]])).toBe(`${expected},7\r\n`);
});

test("Excel gets semicolons where numbers have a decimal comma", async () => {
  expect((await excelLines(false, "de-DE"))([["a,b", "c;d"]])).toBe('a,b;"c;d"\r\n');
});
