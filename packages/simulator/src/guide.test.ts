import { describe, expect, test } from "vitest";
import { DIFFERENT, insertBefore, rename, writeFirmware } from "../../../tools/testing/appliance/firmware.js";
import { NAMED_BY_POSITION, powerOverlay } from "../../../tools/testing/appliance/power-overlay.js";
import { folderWith } from "../../../tools/testing/folders.js";
import { signedOn } from "../test/signed-on.js";

test("sign-on takes the plain name only, and tells a local user from a remote one", async () => {
  const users = [
    { name: "bob@AD", password: "remote", groups: [] },
    { name: "bob", password: "local", groups: [] },
    { name: "eve@example.com", password: "local", groups: [], remoteAuthentication: false },
  ];
  const { appliance, api } = await signedOn({ inventory: { users } });
  const who = (username, password) =>
    api.signOn({ username, password }).then(
      (id) => appliance.sessions.get(id).userName,
      ({ code }) => code,
    );
  expect(await who("bob", "local")).toBe("bob");
  expect(await who("bob", "remote")).toBe("bob@AD");
  expect(await who("bob@AD", "remote")).toBe("SIM_LOGIN");
  expect(await who("eve@example.com", "local")).toBe("eve@example.com");
  expect(await who("eve", "local")).toBe("SIM_LOGIN");
});

test("an Access Connection record names the node, device, port and interface", async () => {
  const { call } = await signedOn();
  await call("getInterfaceURL", { interfaceID: "1010" });
  expect((await call("runReport", { messageType: "Access Connection" })).records).toMatchObject([
    {
      nodeName: "node-2",
      deviceName: "device-1",
      portName: "Port 4",
      interfaceName: "KVM",
      interfaceType: "Out-of-Band - KVM",
    },
  ]);
});

test("every outlet has a port of its own", async () => {
  const { call } = await signedOn({ nodes: 40 });
  const ports = (await call("getNodeByName")).flatMap(({ interfacesData }) => interfacesData);
  expect(ports[1]).toMatchObject({ name: "Outlet A", portID: ".2", portName: "Port 2", portNumber: 2 });
  expect(new Set(ports.map(({ deviceName, portID }) => deviceName + portID)).size).toBe(120);
});

describe("with another WSDL", () => {
  const firmware = (edits) => writeFirmware(folderWith(), "1.2.0", edits);
  const inserted = [insertBefore("NodeManagement", "setNodePower", "String_2", "int_0", "int")];
  const job = { powerInterfaceID: ["1001"], powerOperation: "power off" };

  test("added parameters and fields in another case change nothing", async () => {
    const edits = [...DIFFERENT, rename("NodeManagement", '"portName"', '"PortName"')];
    const { call } = await signedOn({ snapshot: firmware(edits) });
    await call("setNodePower", { ...job, nodeName: "node-1", String_7: "ticket" });
    expect((await call("getNodePower", { nodeName: "node-1" })).powerInterfaceStatus[0]).toMatchObject({
      availabilityAndStatus: { interfaceID: "1001" },
      inProgress: true,
    });
    expect(Object.values((await call("getNodeByName"))[0].interfacesData[0])).toContain("Port 1");
    expect((await call("runReport", { messageType: "Power" })).totalNumberOfRecords).toBe(1);
  });

  test.each([
    ["moved parameters that the owner names", inserted, NAMED_BY_POSITION, { nodeName: "node-1", int_0: 1 }],
    ["a parameter that the owner renames", [], { String_2: "server" }, { server: "node-1" }],
  ])("%s are understood", async (_, edits, names, input) => {
    const { appliance, call } = await signedOn({
      snapshot: firmware(edits),
      overlayFile: powerOverlay(names),
    });
    await call("setNodePower", { ...job, ...input });
    expect(appliance.statusOf("1001")).toMatchObject({ operation: "power off", inProgress: true });
  });

  test("an operation that is named only in part gets sample data", async () => {
    const overlayFile = powerOverlay({ String_1: "sessionID" });
    const { appliance, call } = await signedOn({ snapshot: firmware(inserted), overlayFile });
    expect(await call("setNodePower", { int_0: 1, String_2: "node-1" })).toBe(true);
    expect(appliance.powerJobs.size).toBe(0);
  });
});
