import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { captureSnapshot, describeSet, followAppliance, openSnapshot } from "@ccsg/snapshots";
import { afterAll, afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  append,
  DIFFERENT,
  insertBefore,
  installFirmware,
  moveNamespace,
  rename,
  withholdService,
  withholdWsdl,
  writeFirmware,
} from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { connect } from "../index.js";

const NODE = "NodeManagement";
const simulator = await startSimulator({ powerJobMs: 20 });
const { host, port, tls, username, password } = simulator;
let cache: string;

const upgrade = (edits, version) => installFirmware(simulator, writeFirmware(folderWith(), version, edits));

/** `sent` has each request's operation, and `downloads` counts the readings of the WSDL. */
async function open() {
  const seen = { sent: [], warnings: [], downloads: 0 };
  const followed = await followAppliance({
    host,
    port,
    tls,
    onWarning: (message) => seen.warnings.push(message),
    onProgress(message) {
      if (message.startsWith("Authentication")) seen.downloads++;
    },
  });
  const onXml = ({ direction, operation }) => direction === "request" && seen.sent.push(operation);
  const cc = await connect({ host, port, tls, username, password, pollMs: 10, onXml, ...followed });
  onTestFinished(() => cc.close());
  return Object.assign(seen, { cc });
}

beforeEach(async () => {
  cache = folderWith();
  vi.stubEnv("XDG_CACHE_HOME", cache);
  await installFirmware(simulator, "1.2.0");
});
afterEach(() => vi.unstubAllEnvs());
afterAll(() => simulator.close());

test("with the appliance's own API, power, reports and unknown operations work", async () => {
  const folder = writeFirmware(folderWith());
  await installFirmware(simulator, folder);
  const api = await describeSet(await openSnapshot(folder));
  await using cc = await connect({ host, port, tls, username, password, pollMs: 10, api });
  expect(cc.apiVersion).toBe("1.2.0");
  expect(await cc.power("node-1", "power cycle")).toMatchObject([{ successful: true }, { successful: true }]);
  const messages = [];
  for await (const { nodeName } of cc.reportRecords({ messageType: "Power", startDateTime: new Date(0) }))
    messages.push(nodeName);
  expect(messages).toContain("node-1");
  expect(await cc.call("node", "labelNode", { String_2: "a" }, { sessionParameter: "String_1" })).toBe(true);
  await expect(cc.call("node", "labelNode", {}, { sessionParameter: "x" })).rejects.toMatchObject({
    kind: "validation",
  });
});

test("a warm cache saves the download, and a damaged or unwritable one only costs it", async () => {
  await upgrade(DIFFERENT, "1.4.0");
  expect(await open()).toMatchObject({ downloads: 1, cc: { api: { apiVersion: "1.4.0" } } });
  expect(await open()).toMatchObject({ downloads: 0, cc: { api: { apiVersion: "1.4.0" } } });
  const file = join(cache, "ccsg", readdirSync(join(cache, "ccsg"))[0]);
  writeFileSync(file, '{"formatVersion":1,"apiVersion":"1.4.0","entries":[],"files":[]}');
  expect(await open()).toMatchObject({ downloads: 1, warnings: [] });
  vi.stubEnv("XDG_CACHE_HOME", file);
  expect(await open()).toMatchObject({ downloads: 1, warnings: [] });
});

test("another version is read again, though every call is still understood", async () => {
  await open();
  await upgrade([append(NODE, "NodeData", "rack")], "1.3.0");
  const { cc, downloads } = await open();
  expect(downloads).toBe(1);
  expect(await cc.findNode("node-1")).toHaveProperty("rack");
});

test("a read that is not understood is sent again in its new form", async () => {
  await (await open()).cc.close();
  await upgrade([moveNamespace(NODE), moveNamespace("AuthenticationAndAuthorization")]);
  const { cc, sent } = await open();
  expect(sent).toEqual(["signOn", "signOn", "getSystemInfo"]);
  await upgrade([moveNamespace("AuthenticationAndAuthorization")]);
  const warm = await open();
  expect(await warm.cc.findNode("node-1")).toMatchObject({ name: "node-1" });
  expect(warm).toMatchObject({
    downloads: 1,
    sent: ["signOn", "getSystemInfo", "getNodeByName", "getNodeByName"],
  });
  await cc.close();
});

