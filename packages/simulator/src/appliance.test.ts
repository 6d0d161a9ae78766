import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient, createTransport } from "@ccsg/runtime";
import { createAppliance, startSimulator } from "@ccsg/simulator";
import { simulatorHandlers } from "@ccsg/simulator/msw";
import * as soap from "soap";
import { describe, expect, onTestFinished, test } from "vitest";
import { parseAndGenerate } from "wsdl-tsclient";
import { Logger } from "wsdl-tsclient/dist/src/utils/logger.js";
import { folderWith } from "../../../tools/testing/folders.js";
import { guardedServer } from "../../../tools/testing/servers/mock-server.js";
import { services } from "../../client/src/index.js";

const FACES = {
  async server() {
    const { host, port, tls, appliance, close } = await startSimulator({ powerJobMs: 60_000 });
    onTestFinished(close);
    return { appliance, options: { host, port, tls } };
  },
  async msw() {
    const appliance = await createAppliance({ powerJobMs: 60_000 });
    const server = guardedServer(...simulatorHandlers(appliance));
    server.listen();
    onTestFinished(() => server.close());
    return { appliance, options: { host: "127.0.0.1" } };
  },
};

const ADMIN = { username: "admin", password: "simulated" };
const refused = (call, code) => expect(call).rejects.toMatchObject({ kind: "fault", code });
const names = async (call) => (await call).map(({ name }) => name);

describe.each(Object.entries(FACES))("the %s face", (_face, start) => {
  async function signedOn() {
    const { appliance, options } = await start();
    const transport = createTransport({ ...options, strict: true });
    onTestFinished(() => transport.close());
    const api = Object.assign({}, ...services.map((service) => createClient(service, transport)));
    const sessionID = await api.signOn(ADMIN);
    return { appliance, options, api, call: (name, input) => api[name]({ sessionID, ...input }) };
  }

  test("sessions expire after five idle minutes, and calls can be spoilt", async () => {
    const { appliance, api, call, options } = await signedOn();
    await refused(api.signOn({ ...ADMIN, password: "wrong" }), "SIM_LOGIN");
    appliance.inject({ operation: "getDevice", fault: "Busy" });
    await refused(call("getDevice"), "SIM_INJECTED");
    appliance.inject({ drop: "after" });
    await expect(call("deleteDevice", { name: "device-1", force: false })).rejects.toMatchObject({
      outcomeUnknown: true,
    });
    for (const _ of [1, 2]) {
      appliance.advance(200_000);
      expect(await call("getDevice")).toEqual([]);
    }
    appliance.advance(300_000);
    await refused(call("getSystemInfo"), "SIM_SESSION");

    const unqualified = (url, init) =>
      fetch(url, { ...init, body: init.body.replace(/<ns\d:signOn/, '$& xmlns="urn:x"') });
    const auth = services.find(({ name }) => name === "auth");
    const transport = createTransport({ ...options, fetch: unqualified });
    await expect(createClient(auth, transport).signOn(ADMIN)).rejects.toMatchObject({ faultCode: "Client" });
    await transport.close();
  });

  test("a header that must be understood is a fault", async () => {
    const { options } = await start();
    const header = '<soap:Header><lock xmlns="urn:x" soap:mustUnderstand="1"/></soap:Header>';
    const transport = createTransport({
      ...options,
      fetch: (url, init) => fetch(url, { ...init, body: init.body.replace("<soap:Body>", `${header}$&`) }),
    });
    onTestFinished(() => transport.close());
    const auth = services.find(({ name }) => name === "auth");
    await expect(createClient(auth, transport).signOn(ADMIN)).rejects.toMatchObject({
      faultCode: "MustUnderstand",
    });
  });

  test("nodes are searched, renamed and labelled", async () => {
    const { api, call } = await signedOn();
    expect(await call("getNodeByName", { name: null })).toHaveLength(12);
    expect(await call("getNodeByName", { name: "" })).toEqual([]);
    expect(await names(call("getNodeStatus", { name: "n%_1[0-1]" }))).toEqual(["node-10", "node-11"]);
    expect(await call("getNodeByInterfaceName", { interfaceName: "K?M" })).toEqual(
      await api.getNodesForUser({ username: "admin" }),
    );
    const methods = await api.getAccessMethodsForNode({ nodeName: "node-1", username: "admin" });
    expect(methods).toMatchObject([{ interfaceID: "1000" }]);
    expect(
      await api.getAccessMethodsForNodeByInterfaceID({ interfaceID: "1000", username: "admin" }),
    ).toEqual(methods);
    expect((await call("getInterfaceURL", { interfaceID: "1000" })).path).toContain("?id=1000");

    await call("renameNode", { currentNodeName: "node-2", newNodeName: "node-1" });
    await call("addCategory", { name: "Floor", node: true, device: false, type: "Integer" });
    await refused(call("addElementToCategory", { category: "Floor", elements: ["x"] }), "SIM_INVALID");
    await call("addElementToCategory", { category: "Floor", elements: ["1", "2"] });
    for (const nodeName of ["node-1(1)", "node-3"])
      await call("addAssociationToNode", { nodeName, associations: [{ category: "Floor", element: "1" }] });
    await call("deleteAssociationFromNode", {
      nodeName: "node-3",
      associations: [{ category: "Floor", element: "1" }],
    });
    await call("renameElementInCategory", { category: "Floor", currentElement: "1", newElement: "3" });
    await call("editCategory", { currentName: "Floor", newName: "Level", forNode: true, forDevice: true });
    expect(await names(call("getNodeByAssociation", { category: "Level", element: "3" }))).toEqual([
      "node-1(1)",
    ]);
    await call("deleteElementFromCategory", { category: "Level", elements: ["3"] });
    expect(await call("getNodeByAssociation", { category: "Level", element: "3" })).toEqual([]);
    await call("deleteCategory", { name: "Rack" });
    expect(await call("getCategory")).toEqual([
      { name: "Level", node: true, device: true, type: "Integer", elements: ["2"] },
    ]);
  });

  test("users follow the SuperUser, password and last-group rules", async () => {
    const { api, call } = await signedOn();
    const flags = {
      loginEnabled: true,
      remoteAuthentication: false,
      passwordExpirationEnabled: false,
      forcePasswordChange: false,
    };
    await call("addUser", { user: { ...flags, name: "ops", password: "secret", groups: ["CC Users"] } });
    await call("addUserToGroup", { userName: "ops", groupName: ["System Administrators"] });
    expect(await call("getUser", { userName: "ops" })).toMatchObject({
      password: null,
      forcePasswordChange: true,
    });
    await call("editUser", { user: { ...flags, name: "ops" } });
    expect(await api.signOn({ username: "ops", password: "secret" })).toMatch(/^[0-9A-F]{32}$/);
    await refused(call("deleteUser", { userName: "admin" }), "SIM_REFUSED");
    await refused(call("addUserToGroup", { userName: "ops", groupName: ["CC Super-User"] }), "SIM_REFUSED");
    await call("deleteUserFromGroup", { userName: "ops", groupName: ["CC Users"] });
    expect(await names(call("getAllUsers"))).toEqual(["admin", "ops"]);
    await call("deleteUserFromGroup", { userName: "ops", groupName: ["System Administrators"] });
    expect(await names(call("getAllUsers"))).toEqual(["admin"]);
  });

  test("power jobs take time, are logged, and fail on sign-off", async () => {
    const { appliance, api, call } = await signedOn();
    const status = async (more) =>
      (await call("getNodePower", { nodeName: "node-1", ...more })).powerInterfaceStatus[0];
    const power = (powerOperation) =>
      call("setNodePower", { nodeName: "node-1", powerInterfaceID: ["1001"], powerOperation });
    await power("power off");
    expect(await status()).toMatchObject({
      inProgress: true,
      availabilityAndStatus: { availability: "Processing" },
    });
    appliance.advance(60_000);
    expect(await status()).toMatchObject({ inProgress: false, successful: true });
    await power("power on");

    const { reportID, ...report } = await call("runReport", {
      startDateTime: new Date(0),
      messageType: "Power",
      userName: "",
      message: "node-?",
      numberOfRecordsToGet: 1,
    });
    expect(report).toMatchObject({
      totalNumberOfRecords: 2,
      records: [{ recordNumber: 1, message: "power off on node-1" }],
    });
    expect(await call("getReportRecords", { reportID, startingAtRecord: 1 })).toMatchObject([
      { recordNumber: 2, message: "power on on node-1" },
    ]);
    await call("deleteReport", { reportID });
    await refused(call("getReportRecords", { reportID }), "SIM_NOT_FOUND");

    await call("signOff", { username: "admin" });
    expect(await status({ sessionID: await api.signOn(ADMIN) })).toMatchObject({
      inProgress: false,
      successful: false,
    });
  });
});

