import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { followAppliance, snapshotFromFiles, storedForm } from "@ccsg/snapshots";
import { afterAll, expect, test } from "vitest";
import { startSimulator } from "../../../../packages/simulator/src/index.js";
import { rename, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { cacheFile, readCache, writeCache } from "./cache.js";

const sim = await startSimulator();
afterAll(sim.close);

const naming = (name) =>
  JSON.stringify({
    formatVersion: 1,
    services: {
      NodeManagementService: { operations: { getNodePower: { parameters: { String_2: { name } } } } },
    },
  });
const powerIn = ({ api }) =>
  api.services.flatMap(({ operations }) => operations).find(({ name }) => name === "getNodePower");

/** Warms a cache and marks its set, so that a test can tell the cached set from a new one. */
async function warm() {
  const root = folderWith({ "mine.json": '{"formatVersion":1}', "wsdl/.keep": "" });
  const environment = { env: { XDG_CACHE_HOME: root, CCSG_SNAPSHOTS: process.env.CCSG_SNAPSHOTS } };
  const options = {
    host: sim.host,
    port: sim.port,
    tls: sim.tls,
    root,
    environment,
    overlayFile: join(root, "mine.json"),
  };
  const cold = await followAppliance(options);
  const file = cacheFile(sim.host, sim.port, environment);
  const { linked, ...wsdl } = readCache(file);
  writeCache(file, { ...wsdl, linked: { ...linked, set: { ...linked.set, warnings: ["cached"] } } });
  return { root, file, cold, follow: (more = {}) => followAppliance({ ...options, ...more }) };
}

test("a warm cache gives the same descriptors, and the same object until the WSDL changes", async () => {
  const { follow, cold } = await warm();
  const followed = await follow();
  const spelled = ({ api }) =>
    JSON.stringify([api.services, api.wireServices], (_key, value) =>
      typeof value === "function" ? value() : value,
    );
  expect(followed).toMatchObject({ source: "cache", api: { warnings: ["cached"] } });
  expect(spelled(followed)).toBe(spelled(cold));
  const { api } = followed;
  expect(await followed.rereadApi()).toBe(api);
  expect((await followed.rereadApi("1.3.0")).apiVersion).toBe("1.3.0");
  expect([followed.api.apiVersion, (await follow()).api.apiVersion]).toEqual(["1.3.0", "1.3.0"]);
});

test.each(["mine.json", "wsdl/overlay.local.json"])("a change to %s applies at once", async (name) => {
  const { follow, root } = await warm();
  for (const parameter of ["first", "other"]) {
    writeFileSync(join(root, name), naming(parameter));
    expect(powerIn(await follow()).request.fields()[1].name).toBe(parameter);
  }
  writeFileSync(join(root, name), "{");
  await expect(follow()).rejects.toThrow("cannot be read as JSON");
});

test("a new earlier capture applies at once", async () => {
  const { follow, root } = await warm();
  const earlier = writeFirmware(folderWith(), "1.1.0", [
    rename("NodeManagement", "getNodePower", "getPower"),
  ]);
  cpSync(
    folderWith(Object.fromEntries(storedForm(await snapshotFromFiles(earlier, "1.1.0")))),
    join(root, "wsdl/1.1.0"),
    { recursive: true },
  );
  expect(powerIn(await follow()).since).toBe("1.2.0");
});

test("a damaged cache, or one without a set, costs only time", async () => {
  const { follow, file } = await warm();
  const text = readFileSync(file, "utf8");
  const { linked: _, ...wsdl } = readCache(file);
  writeFileSync(file, text.replaceAll('"effect":"write"', '"effect":"read"'));
  expect(await follow()).toMatchObject({ source: "appliance", api: { warnings: [] } });
  writeCache(file, wsdl);
  expect(await follow()).toMatchObject({ source: "cache", api: { warnings: [] } });
  expect(readCache(file).linked).toBeDefined();
});
