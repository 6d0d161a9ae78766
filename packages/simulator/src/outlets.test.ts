import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { recordPowerJobs } from "../../../tools/testing/appliance/power-jobs.js";
import { signedOn } from "../test/signed-on.js";
import { statusAt } from "./outlets.js";

async function switching(options, sequenceInterval = 0) {
  const { appliance, call } = await signedOn({ powerJobMs: 60_000, ...options });
  const power = (powerOperation) =>
    call("setNodePower", {
      nodeName: "node-1",
      powerInterfaceID: ["1001", "1002"],
      powerOperation,
      sequenceInterval,
    });
  const statuses = async () => (await call("getNodePower", { nodeName: "node-1" })).powerInterfaceStatus;
  const after = async (ms) => {
    appliance.advance(ms);
    return (await statuses()).map(
      ({ operation, inProgress, availabilityAndStatus: { status } }) =>
        `${operation}${inProgress ? "…" : ""} ${status}`,
    );
  };
  await power("power off");
  return { appliance, call, power, statuses, after };
}

test("an outlet is Down from the end of power off to the end of power on", async () => {
  const { power, after, call } = await switching();
  expect(await after(0)).toEqual(["power off… Up", "power off… Up"]);
  expect(await after(60_000)).toEqual(["power off Down", "power off Down"]);
  const [{ interfaces }] = await call("getNodeStatus", { name: "node-1" });
  expect(interfaces.map(({ status }) => status)).toEqual(["Up", "Down", "Down"]);
  await power("power on");
  expect(await after(0)).toEqual(["power on… Down", "power on… Down"]);
  expect(await after(60_000)).toEqual(["power on Up", "power on Up"]);
});

test("a late job leaves the earlier status showing", async () => {
  const { power, after } = await switching({ powerStartMs: 10_000 });
  expect(await after(0)).toEqual(["null Up", "null Up"]);
  await after(70_000);
  await power("power on");
  expect(await after(0)).toEqual(["power off Down", "power off Down"]);
  expect(await after(10_000)).toEqual(["power on… Down", "power on… Down"]);
});

test("outlets in turn show nothing during the sequence interval", async () => {
  const { after } = await switching({ outletsInTurn: true }, 8);
  expect(await after(0)).toEqual(["power off… Up", "null Up"]);
  expect(await after(60_000)).toEqual(["power off Down", "null Up"]);
  expect(await after(8000)).toEqual(["power off Down", "power off… Up"]);
});

test.each([
  ["exact", (first, second) => expect(second).toEqual(first)],
  ["moving", (first, second) => expect(second - first).toBe(5000)],
  ["seconds", (first) => expect(first.getMilliseconds()).toBe(0)],
  ["nil", (first) => expect(first).toBeNull()],
])("time stamps can be %s", async (timeStamps, check) => {
  const { appliance, statuses } = await switching({ timeStamps });
  const [first] = await statuses();
  appliance.advance(5000);
  check(first.timeStamp, (await statuses())[0].timeStamp);
});

describe("a restart", () => {
  test("cuts connections, then faults, and ends every session", async () => {
    const { appliance, statuses } = await switching();
    appliance.restart({ downMs: 5000, startingMs: 5000 });
    await expect(statuses()).rejects.toMatchObject({ kind: "network" });
    appliance.advance(5000);
    expect(await statuses().catch(({ kind, exception }) => [kind, exception])).toEqual(["fault", undefined]);
    appliance.advance(5000);
    await expect(statuses()).rejects.toMatchObject({ code: "SIM_SESSION" });
  });

  test.each([
    [false, undefined],
    [true, "power off"],
  ])("with keepsResults %s leaves the operation %s", async (keepsResults, operation) => {
    const { appliance, power, after } = await switching();
    await after(60_000);
    await power("power on");
    appliance.restart({ keepsResults });
    appliance.advance(60_000);
    expect(appliance.statusOf("1001")).toMatchObject({
      operation,
      availabilityAndStatus: { status: "Down" },
    });
  });
});

describe("finished jobs", () => {
  test("are forgotten, however many there were", async () => {
    const { appliance, power, after } = await switching();
    for (let round = 0; round < 20; round++) {
      await after(60_000);
      await power("power cycle");
    }
    // Each outlet has its running job and the one before it.
    expect(appliance.allPowerJobs()).toHaveLength(4);
  });

  test("leave every status as it would be with all of them", async () => {
    const { appliance, api } = await signedOn({ powerJobMs: 1000 });
    const jobs = recordPowerJobs(appliance);
    const step = fc.record({
      powerOperation: fc.constantFrom("power on", "power off", "power cycle"),
      powerStartMs: fc.constantFrom(0, 700, 3000),
      failsWith: fc.constantFrom(undefined, "Breaker open"),
      mishap: fc.constantFrom("none", "none", "sign-off", "restart", "restart that keeps results"),
      pauseMs: fc.constantFrom(0, 500, 5000),
    });
    function expectSameStatus() {
      const whole = jobs.reduce((previous, job) => ({ ...job, previous }), undefined);
      expect(appliance.statusOf("1001")).toEqual(statusAt(appliance.now(), "1001", whole, "exact"));
    }
    async function play(steps) {
      appliance.powerJobs.clear();
      jobs.length = 0;
      for (const { powerOperation, powerStartMs, failsWith, mishap, pauseMs } of steps) {
        appliance.powerStartMs = powerStartMs;
        appliance.inventory.nodes[0].interfacesData[1].failsWith = failsWith;
        const sessionID = await api.signOn({ username: "admin", password: "simulated" });
        await api.setNodePower({ sessionID, nodeName: "node-1", powerInterfaceID: ["1001"], powerOperation });
        expectSameStatus();
        if (mishap === "sign-off") appliance.expireAllSessions();
        else if (mishap !== "none") appliance.restart({ keepsResults: mishap !== "restart" });
        // The restart marks only the jobs that the appliance still has, so the others are marked here.
        if (mishap === "restart") for (const job of jobs) job.forgotten = true;
        appliance.advance(pauseMs);
        expectSameStatus();
      }
    }
    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 6 }), play), { seed: 1, numRuns: 30 });
  });
});
