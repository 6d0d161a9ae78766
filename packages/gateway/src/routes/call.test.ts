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
  await post("node/labelNode", { String_2: "a" });
  expect(other.called("labelNode").map(({ String_1 }) => String_1)).toEqual([
    ...other.appliance.sessions.keys(),
    null,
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
});

test("new firmware reaches the document and users who are signed on, and a misfit is named", async () => {
  const before = await simulate({}, onTestFinished);
  const { post, read, send } = await before.open();
  await read(ANN);
  const edits = [
    DIFFERENT.at(-1),
    insertBefore("NodeManagement", "setNodePower", "String_2", "int_0", "int"),
  ];
  const after = await simulate({ snapshot: writeFirmware(folderWith(), "1.2.0", edits) }, onTestFinished);
  Object.assign(before.appliance, { snapshot: after.appliance.snapshot, services: after.appliance.services });
  skip(31_000);
  for (const login of [BOB, ANN])
    expect((await post("node/labelNode?session=String_1", {}, { login })).status).toBe(200);
  expect(Object.keys((await send("/openapi.json")).body.paths)).toContain("/v1/node/labelNode");
  expect((await post("power")).body).toMatchObject({
    status: 404,
    detail: expect.stringContaining("node.setNodePower"),
  });
});
