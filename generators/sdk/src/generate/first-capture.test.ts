import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { gen } from "../../test/gen.js";

test("gen prints a stub, and the owner's names survive gen and gen --check", async () => {
  const root = folderWith();
  const { out } = await gen(["--wsdl", writeFirmware(folderWith()), "--api-version", "1.2.0", "--out", root]);
  expect(out).toContain("The first side, 1.2.0, is a reconstruction");
  const stub = /^\{[\s\S]*^\}/m.exec(out)[0].replace('"name": "String_7"', '"name": "ticket"');
  writeFileSync(join(root, "wsdl/overlay.local.json"), stub);
  expect((await gen(["--out", root])).out).not.toContain("wire names");
  expect(readFileSync(join(root, "packages/node/src/types.ts"), "utf8")).toContain("ticket?:");
  expect((await gen(["--out", root, "--check"])).out).toContain("up to date");
});
