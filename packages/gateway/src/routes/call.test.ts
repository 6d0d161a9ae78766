import { expect, onTestFinished, test } from "vitest";
import {
  append,
  DIFFERENT,
  insertBefore,
  writeFirmware,
} from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { ANN, BOB, holding, NODE_1, simulate, skip } from "../../test/gateway.js";

const { appliance, answers, called, open } = await simulate();
const RENAME = { currentNodeName: "node-2", newNodeName: "web" };

test("a call is JSON both ways, with the session filled in", async () => {
  const { post, send } = await open();
  expect(await post("node/getNodeByName", NODE_1)).toMatchObject({ status: 200, body: [NODE_1] });
  expect(called("getNodeByName")).toEqual([{ ...NODE_1, sessionID: [...appliance.sessions.keys()][0] }]);
  await post("logging/runReport", { startDateTime: "2020-03-01T14:30+01:00" });
  expect(called("runReport")).toMatchObject([{ startDateTime: new Date("2020-03-01T13:30Z") }]);
  const { body } = await send("/v1/system/getSystemInfo", { body: "" });
  expect(body.date).toMatch(/^\d{4}-.*Z$/);
});

test.each([
  ["node/getNodeByName", { name: 1 }, ["name"]],
  ["node/getNodeByName", { sessionID: "another user's" }, ["sessionID"]],
  ["node/getNodeByName", [], []],
  ["logging/runReport", { endDateTime: "yesterday" }, ["endDateTime"]],
  ["power", { nodeName: "node-1", operation: "off" }, ["operation"]],
])("%s refuses %j", async (path, input, at) => {
  const { status, headers, body } = await (await open()).post(path, input);
  expect([status, headers["content-type"]]).toEqual([400, "application/problem+json"]);
  expect(body).toMatchObject({
    status: 400,
    title: "Bad Request",
    kind: "validation",
    issues: [{ path: at }],
  });
});

test.each(["auth/signOn", "auth/signOff", "node/constructor", "__proto__/x", "node"])(
  "%s is not offered",
  async (path) => {
    expect((await (await open()).post(path)).body).toMatchObject({ status: 404, kind: "unsupported" });
  },
);

test("a fault is 422 with the appliance's code, and without the session that it quotes", async () => {
  const { post, read } = await open();
  await read();
  appliance.inject({ operation: "renameNode", fault: `No, ${[...appliance.sessions.keys()][0]}.` });
  expect((await post("node/renameNode", RENAME)).body).toMatchObject({
    status: 422,
    kind: "fault",
    code: "SIM_INJECTED",
    outcomeUnknown: false,
    detail: expect.stringContaining("No, ***."),
  });
});

test("a write whose reply is lost is 502, unknown, and sent once", async () => {
  const { post } = await open({ connection: { retries: 3 } });
  appliance.inject({ operation: "renameNode", drop: "after" });
  expect((await post("node/renameNode", RENAME)).body).toMatchObject({
    status: 502,
    kind: "network",
    outcomeUnknown: true,
  });
  expect(called("renameNode")).toHaveLength(1);
});

test("an appliance that does not answer is 504", async () => {
  const { post } = await open({ connection: { ...holding("signOn").connection, timeoutMs: 20 } });
  expect((await post("node/renameNode", RENAME)).body).toMatchObject({
    status: 504,
    kind: "timeout",
    outcomeUnknown: false,
  });
});

test("a report is its owner's alone, even where the appliance would share it", async () => {
  const { post } = await open({ limits: { maxReports: 1 } });
  answers.getReportRecords = () => [];
  const run = async () => ({ reportID: (await post("logging/runReport", {}, { login: ANN })).body.reportID });
  const status = async (name, id, login) => (await post(`logging/${name}`, id, { login })).status;
  const first = await run();
  expect([await status("getReportRecords", first, BOB), await status("deleteReport", first, BOB)]).toEqual([
    404, 404,
  ]);
  expect(await status("getReportRecords", first, ANN)).toBe(200);
  const second = await run();
  expect(called("deleteReport")).toMatchObject([first]);
  expect([await status("deleteReport", second, ANN), await status("deleteReport", second, ANN)]).toEqual([
    200, 404,
  ]);
});

test("read-only refuses writes, leaves them out of the document, and lets the log be read", async () => {
  const { post, send, read } = await open({ readOnly: true });
  expect((await post("node/renameNode", RENAME)).body).toMatchObject({ status: 403, kind: "forbidden" });
  expect((await post("power", { nodeName: "node-1", operation: "power off" })).status).toBe(403);
  expect([...called("renameNode"), ...called("setNodePower")]).toEqual([]);
  const { reportID } = (await post("logging/runReport")).body;
  const allowed = [await post("logging/deleteReport", { reportID }), await send("/v1/report"), await read()];
  expect(allowed.map(({ status }) => status)).toEqual([200, 200, 200]);
  const { paths } = (await send("/openapi.json")).body;
  const writes = Object.keys(paths).filter((path) => paths[path].post?.["x-ccsg-effect"] === "write");
  expect(writes.sort()).toEqual(["/v1/logging/deleteReport", "/v1/logging/runReport"]);
});

