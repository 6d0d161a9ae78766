import { cpSync } from "node:fs";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { openSnapshot } from "@ccsg/snapshots";
import { expect, onTestFinished, test } from "vitest";
import { writeInvented } from "../../../../tools/matrix/fixtures.js";
import { withholdService, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { RECONSTRUCTION } from "../../../../tools/testing/reconstruction/files.js";
import { gen } from "../../test/gen.js";

test("compat exits with 1 at the level that --fail-on names", async () => {
  const breaking = await writeInvented("99.0.0", folderWith());
  const renamed = [...(await openSnapshot("1.2.0")).files].map(([name, text]) => [
    name,
    text.replaceAll("URLObject", "Link"),
  ]);
  const warned = folderWith(Object.fromEntries(renamed));
  const status = async (...args) => (await gen(["compat", join(RECONSTRUCTION, "1.2.0"), ...args])).status;
  expect([
    await status(breaking),
    await status(warned),
    await status(warned, "--fail-on", "warning"),
  ]).toEqual([1, 0, 1]);
});

test("compat judges the version number only between captures", async () => {
  const real = writeFirmware(folderWith());
  const compare = async (old) => JSON.parse((await gen(["compat", old, real, "--format", "json"])).out);
  expect(await compare(join(RECONSTRUCTION, "1.1.0"))).toMatchObject({
    reconstructed: ["from"],
    note: expect.stringContaining("1.1.0, is a reconstruction"),
  });
  expect(await compare(writeFirmware(folderWith(), "1.1.0", []))).toMatchObject({
    reconstructed: [],
    note: expect.stringContaining("understates"),
  });
});

test("a folder is looked for in the run's working directory, and a version in its CCSG_SNAPSHOTS", async () => {
  const cwd = folderWith();
  writeFirmware(join(cwd, "saved"));
  expect((await gen(["compat", "1.2.0", "saved/1.2.0"], {}, cwd)).out).toContain("labelNode");
  cpSync(join(RECONSTRUCTION, "1.1.0"), join(cwd, "store/1.1.0"), { recursive: true });
  expect(await gen(["compat", "1.1.0", "1.2.0"], { CCSG_SNAPSHOTS: "store" }, cwd)).toMatchObject({
    status: 2,
    err: expect.stringContaining("The stored versions are 1.1.0."),
  });
});

test("a service that is gone in the same version may only be starting, and compat says so", {
  tags: ["slow"],
}, async () => {
  const sim = await startSimulator();
  onTestFinished(sim.close);
  withholdService(sim, "NodeManagement");
  const flags = ["--host", `http://${sim.host}:${sim.wsdlPort}`, "--api-version", "1.2.0"];
  expect((await gen(["compat", ...flags], { HOME: folderWith() }, folderWith())).err).toMatch(
    /^warning: NodeManagement.* is starting/,
  );
});
