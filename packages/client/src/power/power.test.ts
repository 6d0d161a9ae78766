import { SoapFault } from "@ccsg/runtime/server";
import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { describe, expect, test } from "vitest";
import { rename, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { finish, nodeWith, outlet, pass, simulated } from "../../test/simulated.js";

const unchanged = (...ids) => ({
  powerInterfaceStatus: ids.map((interfaceID) => ({
    availabilityAndStatus: { interfaceID, availability: "Idle", status: "Up" },
    operation: "power off",
    inProgress: false,
    successful: true,
  })),
});
async function timed(work) {
  const began = Date.now();
  return { ...(await finish(work)), seconds: (Date.now() - began) / 1000 };
}

test("a moving time stamp is not taken for the result of a late job", async () => {
  const { cc, appliance, cutOff } = await simulated({ timeStamps: "moving", powerStartMs: 300 });
  await finish(cc.power("node-1", "power cycle"));
  appliance.inventory.nodes[0].interfacesData[1].failsWith = "Breaker open";
  appliance.inject({ operation: "setNodePower", delayMs: 5 });
  await expect(finish(cc.power("node-1", "power cycle"))).rejects.toMatchObject({
    kind: "power",
    outcomeUnknown: false,
    message: expect.stringContaining("1001: Breaker open"),
  });
  await finish(cc.close());
  expect([cutOff(), appliance.sessions.size]).toEqual([[], 0]);
});

test("an outlet without an ID refuses the node, unless the others are asked for", async () => {
  const { cc, answers, sent } = await simulated();
  answers.getNodePower = () => unchanged("1001", null);
  await expect(finish(cc.power("node-1", "power on"))).rejects.toMatchObject({
    outcomeUnknown: false,
    message: expect.stringContaining("no ID"),
  });
  expect(sent("setNodePower")).toEqual([]);
  await finish(cc.tryPower("node-1", "power on", { interfaceIDs: ["1001"] }));
  expect(sent("setNodePower")).toHaveLength(1);
});

test("nodes that share an outlet take turns, and each gets its own result", async () => {
  const nodes = [nodeWith("a", outlet("1"), outlet("2")), nodeWith("b", outlet("2", { failsWith: "No" }))];
  const { cc, jobs } = await simulated({ inventory: { nodes } });
  const results = await finish(Promise.allSettled(["a", "b"].map((name) => cc.power(name, "power cycle"))));
  expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
  expect(jobs.filter(({ cutOffBy }) => cutOffBy)).toEqual([]);
});

test("an ID is sent once, with an interval of 0 unless one is given", async () => {
  const { cc, sent } = await simulated();
  await finish(cc.power("node-1", "power off", { interfaceIDs: ["1001", "1001"] }));
  await finish(cc.power("node-1", "power on", { sequenceInterval: 2 }));
  expect(sent("setNodePower")).toMatchObject([
    { powerInterfaceID: ["1001"], sequenceInterval: 0 },
    { powerInterfaceID: ["1001", "1002"], sequenceInterval: 2 },
  ]);
});

test.each([
  ["lacks", '<element name="Integer_5"[^>]*/>\\s*<element name="String_6"[^>]*/>', "", undefined],
  ["demands", '<element name="Integer_5"[^>]*/>', '<element name="int_5" type="int"/>', 0],
])("a WSDL that %s the interval works", async (_, from, to, interval) => {
  const snapshot = writeFirmware(folderWith(), "1.2.0", [rename("NodeManagement", from, to)]);
  const { cc, sent } = await simulated(
    { snapshot },
    { api: await describeSet(await openSnapshot(snapshot)) },
  );
  expect(await finish(cc.power("node-1", "power off"))).toHaveLength(2);
  expect(sent("setNodePower")[0].sequenceInterval).toBe(interval);
});

test.each([
  ["times out", { delayMs: 70_000 }],
  ["faults", { fault: "Busy", times: 3 }],
  ["meets an outage", { drop: "before", times: 20 }],
])("a poll that %s is followed by more", async (_, injection) => {
  const { cc, appliance, answers } = await simulated();
  answers.setNodePower = () => appliance.inject({ operation: "getNodePower", ...injection });
  expect(await finish(cc.power("node-1", "power off"))).toMatchObject([
    { successful: true },
    { successful: true },
  ]);
});

test("polls that never get through end at the deadline, and the error says why", async () => {
  const { cc, appliance, answers } = await simulated();
  answers.setNodePower = () => appliance.inject({ operation: "getNodePower", fault: "Busy", times: 1e6 });
  expect(await timed(cc.tryPower("node-1", "power off", { timeoutMs: 40_000 }))).toMatchObject({
    outcome: "unknown",
    seconds: 40,
    error: { kind: "timeout", outcomeUnknown: true, message: expect.stringContaining("Busy") },
  });
  await finish(cc.close());
  expect(appliance.sessions.size).toBe(1);
});

describe("a status that never changes", () => {
  test.each([
    [0, 30],
    [8, 38],
  ])("with an interval of %i is unknown after %i s", async (sequenceInterval, limit) => {
    const { cc, answers } = await simulated();
    answers.getNodePower = () => unchanged("1001", "1002");
    const began = Date.now();
    await expect(finish(cc.power("node-1", "power off", { sequenceInterval }))).rejects.toMatchObject({
      kind: "power",
      outcomeUnknown: true,
    });
    expect(Math.floor((Date.now() - began) / 1000)).toBe(limit);
  });

  test("is waited for while an earlier outlet still runs", async () => {
    const { cc } = await simulated({ outletsInTurn: true, powerJobMs: 45_000 });
    expect(await timed(cc.tryPower("node-1", "power off"))).toMatchObject({ outcome: "succeeded" });
  });
});

test.each([false, true])("a restart in mid-job is unknown (keepsResults: %s)", async (keepsResults) => {
  const { cc, appliance, answers } = await simulated();
  await finish(cc.power("node-1", "power cycle"));
  answers.setNodePower = () =>
    void setTimeout(() => appliance.restart({ downMs: 5000, startingMs: 3000, keepsResults }), 1000);
  await expect(finish(cc.power("node-1", "power cycle"))).rejects.toMatchObject({
    kind: "power",
    outcomeUnknown: true,
  });
});

describe.each([
  ["a timeout", (cc) => cc.power("node-1", "power off", { sequenceInterval: 8, timeoutMs: 3000 })],
  [
    "a lost reply",
    (cc, appliance) => {
      appliance.inject({ operation: "setNodePower", drop: "after" });
      return cc.power("node-1", "power off", { sequenceInterval: 8 });
    },
  ],
])("after %s", (_, start) => {
  test.each([
    [0, 1],
    [2000, 1],
    [12_000, 0],
  ])("close() %i ms later spares the second outlet, and leaves %i sessions", async (waitMs, left) => {
    const { cc, appliance, cutOff } = await simulated({ outletsInTurn: true });
    await expect(finish(start(cc, appliance))).rejects.toMatchObject({ outcomeUnknown: true });
    await pass(waitMs);
    await finish(cc.close());
    expect([cutOff(), appliance.sessions.size]).toEqual([[], left]);
  });
});

test("a job that was given up on holds its own interfaces, and no others", async () => {
  const { cc, appliance } = await simulated({ powerJobMs: 60_000, powerStartMs: 5000 });
  await finish(cc.tryPower("node-1", "graceful shutdown", { interfaceIDs: ["1001"], timeoutMs: 1000 }));
  Object.assign(appliance, { powerJobMs: 1000, powerStartMs: 0 });
  const off = (id) => timed(cc.tryPower("node-1", "power off", { interfaceIDs: [id] }));
  expect((await off("1002")).seconds).toBeLessThan(2);
  expect((await off("1001")).seconds).toBeGreaterThan(60);
});

function crash() {
  throw new SoapFault("NullPointerException");
}

test.each([
  [
    "a refusal",
    "failed",
    ({ appliance }) => appliance.inject({ operation: "setNodePower", fault: "No right" }),
  ],
  [
    "a lost request",
    "unknown",
    ({ appliance }) => appliance.inject({ operation: "setNodePower", drop: "before" }),
  ],
  ["a crash", "unknown", ({ answers }) => Object.assign(answers, { setNodePower: crash })],
  [
    "a dead session",
    "not started",
    ({ answers, appliance }) => Object.assign(answers, { setNodePower: () => appliance.expireAllSessions() }),
  ],
  ["an outage", "not started", ({ appliance }) => appliance.restart({ downMs: 60_000 })],
])("%s at the start is %s", async (_, outcome, spoil) => {
  const { cc, ...sim } = await simulated();
  spoil(sim);
  expect(await finish(cc.tryPower("node-1", "power off"))).toMatchObject({
    outcome,
    error: { outcomeUnknown: outcome === "unknown" },
  });
});

test("a deadline that passes while an ended session is being checked is a timeout, and no refusal", async () => {
  const { cc, appliance, answers } = await simulated();
  answers.setNodePower = () =>
    void setTimeout(() => {
      appliance.expireAllSessions();
      appliance.inject({ operation: "getSystemInfo", delayMs: 5000 });
    }, 100);
  expect(await finish(cc.tryPower("node-1", "power off", { timeoutMs: 1000 }))).toMatchObject({
    outcome: "unknown",
    error: { kind: "timeout" },
  });
});
