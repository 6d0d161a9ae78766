import { planPower, powerMany, selectNodes } from "@ccsg/client";
import { describe, expect, test } from "vitest";
import { finish, nodeWith, outlet, simulated } from "../../test/simulated.js";

const first = (count) => Array.from({ length: count }, (_, at) => `node-${at + 1}`);
const outcomes = (results) => results.map(({ outcome }) => outcome);
const startsOf = (calls) => calls.filter(({ name }) => name === "setNodePower").map(({ at }) => at);

test("40 nodes, ten at once, take four rounds", async () => {
  const { cc, calls } = await simulated({ nodes: 40 });
  const results = await finish(powerMany(cc, first(40), "power off", { parallel: 10 }));
  expect(results).toMatchObject(first(40).map((nodeName) => ({ nodeName, outcome: "succeeded" })));
  const starts = startsOf(calls);
  expect([...new Set(starts)].map((round) => starts.filter((at) => at === round).length)).toEqual([
    10, 10, 10, 10,
  ]);
});

test("the delay lies between real starts, also when a job had to wait", async () => {
  const { cc, calls, appliance } = await simulated({ powerJobMs: 20_000 });
  appliance.inject({ operation: "getNodePower", delayMs: 4000 });
  await finish(powerMany(cc, first(3), "power off", { parallel: 3, delayMs: 5000 }));
  const [a, b, c] = startsOf(calls);
  expect([b - a, c - b]).toEqual([5000, 5000]);
});

test.each([
  [false, ["succeeded", "failed", "succeeded"]],
  [true, ["succeeded", "failed", "not started"]],
])("with stopOnError %s, a failure gives %j", async (stopOnError, expected) => {
  const { cc, appliance } = await simulated();
  appliance.inventory.nodes[1].interfacesData[1].failsWith = "No";
  const heard = [];
  const results = await finish(
    powerMany(cc, first(3), "power off", { stopOnError, onResult: (each) => heard.push(each) }),
  );
  expect([outcomes(results), heard]).toEqual([expected, results]);
});

test("after an unknown outcome, a job that still queues is not sent", async () => {
  const nodes = [nodeWith("a", outlet("1")), nodeWith("b", outlet("1")), nodeWith("c", outlet("2"))];
  const { cc, appliance, sent } = await simulated({ inventory: { nodes } });
  appliance.inject({ operation: "setNodePower", drop: "after" });
  const results = await finish(powerMany(cc, ["a", "b", "c"], "power off", { parallel: 2 }));
  expect([outcomes(results), sent("setNodePower").length]).toEqual([
    ["unknown", "not started", "not started"],
    1,
  ]);
});

test("a callback that throws stops the run, and is heard of after the running jobs", async () => {
  const { cc, sent } = await simulated();
  const onResult = () => expect.unreachable("mine");
  await expect(finish(powerMany(cc, first(4), "power off", { parallel: 2, onResult }))).rejects.toThrow(
    "mine",
  );
  expect([sent("setNodePower").length, cc.runningPowerJobs]).toEqual([2, []]);
});

describe("a plan", () => {
  const ipmi = { id: "9", name: "BMC", type: "Power Control - IPMI" };
  const port = { deviceName: "pdu", portID: ".7" };
  const nodes = [
    nodeWith("a", outlet("1"), outlet("2", port), ipmi),
    nodeWith("b", outlet("1")),
    nodeWith("c", outlet("3", port)),
  ];
  async function planFor(names, interfaces, prepare = () => {}) {
    const sim = await simulated({ inventory: { nodes } });
    prepare(sim);
    return planPower(sim.cc, (await selectNodes(sim.cc, { names })).nodes, { interfaces });
  }

  test.each([
    [["a"], [["b"], ["c"], []]],
    [
      ["a", "b"],
      [[], ["c"], []],
    ],
  ])("for %j names the other nodes on each outlet", async (names, fed) => {
    const [{ interfaces }] = await planFor(names);
    expect(interfaces.map(({ alsoFeeds }) => alsoFeeds)).toEqual(fed);
  });

  test.each([
    [["ipmi"], ["9"]],
    [
      ["bmc", "2"],
      ["2", "9"],
    ],
    [["Power Control - Managed Power Strip"], ["1", "2"]],
  ])("with the interfaces %j has the IDs %j", async (interfaces, interfaceIDs) => {
    expect(await planFor(["a"], interfaces)).toMatchObject([{ interfaceIDs }]);
  });

  test("refuses an interface that no node has, and marks a node that lacks one", async () => {
    await expect(planFor(["a"], ["Outlet 1", "Outlet"])).rejects.toThrow(/"Outlet".*Outlet 2/);
    const [, lacking] = await planFor(["a", "b"], ["IPMI"]);
    expect(lacking).toMatchObject({
      interfaceIDs: [],
      error: { message: expect.stringContaining("Outlet 1") },
    });
  });

  test.each([
    [[], []],
    [["Managed Power Strip"], []],
    [["1"], ["1"]],
  ])("beside an outlet without an ID, %j gives %j", async (interfaces, interfaceIDs) => {
    const plan = await planFor(["a"], interfaces, ({ answers, appliance }) => {
      answers.getNodePower = () => ({
        powerInterfaceStatus: ["1", null].map((id) => appliance.statusOf(id)),
      });
    });
    expect(plan).toMatchObject([{ interfaceIDs }]);
  });
});
