import { expect, test } from "vitest";
import { asShown, blocksOf } from "../testing/manual.js";
import { sh } from "./shell.js";

test("the demo prints what the README shows", async () => {
  // After an owner's capture, the demo has that appliance's version and services.
  const shown = blocksOf("README.md")[1].text.replace("7 packages for API 1.2.0", "… packages for API …");
  expect(shown).toContain("2 of 2 outlets done");
  expect(await sh(".", "node --import tsx tools/demo.ts")).toMatch(asShown(shown));
});
