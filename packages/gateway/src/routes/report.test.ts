import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { sampleResult } from "@ccsg/runtime/server";
import { expect, test } from "vitest";
import { ADMIN, ANN, basic, simulate, skip, until } from "../../test/gateway.js";

const { appliance, answers, called, signedOn, open } = await simulate();
for (let at = 0; at < 3000; at++)
  appliance.record("Power", "old", `ü\n${at}`, { entryDateTime: new Date("2020-03-01") });
const OLD = "/v1/report?startDateTime=2020-01-01&userName=old";
const openReports = () => [...appliance.sessions.values()].flatMap(({ reports }) => [...reports.keys()]);

/** Makes the appliance give a report that does not end, so only the reader's pace can hold it up. */
function endless() {
  const { operations } = appliance.services.find(({ name }) => name === "logging");
  const [record] = sampleResult(operations.find(({ name }) => name === "getReportRecords"));
  const records = Array(100).fill({ ...record, recordNumber: null, message: "x".repeat(10_000) });
  answers.runReport = () => ({ reportID: "endless", totalNumberOfRecords: 2 ** 30, records });
  answers.getReportRecords = () => records;
  answers.deleteReport = () => true;
}

async function readUntilCut(response) {
  let received = "";
  await expect(async () => {
    for await (const chunk of response.setEncoding("utf8")) received += chunk;
  }).rejects.toThrow(/aborted|Premature close/);
  return received.trimEnd().split("\n");
}

test("the log comes as a record a line, and the report is deleted", async () => {
  const { send } = await open();
  const { headers, body } = await send(OLD);
  const records = body
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(headers["content-type"]).toBe("application/x-ndjson");
  expect(records.map(({ message }) => message)).toEqual(Array.from({ length: 3000 }, (_, at) => `ü\n${at}`));
  expect(records[0].entryDateTime).toBe("2020-03-01T00:00:00.000Z");
  expect(openReports()).toEqual([]);
  expect(await send("/v1/report?userName=nobody")).toMatchObject({ status: 200, body: "" });
});

test("an offset's plus sign needs no escape, and other text keeps its spaces", async () => {
  const { send } = await open();
  for (const plus of ["+", "%2B"]) {
    await send(`/v1/report?startDateTime=2020-03-01T14:30${plus}01:00&message=T14:30+01:00`);
    expect(called("runReport").at(-1)).toMatchObject({
      startDateTime: new Date("2020-03-01T13:30Z"),
      message: "T14:30 01:00",
    });
  }
});

test("a failure before the first line is a problem", async () => {
  const { send, url } = await open();
  for (const query of ["startDateTime=soon", "user=ann", "userName=a&userName=b", "sessionID=1"])
    expect((await send(`/v1/report?${query}`)).body).toMatchObject({ status: 400, issues: [{}] });
  expect(await send(OLD, { method: "PUT" })).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
  expect(await send(OLD, { method: "HEAD" })).toMatchObject({
    status: 200,
    headers: { "content-type": "application/x-ndjson" },
  });
  const socket = connect(new URL(url).port, "127.0.0.1");
  socket.write(`GET ${OLD} HTTP/1.0\r\nHost: localhost\r\nAuthorization: ${basic(ADMIN)}\r\n\r\n`);
  expect(await text(socket)).toMatch(/^HTTP\/1.1 505/);
  expect(called("runReport")).toEqual([]);
  appliance.inject({ operation: "runReport", fault: "Not for you." });
  expect((await send(OLD)).status).toBe(422);
});

test("one that breaks midway ends in a line that is not JSON, and in a cut connection", async () => {
  const { begin } = await open();
  appliance.inject({ operation: "getReportRecords", fault: "Lost." });
  const lines = await readUntilCut(await begin(OLD));
  expect(lines).toHaveLength(2501);
  expect(lines.at(-1)).toMatch(/^error: \{.*Lost\..*"kind":"fault"/);
  expect(openReports()).toEqual([]);
});

test("it is deleted when its reader leaves", async () => {
  const { begin } = await open();
  endless();
  (await begin(OLD)).destroy();
  await until(() => expect(called("deleteReport")).toMatchObject([{ reportID: "endless" }]));
});

test("it waits for its reader, and gives up on one who has stalled", async () => {
  const { begin } = await open({ limits: { stallMs: 100 } });
  endless();
  const response = await begin(OLD);
  await until(() => expect(called("deleteReport")).toHaveLength(1));
  // A page is 1 MB, and the sockets' buffers hold a few pages.
  expect(called("getReportRecords").length).toBeLessThan(100);
  await readUntilCut(response);
});

test("shutting down cuts it off", async () => {
  const { begin, close } = await open();
  endless();
  const lines = readUntilCut(await begin(OLD));
  await close();
  await lines;
  expect([called("deleteReport").length, signedOn()]).toEqual([1, []]);
});

test("it tries again until its first line is out, and no longer", async () => {
  const { send, read, begin } = await open();
  await read();
  appliance.expireAllSessions();
  appliance.inject({ operation: "runReport", delayMs: 1 });
  appliance.inject({ operation: "runReport", drop: "after" });
  expect((await send(OLD)).body.trimEnd().split("\n")).toHaveLength(3000);
  appliance.inject({ operation: "getReportRecords", drop: "before" });
  expect(await readUntilCut(await begin(OLD))).toHaveLength(2501);
  expect(openReports()).toEqual([]);
});

test("no character in a record ends a line for Python", async () => {
  const message = "a\u0085b\u2028c\u2029d";
  appliance.record("Power", "breaks", message);
  const { body } = await (await open()).send("/v1/report?userName=breaks&startDateTime=2020-01-01");
  expect([/^[ -~]*\n$/.test(body), JSON.parse(body).message]).toEqual([true, message]);
});

test("a user who has been disabled is cut off in the middle of one", async () => {
  const { begin } = await open();
  endless();
  const response = await begin(OLD, { login: ANN });
  appliance.inventory.users.find(({ name }) => name === "ann").loginEnabled = false;
  skip(900_000);
  expect((await readUntilCut(response)).at(-1)).toMatch(/^error: .*"status":401/);
});
