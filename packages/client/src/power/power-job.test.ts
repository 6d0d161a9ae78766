import type { PowerInterfaceStatus } from "@ccsg/node";
import { expect, test } from "vitest";
import { PowerJob } from "./power-job.js";

const earlier: PowerInterfaceStatus = {
  availabilityAndStatus: null,
  operation: "power on",
  inProgress: false,
  successful: true,
  failureReason: null,
  timeStamp: new Date(0),
};
const showing = (change: Partial<PowerInterfaceStatus> = {}) => new Map([["a", { ...earlier, ...change }]]);
const running = showing({ inProgress: true, successful: false });
const later = new Date(1000);

test.each([
  ["the earlier job's result", [showing()], "waiting"],
  ["a newer result", [showing({ timeStamp: later })], "succeeded"],
  ["the same result after progress", [running, showing()], "succeeded"],
  ["another operation's result", [showing({ operation: "suspend", timeStamp: later })], "waiting"],
  ["another operation taking over", [running, showing({ operation: "suspend" })], "failed"],
  ["an unknown spelling", [showing({ operation: "ON", timeStamp: later })], "succeeded"],
  ["a vanished interface", [new Map()], "failed"],
])("judges %s", (_, polls, state) => {
  const job = new PowerJob("n", "power on", ["a"], showing());
  for (const statuses of polls) job.update(statuses);
  expect(job.interfaces[0]?.state).toBe(state);
});
