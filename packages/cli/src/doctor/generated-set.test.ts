import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { moveNamespace, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { differences } from "./generated-set.js";

const differencesFrom = async (source) => differences(await describeSet(await openSnapshot(source)));

test.each(["1.0.0", "1.1.0"])("the set fits API %s, which lacks only what came later", async (version) => {
  expect(await differencesFrom(version)).toEqual([]);
});

test("the set does not fit a service that has moved", async () => {
  const firmware = writeFirmware(folderWith(), "1.2.0", [moveNamespace("UserManagement")]);
  expect(await differencesFrom(firmware)).toContainEqual(
    expect.objectContaining({ id: "namespace-changed", service: "user" }),
  );
});