test("on another firmware, an unnamed session is filled in only where the caller says, and not returned", async () => {
  const snapshot = writeFirmware(folderWith(), "1.2.0", [
    ...DIFFERENT,
    append("NodeManagement", "labelNodeResponse", "echo"),
  ]);
  const other = await simulate({ snapshot }, onTestFinished);
  const { post, send } = await other.open();
  other.answers.labelNode = ({ String_1 }) => ({ result: true, echo: `from ${String_1}` });
  expect((await post("node/labelNode?session=String_1", { String_2: "a" })).body).toEqual({
    result: true,
    echo: "from ***",
  });
  for (const query of ["", "?session=String_3"])
    expect((await post(`node/labelNode${query}`, { String_2: "a" })).status).toBe(403);
  expect(other.called("labelNode").map(({ String_1 }) => String_1)).toEqual([
    ...other.appliance.sessions.keys(),
  ]);
  expect((await post("node/renameNode?session=newNodeName", RENAME)).status).toBe(400);
  const { paths } = (await send("/openapi.json")).body;
  expect(paths["/v1/node/labelNode"].post.parameters[0].schema.enum).toContain("String_1");
  expect(
    paths["/v1/node/labelNode"].post.requestBody.content["application/json"].examples.sample.value,
  ).toEqual({});
  expect((await post("power", { nodeName: "node-1", operation: "power on" })).body.outcome).toBe("succeeded");
  expect((await send("/v1/report?boolean_9=true")).status).toBe(200);
  expect(other.called("runReport")).toMatchObject([{ boolean_9: true }]);
  await (await other.open({ anyUsername: true })).post("node/labelNode", { String_2: "a" });
  expect(other.called("labelNode")).toMatchObject([{ String_1: null }]);
});

test("new firmware reaches the document and users who are signed on, and a misfit is named", async () => {
  const before = await simulate({}, onTestFinished);
  const { post, read, send } = await before.open();
  await read(ANN);
  const edits = [
    DIFFERENT.at(-1),
    insertBefore("NodeManagement", "getNodesForUser", "String_1", "int_0", "int"),
    insertBefore("NodeManagement", "setNodePower", "String_2", "int_0", "int"),
  ];
  const after = await simulate({ snapshot: writeFirmware(folderWith(), "1.2.0", edits) }, onTestFinished);
  Object.assign(before.appliance, { snapshot: after.appliance.snapshot, services: after.appliance.services });
  skip(31_000);
  for (const login of [BOB, ANN])
    expect((await post("node/labelNode?session=String_1", {}, { login })).status).toBe(200);
  expect(Object.keys((await send("/openapi.json")).body.paths)).toContain("/v1/node/labelNode");
  // The user name's parameter has moved and is not recognised. A session in its place would not make the
  // appliance check who calls.
  for (const query of ["", "?session=String_1"])
    expect((await post(`node/getNodesForUser${query}`, { int_0: 1 })).status).toBe(403);
  expect((await post("power")).body).toMatchObject({
    status: 404,
    detail: expect.stringContaining("node.setNodePower"),
  });
});

test.each([
  ["getNodesForUser", {}],
  ["getAccessMethodsForNode", { nodeName: "node-1" }],
  ["getAccessMethodsForNodeByInterfaceID", { interfaceID: "1000" }],
])("%s answers only for the caller, and tells nothing of other accounts", async (name, input) => {
  const ask = ({ post }, username) => post(`node/${name}`, { ...input, username }, { login: ANN });
  const gateway = await open();
  const [known, unknown] = [await ask(gateway, "admin"), await ask(gateway, "nobody")];
  expect([known.status, known.body, called(name)]).toEqual([403, unknown.body, []]);
  expect((await ask(gateway, "ann")).status).toBe(200);
  expect((await ask(await open({ anyUsername: true }), "admin")).status).toBe(200);
});

test("a wrong type is named", async () => {
  const { body } = await (await open()).post("logging/runReport", {
    numberOfRecordsToGet: "5",
    endDateTime: 5,
  });
  expect(body.issues.map(({ message }) => /got .*/.exec(message)?.[0])).toEqual([
    "got a number",
    "got a string",
  ]);
});

test("every example in the document works on the simulator", async () => {
  const { post, send } = await (await simulate({ powerJobMs: 0 }, onTestFinished)).open();
  const { paths, info } = (await send("/openapi.json")).body;
  expect(info.description).toMatch(/^\*\*Sign on.*\n\n\*\*Calls are real/);
  const order = ["runReport", "add", "get", "power", "set", "edit", "rename", "delete.*From", "delete"];
  const rank = ({ operationId }) => order.findIndex((start) => new RegExp(`^${start}`).test(operationId));
  const routes = Object.entries(paths).flatMap(([path, { post }]) => (post ? { ...post, path } : []));
  let report = {};
  for (const { path, operationId, requestBody } of routes.sort((a, b) => rank(a) - rank(b))) {
    const { value } = requestBody.content["application/json"].examples.sample;
    const { status, body } = await post(path.slice(4), "reportID" in value ? { ...value, ...report } : value);
    expect([path, status, body]).toEqual([path, 200, expect.toSatisfy((result) => result.length !== 0)]);
    if (operationId === "runReport") report = { reportID: body.reportID };
  }
  expect(routes).toHaveLength(36);
});