test("a write that is not understood is not repeated, and the next one fits", async () => {
  await open();
  await upgrade([moveNamespace("CategoryManagement")]);
  const { cc, sent } = await open();
  const add = () => cc.category.addCategory({ name: "Row", node: true, device: false, type: "String" });
  await expect(add()).rejects.toThrow(/read again\. The call was not repeated/);
  expect(sent.filter((name) => name === "addCategory")).toHaveLength(1);
  expect(await add()).toBe(true);
});

test("a refusal by the service is no reason to read the WSDL", async () => {
  await open();
  const warm = await open();
  await expect(warm.cc.user.deleteUser({ userName: "nobody" })).rejects.toMatchObject({ kind: "fault" });
  expect(warm.downloads).toBe(0);
});

test("without the WSDL, the bundled set serves and is not cached", async () => {
  withholdWsdl(simulator);
  const { cc, warnings } = await open();
  expect(warnings).toEqual([expect.stringContaining("the bundled set is used")]);
  expect(await cc.findNode("node-1")).toBeDefined();
  expect(readdirSync(cache)).toEqual([]);
});

test("another major version works as far as its operations fit", async () => {
  await upgrade(
    [
      append(NODE, "setNodePower", "String_7"),
      append("AuthenticationAndAuthorization", "signOff", "String_3"),
    ],
    "2.0.0",
  );
  const { cc, sent } = await open();
  expect(await cc.findNode("node-1")).toBeDefined();
  await expect(cc.power("node-1", "power off")).rejects.toMatchObject({
    kind: "unsupported",
    message: expect.stringContaining("ccsg doctor"),
  });
  await cc.close();
  expect(sent).toEqual(["signOn", "getSystemInfo", "getNodeByName", "signOff"]);
});

test.each([
  [
    "could not be followed",
    [rename(NODE, "inProgress", "busy")],
    (cc) => cc.power("node-1", "power off"),
    /no field inProgress/,
  ],
  [
    "could not be deleted",
    [insertBefore("LoggingManagement", "deleteReport", "String_2", "int_9", "int")],
    (cc) => cc.reportRecords().next(),
    /deleteReport has no parameter/,
  ],
])("nothing is started that %s", async (_, edits, start, message) => {
  await upgrade(edits);
  const { cc, sent } = await open();
  await expect(start(cc)).rejects.toThrow(message);
  expect(sent).toEqual(["signOn", "getSystemInfo"]);
});

test("a service that an older appliance lacks says which version it needs", async () => {
  await installFirmware(simulator, "1.0.0");
  await expect((await open()).cc.device.getDevice()).rejects.toThrow(
    /needs API 1\.1\.0, and the appliance has 1\.0\.0/,
  );
});

describe("a service that answers 404", () => {
  const follow = (more = {}) => followAppliance({ host, port, tls, ...more });
  const namesIn = ({ api }) => api.services.map(({ name }) => name);

  test("once is still captured", async () => {
    withholdService(simulator, "Authentication", 1);
    expect((await captureSnapshot({ host, port, tls, apiVersion: "1.2.0" })).entries).toHaveLength(7);
  });

  test("stays known, so that a running job is still watched, until the version changes", async () => {
    await follow();
    const followed = await follow();
    const { api } = followed;
    withholdService(simulator, NODE);
    expect(await followed.rereadApi()).toBe(api);
    expect(namesIn(await follow())).toContain("node");
    await followed.rereadApi("1.3.0");
    expect(namesIn(followed)).not.toContain("node");
  });

  test("is asked for again before a call is refused, even if the cache lacks it", {
    tags: ["slow"],
  }, async () => {
    const ends = ["Authentication", "System", NODE].map((name) => withholdService(simulator, name));
    const followed = await follow();
    expect(namesIn(followed)).toEqual(["category", "device", "logging", "user"]);
    const [signsOn, tellsVersion, switches] = ends;
    signsOn();
    tellsVersion();
    await using cc = await connect({ host, port, tls, username, password, pollMs: 10, ...followed });
    switches();
    expect([cc.apiVersion, (await cc.tryPower("node-5", "suspend")).outcome]).toEqual(["1.2.0", "succeeded"]);
    expect(namesIn(await follow())).toHaveLength(7);
  });
});

test("a call that stays unknown tells why the WSDL could not be read again", async () => {
  const api = await describeSet(await openSnapshot("1.2.0"));
  const rereadApi = () => Promise.reject(new Error("The overlay is broken."));
  await using cc = await connect({ host, port, tls, username, password, api, rereadApi });
  await expect(cc.call("node", "labelNode")).rejects.toThrow(/not in API 1\.2\.0\. .*The overlay is broken/);
});