test("clients generated by wsdl-tsclient drive the simulator over mutual TLS", async () => {
  const { host, port, wsdlPort, tls, username, password, close } = await startSimulator();
  onTestFinished(close);
  const folder = folderWith({}, join(import.meta.dirname, "../../../tools/dist"));
  Logger.disabled();
  async function clientFor(name) {
    const file = join(folder, `${name}.wsdl`);
    writeFileSync(
      file,
      await (
        await fetch(`http://${host}:${wsdlPort}/CommandCenterWebServices/${name}ServicePort?wsdl`)
      ).text(),
    );
    await parseAndGenerate(file, folder, {});
    const client = await (await import(join(folder, name.toLowerCase(), "client.ts"))).createClientAsync(
      file,
    );
    client.setSecurity(
      new soap.ClientSSLSecurity(Buffer.from(tls.key), Buffer.from(tls.cert), { rejectUnauthorized: false }),
    );
    return client;
  }
  const [auth, node] = [await clientFor("AuthenticationAndAuthorization"), await clientFor("NodeManagement")];
  const [{ result: session }] = await auth.signOnAsync(
    { String_1: username, String_2: password },
    { proxy: false },
  );
  const [{ result }] = await node.getNodeByNameAsync(
    { String_1: session, String_2: "node-1?" },
    { proxy: false },
  );
  expect(result.map(({ name }) => name)).toEqual(["node-10", "node-11", "node-12"]);
  expect(auth.lastEndpoint).toContain(`https://${host}:${port}/`);
});
