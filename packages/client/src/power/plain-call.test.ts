import { planPower } from "@ccsg/client";
import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { describe, expect, test } from "vitest";
import { insertBefore, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { NAMED_BY_POSITION, powerOverlay } from "../../../../tools/testing/appliance/power-overlay.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { finish, pass, simulated } from "../../test/simulated.js";

const named = { nodeName: "node-1", powerInterfaceID: ["1001", "1002"], powerOperation: "power off" };
const slow = { powerStartMs: 5000, outletsInTurn: true };

async function expectSignOffAfterTheJob({ cc, appliance, jobs, cutOff }) {
  expect(cc.runningPowerJobs).toEqual(["node-1"]);
  await finish(cc.close());
  expect([jobs.length, cutOff(), appliance.sessions.size]).toEqual([2, [], 0]);
}

test("a late job is waited for", async () => {
  const sim = await simulated(slow);
  await sim.cc.node.setNodePower(named);
  await expectSignOffAfterTheJob(sim);
});

test("so is one on a session that was lent as sessionID", async () => {
  const sim = await simulated(slow);
  await sim.cc.withSession((sessionID) => sim.cc.node.setNodePower({ ...named, sessionID }));
  await expectSignOffAfterTheJob(sim);
});

test("a job on the caller's own sign-on is not the client's concern", async () => {
  const { cc, appliance } = await simulated(slow);
  const sessionID = await cc.auth.signOn({ username: "admin", password: "simulated" });
  await cc.node.setNodePower({ ...named, sessionID });
  await cc.close();
  expect([...appliance.sessions.keys()]).toEqual([sessionID]);
});

test("statuses that cannot be read leave the session to expire", async () => {
  const { cc, appliance } = await simulated({ powerJobMs: 120_000 });
  appliance.inject({ operation: "getNodePower", fault: "Busy", times: 1e6 });
  await cc.node.setNodePower(named);
  await finish(cc.close());
  expect([appliance.sessions.size, appliance.statusOf("1001").inProgress]).toEqual([1, true]);
});

test("power() does not take the result of a plain call that overtakes it", async () => {
  const { cc } = await simulated();
  const result = cc.tryPower("node-1", "power off");
  await pass(1000);
  await cc.node.setNodePower(named);
  expect(await finish(result)).toMatchObject({ outcome: "unknown" });
});

describe("where the WSDL has moved the parameters", () => {
  const wire = {
    String_2: "node-1",
    arrayOfString_3: ["1001", "1002"],
    String_4: "power off",
    Integer_5: 40,
  };

  async function moved(clientNames) {
    const edits = [
      insertBefore("NodeManagement", "setNodePower", "String_2", "ticket"),
      insertBefore("NodeManagement", "setNodePower", "ticket", "int_0", "int"),
    ];
    const snapshot = writeFirmware(folderWith(), "1.2.0", edits);
    const api = await describeSet(await openSnapshot(snapshot), {
      overlayFile: clientNames && powerOverlay(clientNames),
    });
    const sim = await simulated({ ...slow, snapshot, overlayFile: powerOverlay(NAMED_BY_POSITION) }, { api });
    const send = (input, options) =>
      sim.cc.call("node", "setNodePower", { int_0: 1, ticket: "T-1", ...input }, options);
    return { ...sim, send };
  }

  test("a job is watched under wire names", async () => {
    const sim = await moved();
    await sim.send(wire, { sessionParameter: "String_1" });
    await expectSignOffAfterTheJob(sim);
  });

  test("no plan is made, as it could not be carried out", async () => {
    await expect(planPower((await moved()).cc, [])).rejects.toThrow("ccsg doctor");
  });

  test("a job is watched on a lent session", async () => {
    const sim = await moved();
    await sim.cc.withSession((String_1) => sim.send({ ...wire, String_1 }));
    await expectSignOffAfterTheJob(sim);
  });

  test("a job is watched under the owner's names", async () => {
    const sim = await moved({ String_1: "sessionID", String_2: "server", arrayOfString_3: "outlets" });
    await sim.send({ server: "node-1", outlets: ["1001", "1002"], String_4: "power off" });
    await expectSignOffAfterTheJob(sim);
  });

  test.each([
    [false, 1],
    [true, 0],
  ])("if its node cannot be found out, close with force %s leaves %i sessions", async (force, left) => {
    const { cc, appliance, send } = await moved();
    appliance.inject({ operation: "getNodePower", fault: "No right", times: 1e6 });
    await send(wire, { sessionParameter: "String_1" });
    await pass(250_000);
    await cc.node.getNodeByName();
    await finish(cc.close({ force }));
    expect(appliance.sessions.size).toBe(left);
    expect(appliance.log.filter(({ message }) => message === "Signed on.")).toHaveLength(1);
  });
});
