import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOperation, insertBefore, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { serverFault, site } from "../../../../tools/testing/appliance/recorded.js";
import { folderWith } from "../../../../tools/testing/folders.js";

const having = (found, outcome) => Object.keys(found).filter((name) => found[name].outcome === outcome);
const overlay = (contents) => ({
  overlayFile: join(folderWith({ "o.json": JSON.stringify({ formatVersion: 1, ...contents }) }), "o.json"),
});
const port = (id, type) => ({ id, name: `port ${id}`, type });

test("every read is fed from earlier results, and the only writes are the session's and a report's", async () => {
  const nodes = [
    { name: "bare", interfacesData: [], associations: [] },
    {
      name: "vm",
      interfacesData: [port("7", "In-Band - SSH")],
      associations: [{ category: "Rack", element: "R2" }],
    },
    { name: "db", interfacesData: [port("8", "Power Control - IPMI")], associations: [] },
  ];
  const { survey, calls, appliance, sessions } = await site({ inventory: { nodes } });
  const found = await survey();
  expect(having(found, "skipped")).toEqual(["getCCSGAppletURL", "getCCSGHTMLClientURL", "getInterfaceURL"]);
  expect(having(found, "answered")).toHaveLength(16);
  expect(found).toMatchObject({
    getNodePower: { input: { nodeName: "db" } },
    getAccessMethodsForNodeByInterfaceID: { input: { interfaceID: "7", username: "admin" } },
    getNodeByAssociation: { input: { category: "Rack", element: "R2" } },
    runReport: { input: { numberOfRecordsToGet: 5 } },
  });
  expect(calls.filter((name) => !name.startsWith("get"))).toEqual([
    "signOn",
    "runReport",
    "deleteReport",
    "signOff",
  ]);
  expect(calls.join()).not.toContain("URL");
  expect([appliance.sessions.size, sessions[0].reports.size]).toEqual([0, 0]);

  const large = await site({ nodes: 300 });
  await large.survey();
  expect(large.calls).toEqual(calls);
});

test("each way to fail is told apart, and costs only the reads that depend on it", async () => {
  const { survey, rewrites, appliance } = await site();
  appliance.inject({ operation: "getAllUsers", fault: "Not for you." });
  appliance.inject({ operation: "getNodeStatus", drop: "before" });
  Object.assign(rewrites, {
    getNodePower: () => serverFault("NullPointerException"),
    getDevice: (xml) => xml.replace("<name>", "<rack>1</rack><name>"),
    getCategory: (xml) => xml.replace("<node>true", "<node>maybe"),
    getNodesForUser: () => "drop",
    runReport: () => ({ status: 404, body: "<html/>" }),
  });
  const found = await survey();
  expect(found).toMatchObject({
    getAllUsers: { outcome: "faulted", refused: true, reason: expect.stringContaining("Not for you.") },
    getNodePower: { outcome: "faulted", reason: expect.stringContaining("NullPointerException") },
    getDevice: { outcome: "drifted", drift: [{ kind: "unknown", path: expect.stringContaining("rack") }] },
    getCategory: { outcome: "drifted", unreadable: true },
    getNodesForUser: { outcome: "faulted" },
    getNodeStatus: { outcome: "answered" },
    getUser: { outcome: "answered" },
    getReportRecords: { outcome: "skipped", blockedBy: "runReport" },
    deleteReport: { outcome: "skipped", blockedBy: "runReport" },
  });
  expect(found.getNodePower.refused).toBeUndefined();
});

test("an empty site skips what it has no value for, and blames nothing", async () => {
  const found = await (await site({ nodes: 0 })).survey();
  expect(having(found, "faulted")).toEqual([]);
  expect(found.getNodePower).toMatchObject({
    outcome: "skipped",
    reason: expect.stringContaining("no nodeName"),
  });
  expect(found.getNodePower.blockedBy).toBeUndefined();
});

test("a broken getSystemInfo leads to no URL, and a lost report's reply to no second report", async () => {
  const { survey, rewrites, calls } = await site();
  Object.assign(rewrites, { getSystemInfo: () => serverFault("No."), runReport: () => "drop" });
  expect(having(await survey(), "faulted")).toEqual(["getSystemInfo", "runReport"]);
  expect(calls.filter((name) => /URL|runReport/.test(name))).toEqual(["runReport"]);
});

test("a session that ends midway stops the survey, and does not pass for broken reads", async () => {
  const { survey, rewrites, appliance } = await site();
  rewrites.getDevice = () => void appliance.expireAllSessions();
  await expect(survey()).rejects.toThrow(/session has ended.*Run it again/);
});

test("after an abort, the report is deleted and the session signed off", async () => {
  const { survey, rewrites, calls } = await site();
  const stop = new AbortController();
  rewrites.getNodeByName = () => stop.abort();
  await expect(survey({ signal: stop.signal })).rejects.toMatchObject({ kind: "aborted" });
  expect(calls.slice(-3)).toEqual(["getNodeByName", "deleteReport", "signOff"]);
});

test("an overlay brings a new read into the survey, and no write", async () => {
  const snapshot = writeFirmware(folderWith(), "1.2.0", [
    copyOperation("NodeManagement", "getNodePower", "getNodeHealth"),
    copyOperation("NodeManagement", "getCCSGAppletURL", "getLink"),
    insertBefore("LoggingManagement", "deleteReport", "String_2", "boolean_9", "boolean"),
  ]);
  const { survey, calls } = await site({ snapshot });
  expect(await survey()).toMatchObject({
    getNodeHealth: { outcome: "skipped", reason: expect.stringContaining("not known to be a read") },
    runReport: { outcome: "skipped" },
  });
  const session = { String_1: { name: "sessionID" } };
  const operations = {
    getNodeHealth: { effect: "read", parameters: { ...session, String_2: { name: "nodeName" } } },
    getLink: { effect: "read", parameters: session },
    renameNode: { effect: "read" },
  };
  const inputs = { currentNodeName: { value: "node-1" }, newNodeName: { value: "oops" } };
  const found = await survey(
    overlay({ services: { NodeManagementService: { operations } }, survey: { inputs } }),
  );
  expect(found.getNodeHealth).toMatchObject({ outcome: "answered", input: { nodeName: "node-1" } });
  expect(calls.filter((name) => /renameNode|getLink|Report/.test(name))).toEqual([]);
});
