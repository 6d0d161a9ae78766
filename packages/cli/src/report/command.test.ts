import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { answers, called, calls, ccsg, ccsgWith, file, running, sim } = await ccsgOnSimulator();

const lastCalls = () => calls.slice(-2).map(({ name }) => name);

function answerWith(records, totalNumberOfRecords = records.length) {
  answers.runReport = () => ({ reportID: "r", totalNumberOfRecords, records });
  answers.getReportRecords = () => records;
  answers.deleteReport = () => true;
}

test("the filters reach the appliance", async () => {
  const { out } = await ccsg(
    ...["report", "--since", "2020-03-01", "--until", "2020-03-02T14:30+01:00"],
    ...["--type", "Power", "--by", "ops*", "--format", "csv"],
  );
  expect(out).toMatch(/^recordNumber,entryDateTime,[^\n]*\n$/);
  expect(called("runReport")).toMatchObject([
    {
      startDateTime: new Date("2020-03-01T00:00Z"),
      endDateTime: new Date("2020-03-02T13:30Z"),
      messageType: "Power",
      userName: "ops*",
    },
  ]);
});

test("--user filters when CCSG_USER signs on, and signs on otherwise", async () => {
  expect((await ccsg("report", "--user", "ops")).err).toContain('only what "ops" did, signed on as admin');
  await ccsgWith({ env: { CCSG_USER: "" } })("report", "--user", "admin");
  await ccsgWith({ env: { CCSG_USER: "other" } })("report", "--user", "admin", "--by", "ann");
  await ccsg("report");
  expect(called("signOn").map(({ username }) => username)).toEqual(Array(4).fill("admin"));
  expect(called("runReport").map(({ userName }) => userName)).toEqual(["ops", null, "ann", null]);
});

test("report defuses formulas and control characters", async () => {
  answerWith([{ userName: " =1+1", message: "a\u009b2Jb" }]);
  expect((await ccsg("report", "--format", "csv")).out).toContain("' =1+1,,,a\ufffd2Jb");
  expect((await ccsg("report", "--format", "ndjson")).out).toContain("a\\u009b2Jb");
  expect((await ccsg("report")).out).toContain("a\ufffd2Jb");
});

test("CSV keeps line breaks in a file, but not on a terminal", async () => {
  answerWith([{ message: '=1,"x"\nnext', deviceName: "a\rb", nodeName: "\tc" }]);
  expect((await ccsg("report", "--format", "csv")).out).toContain(`,"'=1,""x""\nnext","a\rb",'\tc,`);
  const { out } = await ccsgWith({ terminal: true })("report", "--format", "csv");
  expect(out).toContain(`,"'=1,""x"" next",a b, c,`);
});

test("a terminal gets a progress bar, which is gone at the end", async () => {
  answerWith(Array(2000).fill({ message: "m" }));
  const { out, err } = await ccsgWith({ terminal: true })("report", "--format", "ndjson");
  expect(out.split("\n")).toHaveLength(2001);
  expect(err).toContain("[##########----------] 1000/2000 records");
  expect(err.endsWith("\r\x1b[K")).toBe(true);
});

test("a report that fails midway still prints the records that came", async () => {
  answerWith([{ message: "first" }, { message: "second" }], 5);
  answers.getReportRecords = () => [];
  const { status, out, err } = await ccsg("report", "--format", "ndjson");
  expect(out.match(/first|second/g)).toEqual(["first", "second"]);
  expect([status, err]).toEqual([2, expect.stringContaining("ended after 2 of 5 records")]);
});

test("a closed pipe deletes the report and signs off quietly", async () => {
  answers.runReport = () => void running.stdout.destroy();
  expect(await ccsgWith({ asProcess: true })("report", "--format", "csv")).toMatchObject({
    status: 0,
    err: "",
  });
  expect(lastCalls()).toEqual(["deleteReport", "signOff"]);
});

test("a stalled reader holds the report back, and Ctrl-C still deletes it and signs off", {
  tags: ["slow"],
}, async () => {
  answerWith(Array(2500).fill({ message: "x".repeat(500) }), 1_000_000);
  const page = answers.getReportRecords;
  answers.getReportRecords = () => {
    // A command that did not wait for its reader would ask for more pages within this time.
    setTimeout(() => running.kill("SIGINT"), 1500);
    return page();
  };
  const ended = ccsgWith({ asProcess: true })("report", "--format", "ndjson");
  const { stdout, child } = running;
  stdout.pause();
  child.on("exit", () => stdout.resume());
  expect(await ended).toMatchObject({ status: 130, err: "Interrupted. Signing off.\n" });
  expect(called("getReportRecords")).toHaveLength(1);
  expect(lastCalls()).toEqual(["deleteReport", "signOff"]);
});

test("--until takes in the whole of a day without a time", async () => {
  await ccsg("report", "--since", "2020-03-01", "--until", "2020-03-01");
  expect(called("runReport")).toMatchObject([{ endDateTime: new Date("2020-03-01T23:59:59.999Z") }]);
});

test("--tz governs dates both ways, ages count from the appliance's clock, and an overlay adds types", async () => {
  const overlay = file(
    "types.json",
    JSON.stringify({ formatVersion: 1, valueSets: { MessageType: ["Fire Drill"] }, services: {} }),
  );
  answerWith([{ entryDateTime: new Date("2020-07-01T06:00Z") }]);
  answers.getSystemInfo = () => ({ WSAPIVersion: "1.2.0", date: new Date("2020-07-02T12:00Z") });
  const { out } = await ccsg(
    ...["report", "--since", "2020-07-01 08:00", "--until", "2h", "--tz", "Europe/Berlin", "--json"],
    ...["--type", "fire drill", "--overlay", overlay],
  );
  expect(JSON.parse(out)).toMatchObject([{ entryDateTime: "2020-07-01T08:00:00.000+02:00" }]);
  expect(called("runReport")).toMatchObject([
    {
      startDateTime: new Date("2020-07-01T06:00Z"),
      endDateTime: new Date("2020-07-02T10:00Z"),
      messageType: "Fire Drill",
    },
  ]);
});

test("--follow prints new records through an outage, and leaves nothing behind", async () => {
  const { appliance } = sim;
  const sessions = [...appliance.sessions.keys()];
  appliance.record("Tasks", "ann", "past");
  const ended = ccsg("report", "--follow", "--interval", "0.05", "--type", "tasks", "--json");
  await running.printed("err", "Following the log.");
  appliance.record("Tasks", "ann", "first");
  await running.printed("out", "first");
  appliance.inject({ operation: "runReport", drop: "after" });
  await running.printed("err", "Trying again");
  appliance.record("Tasks", "ann", "second");
  await running.printed("out", "second");
  running.kill("SIGINT");
  const { status, out } = await ended;
  expect(
    out
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).message),
  ).toEqual(["first", "second"]);
  expect([status, [...appliance.sessions.keys()]]).toEqual([130, sessions]);
});
