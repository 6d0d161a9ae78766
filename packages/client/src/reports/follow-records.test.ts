import { expect, test } from "vitest";
import { finish, simulated } from "../../test/simulated.js";

const [MINUTE, HOUR] = [60_000, 3_600_000];

/** Tails the log, and runs one of `steps` after each report. It ends one report after the last step. */
async function tail(steps, { filter = {}, before = (_tools) => {} } = {}) {
  const sim = await simulated();
  const { appliance, cc } = sim;
  const log = (message, age = 0) =>
    appliance.record("Power", "ann", message, { entryDateTime: new Date(appliance.now() - age) });
  const tools = { ...sim, log };
  await before(tools);
  const [messages, failures, left] = [[], [], [...steps]];
  const stop = new AbortController();
  function onPause(error) {
    if (error) failures.push(error.kind);
    else if (left.length === 0) stop.abort();
    left.shift()?.(tools);
  }
  async function read() {
    const options = { signal: stop.signal, onPause, pageSize: 2 };
    for await (const { message } of cc.followRecords({ messageType: "Power", ...filter }, options))
      messages.push(message);
  }
  const error = await finish(read()).catch((thrown) => thrown);
  const reportsLeft = [...appliance.sessions.values()].reduce((sum, { reports }) => sum + reports.size, 0);
  return { messages, failures, reportsLeft, endedBy: error.kind };
}

const clean = { failures: [], reportsLeft: 0, endedBy: "aborted" };
const idle = () => {};

test("records that are equal in every field each come once, also across reports", async () => {
  const entryDateTime = new Date(1.8e12);
  const twin = ({ appliance }) => appliance.record("Power", "ann", "twin", { entryDateTime });
  const twice = (tools) => twin(tools) && twin(tools);
  expect(await tail([twice, idle, twin], { before: twin })).toEqual({
    ...clean,
    messages: ["twin", "twin", "twin"],
  });
});

test("a start brings the records since then", async () => {
  const before = ({ log }) => log("too old", 2 * HOUR + 1) && log("old", HOUR);
  const filter = { startDateTime: new Date(1.8e12 - 2 * HOUR) };
  expect((await tail([({ log }) => log("new")], { filter, before })).messages).toEqual(["old", "new"]);
});

test("a late record comes if it is stamped up to five minutes before the newest", async () => {
  const steps = [
    ({ appliance, log }) => [appliance.advance(HOUR), log("first")],
    ({ log }) => log("late", 5 * MINUTE) && log("too late", 6 * MINUTE),
  ];
  expect(await tail(steps)).toEqual({ ...clean, messages: ["first", "late"] });
});

test.each([
  ["ahead", 5 * HOUR, true],
  ["behind", -5 * HOUR, true],
  ["behind, and not told", -5 * HOUR, false],
])("the appliance's clock may be %s", async (_, skew, told) => {
  function before({ appliance, answers, log }) {
    appliance.advance(skew);
    if (!told) answers.getSystemInfo = () => ({ WSAPIVersion: "1.2.0" });
    log("past");
  }
  expect(await tail([({ log }) => log("a"), ({ log }) => log("b")], { before })).toEqual({
    ...clean,
    messages: ["a", "b"],
  });
});

test("a clock that is set back loses nothing, and doubles nothing as it catches up", async () => {
  const move =
    (ms, message) =>
    ({ appliance, log }) => [appliance.advance(ms), log(message)];
  const steps = [move(HOUR, "a"), move(HOUR, "b"), idle, move(-HOUR, "c"), move(2 * HOUR, "d")];
  expect(await tail(steps)).toEqual({ ...clean, messages: ["a", "b", "c", "d"] });
});

test.each([
  ["a lost reply to runReport", { operation: "runReport", drop: "after" }, ["network"]],
  ["a report that breaks off", { operation: "getReportRecords", drop: "before", times: 4 }, ["network"]],
  ["a fault", { operation: "runReport", fault: "Starting up" }, ["fault"]],
  ["a delete that is lost", { operation: "deleteReport", drop: "before" }, []],
  ["an outage", { drop: "before", times: 12 }, ["network", "network", "network"]],
])("%s costs no record and leaves no report", async (_, injection, failures) => {
  const spoil = ({ appliance, log }) => [[..."abcde"].map((each) => log(each)), appliance.inject(injection)];
  expect(await tail([spoil, ({ log }) => log("f")])).toEqual({
    ...clean,
    failures,
    messages: [..."abcdef"],
  });
});

test("an outage that also takes the delete and the sign-off leaves no report once it is over", async () => {
  function spoil({ appliance, answers, log }) {
    for (const message of "abc") log(message);
    answers.runReport = () => {
      delete answers.runReport;
      appliance.inject({ drop: "before", times: Number.POSITIVE_INFINITY });
    };
  }
  const steps = [spoil, idle, ({ appliance }) => appliance.clearInjections()];
  expect(await tail(steps)).toEqual({ ...clean, failures: ["network", "network"], messages: [..."abc"] });
});

test("an expired session is replaced, but a refused sign-on ends it", async () => {
  const expire = ({ appliance, log }) => [appliance.expireAllSessions(), log("a")];
  const lockOut = ({ appliance }) => [
    appliance.expireAllSessions(),
    Object.assign(appliance.superUser, { password: "new" }),
  ];
  expect(await tail([expire, lockOut, idle])).toEqual({ ...clean, messages: ["a"], endedBy: "session" });
});

test("a fault on the first report is not tried again", async () => {
  const before = ({ appliance }) => appliance.inject({ operation: "runReport", fault: "No permission" });
  expect(await tail([], { before })).toEqual({ ...clean, messages: [], endedBy: "fault" });
});

test("a burst leaves the reports once the appliance's clock has moved on", async () => {
  const starts = [];
  const before = ({ answers }) => {
    answers.runReport = ({ startDateTime }) => void starts.push(startDateTime.getTime() - 1.8e12);
  };
  const steps = [
    ({ log }) => log("burst"),
    ({ appliance }) => appliance.advance(HOUR),
    ({ log }) => log("late", 4 * MINUTE),
    idle,
  ];
  expect(await tail(steps, { before })).toEqual({ ...clean, messages: ["burst", "late"] });
  expect(starts.at(-2)).toBeGreaterThan(HOUR - 5 * MINUTE);
});
