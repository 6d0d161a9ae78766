import { expect, test } from "vitest";
import { sh } from "./shell.js";

test("the demo runs to its end", async () => {
  expect(await sh(".", "node --import tsx tools/demo.ts")).toMatch(
    /Generated \d+ packages[\s\S]*2 of 2 outlets done[\s\S]*power cycle on node-1/,
  );
});
