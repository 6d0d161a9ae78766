import { join } from "node:path";
import { expect, test } from "vitest";
import {
  DIFFERENT,
  insertBefore,
  installFirmware,
  moveNamespace,
  withholdWsdl,
  writeFirmware,
} from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsg, ccsgWith, file, folder, sim } = await ccsgOnSimulator();

test("call reaches an operation that is newer than the cache, and fills in its session", async () => {
  expect((await ccsg("nodes")).status).toBe(0);
  await installFirmware(sim, writeFirmware(folderWith()));
  expect(await ccsg("call", "node", "labelNode", '{"String_2":"a"}', "--session", "String_1")).toEqual({
    status: 0,
    out: "true\n",
    err: "",
  });
  expect(called("labelNode")).toMatchObject([
    { String_1: called("signOff").at(-1).sessionID, String_2: "a" },
  ]);
  expect((await ccsg("call", "node", "labelNode", "--help")).out).toMatch(/String_3.*--session String_1/s);
  expect(await ccsg("call", "node", "getNodeByName", "--session", "name")).toMatchObject({
    status: 2,
    err: expect.stringContaining("leave out --session"),
  });
});

test("a warm cache needs no WSDL, and without either the bundled set is named", async () => {
  await installFirmware(sim, writeFirmware(folderWith()));
  await ccsg("devices");
  withholdWsdl(sim);
  expect(await ccsg("devices")).toMatchObject({ status: 0, err: "" });
  expect(await ccsgWith({ env: { XDG_CACHE_HOME: join(folder, "cold") } })("devices")).toMatchObject({
    status: 2,
    err: expect.stringMatching(/^warning: .*the bundled set is used/),
  });
});

test("doctor fails where power cannot work, and the overlay that it prints mends that", async () => {
  const firmware = writeFirmware(folderWith(), "1.2.0", [
    ...DIFFERENT,
    moveNamespace("NodeManagement"),
    insertBefore("NodeManagement", "setNodePower", "String_4", "boolean_9", "boolean"),
  ]);
  await installFirmware(sim, firmware);
  const { status, out } = await ccsg("doctor");
  expect(out).toMatch(/FAIL +power .*\nok +reports .*\nok +users /);
  expect(status).toBe(1);

  const overlayFile = file("mine.json", out.slice(out.indexOf("\n{")));
  await installFirmware(sim, firmware, { overlayFile });
  expect(await ccsg("doctor", "--overlay", overlayFile)).toMatchObject({
    status: 0,
    out: expect.stringMatching(/warn +WSDL fit .*ccsg-gen --host HOST --out DIR/),
  });
  expect((await ccsg("power", "off", "node-1", "--yes", "--overlay", overlayFile)).status).toBe(0);
  expect(called("setNodePower")).toMatchObject([{ nodeName: "node-1", powerOperation: "power off" }]);
});

test("doctor reports drift and a service that does not understand", async () => {
  await installFirmware(sim, writeFirmware(folderWith()));
  const { snapshot } = sim.appliance;
  // The simulator serves the first firmware's WSDL, and answers calls as the second one.
  await installFirmware(
    sim,
    writeFirmware(
      folderWith(),
      "1.2.0",
      DIFFERENT.filter(
        ([service, from]) => service !== "DeviceManagement" && !`${from}`.includes("NodeData"),
      ),
    ),
  );
  Object.assign(sim.appliance, { snapshot });
  const { status, out } = await ccsg("doctor");
  expect(out).toMatch(/FAIL +device service[\s\S]*warn +drift +node\.getNodeByName .*rack/);
  expect(status).toBe(1);
});
