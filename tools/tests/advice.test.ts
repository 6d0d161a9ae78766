import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SOURCES } from "../testing/sources.js";

test("a published package advises pnpm only where it writes into the checkout", () => {
  const sources = SOURCES.filter((path) => !path.endsWith(".test.ts"));
  const withoutComments = (path) => readFileSync(path, "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, "");
  expect(sources.filter((path) => withoutComments(path).includes("pnpm"))).toEqual([
    "generators/sdk/src/output/checkout.ts",
  ]);
});
