// These tests cover a job that repeats the last operation, and is over before the first read.

import { expect, test } from "vitest";
import { finish, pass, simulated } from "../../test/simulated.js";

async function afterPowerOn(options = {}) {
  const sim = await simulated({ powerJobMs: 0, ...options });
  await pass(250);
  await finish(sim.cc.power("node-1", "power on"));
  async function repeat(more = {}) {
    const began = Date.now();
    const { outcome } = await finish(sim.cc.tryPower("node-1", "power on", more));
    return { outcome, seconds: Math.floor((Date.now() - began) / 1000) };
  }
  return { ...sim, repeat };
}

test.each([
  ["exact", "succeeded", 3],
  ["seconds", "succeeded", 4],
  ["moving", "unknown", 30],
  ["moving-seconds", "unknown", 31],
  ["nil", "unknown", 30],
])("with %s stamps it is %s after %i s", async (timeStamps, outcome, seconds) => {
  expect(await (await afterPowerOn({ timeStamps })).repeat()).toEqual({ outcome, seconds });
});

test.each(["exact", "seconds", "moving", "moving-seconds"])(
  "one that never ran is unknown with %s stamps",
  async (timeStamps) => {
    const { answers, repeat } = await afterPowerOn({ timeStamps });
    answers.setNodePower = () => true;
    expect((await repeat()).outcome).toBe("unknown");
  },
);

const shift =
  (ms) =>
  ({ appliance }) => {
    for (const job of appliance.allPowerJobs()) job.startedAt = job.endsAt += ms;
  };

test.each([
  [
    "moves a second time",
    [
      [100, shift(50)],
      [2500, shift(50)],
    ],
  ],
  ["moves back", [[100, shift(-50)]]],
  [
    "moves with a restart",
    [
      [100, shift(50)],
      [100, ({ appliance }) => appliance.restart({ keepsResults: true })],
    ],
  ],
])("a stamp that %s proves nothing", async (_, steps) => {
  const sim = await afterPowerOn();
  sim.answers.setNodePower = () => Boolean(steps.map(([ms, step]) => setTimeout(step, ms, sim)));
  expect((await sim.repeat()).outcome).toBe("unknown");
});

test("a stamp that moved before the start proves nothing", async () => {
  const sim = await afterPowerOn();
  setTimeout(shift(10), 20, sim);
  expect((await sim.repeat()).outcome).toBe("unknown");
});

test("a failure that shows while the stamp settles is the outcome", async () => {
  const { answers, appliance, repeat } = await afterPowerOn();
  answers.setNodePower = () =>
    void setTimeout(() => Object.assign(appliance.powerJobs.get("1001"), { failureReason: "No" }), 2000);
  expect((await repeat()).outcome).toBe("failed");
});

test("a short timeout is not spent on the stamp before the job is sent", async () => {
  const { sent, repeat } = await afterPowerOn({ timeStamps: "seconds" });
  await repeat({ timeoutMs: 1000 });
  expect(sent("setNodePower")).toHaveLength(2);
});

test("a job of 10 ms is seen running, so it needs no stamp", async () => {
  const { answers, appliance, repeat } = await afterPowerOn({ timeStamps: "nil" });
  answers.setNodePower = () => void Object.assign(appliance, { powerStartMs: 2, powerJobMs: 10 });
  expect(await repeat()).toEqual({ outcome: "succeeded", seconds: 0 });
});
