import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFirmware } from "../../../../../tools/testing/appliance/firmware.js";
import { runNode } from "../../../../../tools/testing/commands/process.js";
import { folderWith } from "../../../../../tools/testing/folders.js";
import { RECONSTRUCTION } from "../../../../../tools/testing/reconstruction/files.js";

const gen = (...args) => runNode(["generators/sdk/bin/ccsg-gen.js", ...args]);

test("gen prints a stub, and the owner's names survive gen and gen --check", async () => {
  const out = folderWith();
  const { stdout } = await gen("--wsdl", writeFirmware(folderWith()), "--api-version", "1.2.0", "--out", out);
  expect(stdout).toContain("The first side, 1.2.0, is a reconstruction");
  const stub = /^\{[\s\S]*^\}/m.exec(stdout)[0].replace('"name": "String_7"', '"name": "ticket"');
  writeFileSync(join(out, "wsdl/overlay.local.json"), stub);
  expect((await gen("--out", out)).stdout).not.toContain("wire names");
  expect(readFileSync(join(out, "packages/node/src/types.ts"), "utf8")).toContain("ticket?:");
  expect((await gen("--out", out, "--check")).stdout).toContain("up to date");
});

test("compat judges the version number only between captures", async () => {
  const real = writeFirmware(folderWith());
  const compare = async (old) => JSON.parse((await gen("compat", old, real, "--format", "json")).stdout);
  expect(await compare(join(RECONSTRUCTION, "1.1.0"))).toMatchObject({
    reconstructed: ["from"],
    note: expect.stringContaining("1.1.0, is a reconstruction"),
  });
  expect(await compare(writeFirmware(folderWith(), "1.1.0", []))).toMatchObject({
    reconstructed: [],
    note: expect.stringContaining("understates"),
  });
});
