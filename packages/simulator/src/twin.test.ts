import { createAppliance } from "@ccsg/simulator";
import { describeSet } from "@ccsg/snapshots";
import { expect, onTestFinished, test } from "vitest";
import { append, DIFFERENT, writeFirmware } from "../../../tools/testing/appliance/firmware.js";
import { site } from "../../../tools/testing/appliance/recorded.js";
import { fetchOn } from "../../../tools/testing/appliance/simulated-fetch.js";
import { folderWith } from "../../../tools/testing/folders.js";
import { connect, selectNodes } from "../../client/src/index.js";

async function clientOf(appliance) {
  const { name: username, password } = appliance.superUser;
  const api = await describeSet(appliance.snapshot);
  const cc = await connect({
    host: "ccsg.invalid",
    fetch: fetchOn(appliance),
    username,
    password,
    api,
    strict: true,
    pollMs: 5,
  });
  onTestFinished(() => cc.close());
  return cc;
}
const inventoryOf = (cc) =>
  Promise.all([
    cc.node.getNodeByName(),
    cc.device.getDevice(),
    cc.user.getAllUsers(),
    cc.category.getCategory(),
  ]);
const BOB = {
  name: "bob",
  password: "old",
  groups: ["Night shift"],
  fullName: "B & <b>",
  forcePasswordChange: true,
};

test("a twin serves the recorded WSDL and every recorded field, also those that the guide lacks", async () => {
  const optional = [
    "DeviceManagement",
    /<element name="serial" type="string" nillable="true"/,
    '<element name="serial" type="string" minOccurs="0"',
  ];
  const edits = [...DIFFERENT, append("NodeManagement", "InterfaceData", "since", "dateTime"), optional];
  const { record, appliance, rewrites } = await site({
    snapshot: writeFirmware(folderWith(), "1.3.0", edits),
    nodes: 3,
    inventory: { users: [BOB] },
  });
  appliance.inventory.nodes[1].rack = "Hall 9";
  appliance.inventory.nodes[1].interfacesData[0].since = new Date(1e12);
  rewrites.getDevice = (xml) => xml.replace(/<serial>[^<]*<\/serial>/, "");
  const twin = await createAppliance({ recording: await record({ keepNames: true }) });
  const [real, copy] = [await clientOf(appliance), await clientOf(twin)];
  const served = await inventoryOf(copy);
  expect(served).toStrictEqual(await inventoryOf(real));
  expect(served[0][1].rack).toBe("Hall 9");
  expect(served[1][0]).not.toHaveProperty("serial");
  expect(copy.apiVersion).toBe("1.3.0");
});

test("power and an import can be rehearsed on a twin with pseudonyms", async () => {
  const { record, appliance, rewrites } = await site({ nodes: 4, inventory: { users: [BOB] } });
  // The guide does not say what an outlet's type is called.
  rewrites.getNodeByName = (xml) => xml.replaceAll("Power Control - Managed Power Strip", "Steckdose");
  const twin = await createAppliance({ recording: await record(), powerJobMs: 1 });
  const cc = await clientOf(twin);
  const [, , users, [rack]] = await inventoryOf(cc);
  expect(users.map(({ name }) => name)).toEqual(["user-anon-1", "user-anon-2"]);

  const { nodes } = await selectNodes(cc, {
    categories: [{ category: rack.name, element: rack.elements[1] }],
  });
  expect(nodes.map(({ name }) => name)).toEqual(["node-anon-2", "node-anon-4"]);
  const statuses = await cc.power("node-anon-2", "power off");
  expect(statuses.map(({ availabilityAndStatus }) => availabilityAndStatus.status)).toEqual(["Down", "Down"]);
  expect(appliance.powerJobs.size).toBe(0);

  const { groups } = users[1];
  await cc.user.addUser({ user: { ...users[1], name: "ann", password: "new", groups } });
  await cc.user.editUser({ user: { ...users[1], fullName: "Edited" } });
  expect((await cc.user.getAllUsers()).slice(1)).toMatchObject([
    { fullName: "Edited" },
    { name: "ann", groups },
  ]);
});

test("a part that could not be recorded is empty, and a recording goes with no other WSDL", async () => {
  const { record, appliance } = await site();
  appliance.inject({ operation: "getDevice", fault: "Not for you." });
  const warnings = [];
  const recording = await record({ onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("no devices")]);
  expect((await createAppliance({ recording })).inventory.devices).toEqual([]);
  await expect(createAppliance({ recording, apiVersion: "1.1.0" })).rejects.toThrow(
    'does not go with "apiVersion"',
  );
  await expect(createAppliance({ recording: folderWith() })).rejects.toThrow("is not a recording");
});

test("a twin keeps what is odd about its site", async () => {
  const { record, rewrites } = await site({ nodes: 4, inventory: { users: [BOB] } });
  const nil = '<name xsi:nil="true"/>';
  rewrites.getNodeByName = (xml) =>
    xml
      .replace("node-2", "node-1")
      .replace(/<name>node-3<\/name>/, nil)
      .replace(/(.*)Power Control - Managed Power Strip/, "$1IPMI Power");
  rewrites.getAllUsers = (xml) =>
    xml
      .replace("<name>bob</name>", nil)
      .replace("<loginEnabled>true", "<loginEnabled>false")
      .replaceAll("<remoteAuthentication>false", "<remoteAuthentication>true");
  const cc = await clientOf(await createAppliance({ recording: await record({ keepNames: true }) }));
  const [nodes, , users] = await inventoryOf(cc);
  expect(nodes.map(({ name }) => name)).toEqual(["node-1", "node-1", null, "node-4"]);
  expect(users).toMatchObject([{ name: "admin", loginEnabled: false }, { name: null }]);
  expect((await cc.node.getNodePower({ nodeName: "node-4" })).powerInterfaceStatus).toHaveLength(2);
});
