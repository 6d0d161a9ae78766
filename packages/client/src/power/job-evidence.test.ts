import { afterEach, expect, test, vi } from "vitest";
import { JobEvidence } from "./job-evidence.js";

const earlier = {
  availabilityAndStatus: { interfaceID: "a" },
  operation: "power on",
  inProgress: false,
  successful: true,
  failureReason: null,
  timeStamp: new Date(0),
};
const showing = (change = {}) => [{ ...earlier, ...change }];
const busy = { inProgress: true, successful: false };
const running = showing(busy);
const off = showing({ operation: "power off" });
const blank = showing({ operation: null, successful: false, timeStamp: null });
const broken = showing({ successful: false, failureReason: "Breaker open" });
const known = ["power on", "power off", "suspend"];
const jobAfter = (baseline, more = {}) =>
  new JobEvidence({
    nodeName: "n",
    operation: "power on",
    known,
    interfaceIDs: ["a"],
    sequenceInterval: 0,
    baseline,
    ...more,
  });

afterEach(() => vi.useRealTimers());

test.each([
  ["the earlier job's result", showing(), [showing()], "waiting"],
  ["a newer time stamp alone", showing(), [showing({ timeStamp: new Date(1000) })], "waiting"],
  ["the earlier job's failure", broken, [broken], "waiting"],
  ["the same result after progress", showing(), [running, showing()], "succeeded"],
  ["the operation in place of another", off, [showing()], "succeeded"],
  ["success in place of failure", broken, [showing()], "succeeded"],
  ["failure in place of success", showing(), [broken], "failed"],
  ["a result without a baseline", undefined, [showing()], "waiting"],
  ["another operation's result", showing(), [off], "waiting"],
  ["another operation taking over", showing(), [running, off], "unknown"],
  ["another spelling", off, [showing({ operation: "ON" })], "succeeded"],
  ["another spelling of another operation", blank, [showing({ operation: "POWER_OFF", ...busy })], "waiting"],
  [
    "a strange name seen running",
    blank,
    [showing({ operation: "Ein", ...busy }), showing({ operation: "Ein" })],
    "succeeded",
  ],
  ["a strange name never seen running", blank, [showing({ operation: "Ein" })], "waiting"],
  ["a strange name where the guide's are in use", off, [showing({ operation: "reset", ...busy })], "waiting"],
  ["a blank status after progress", showing(), [running, blank], "unknown"],
  ["a missing verdict", showing(), [running, showing({ successful: undefined })], "unknown"],
  ["a vanished interface", showing(), [running, []], "running"],
  ["an interface that is listed twice", off, [[...showing(), ...broken]], "failed"],
])("judges %s", (_, baseline, polls, state) => {
  const job = jobAfter(baseline);
  for (const statuses of polls) job.update(statuses);
  expect(job.interfaces[0].state).toBe(state);
});

test.each([
  ["what may be the earlier result", showing(), showing(), "unknown"],
  ["a failure", showing(), broken, "unknown"],
  ["a new success", off, showing(), "succeeded"],
])("after its session is lost, judges %s", (_, baseline, statuses, state) => {
  const job = jobAfter(baseline);
  job.update(running);
  job.update(statuses, true);
  expect(job.interfaces[0].state).toBe(state);
});

test("time without reads does not use up the grace", () => {
  vi.useFakeTimers();
  const job = jobAfter(showing());
  job.update(showing());
  vi.advanceTimersByTime(120_000);
  job.update(showing());
  expect(job.judged).toBe(false);
});

test("is not over while another job may hide it", () => {
  const job = jobAfter(showing());
  job.update(running);
  job.update(showing({ operation: "suspend", ...busy }));
  expect([job.judged, job.over]).toEqual([true, false]);
  job.update(showing({ operation: "suspend" }));
  expect(job.over).toBe(true);
});
