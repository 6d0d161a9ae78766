import { expect, test } from "vitest";
import { createTable } from "./table.js";

const ROW = ["2026-12-01T08:00:00.000Z", "Power off on 東京-1 by ann"];

test.each([
  [undefined, ["TIME                      MESSAGE", `${ROW.join("  ")}`]],
  [40, ["TIME                      MESSAGE", `${ROW[0]}  Power off on`, `${" ".repeat(26)}東京-1 by ann`]],
  [
    22,
    [
      "TIME           MESSAGE",
      "2026-12-01T08  Power",
      ":00:00.000Z    off on",
      "               東京-1",
      "               by ann",
    ],
  ],
])("a width of %s wraps text first, and breaks a word last", async (width, lines) => {
  expect(await createTable(["TIME", "MESSAGE"], width)([ROW])).toBe(`${lines.join("\n")}\n`);
});
