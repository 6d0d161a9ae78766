// A client against the simulator, without sockets and on a fake clock.

import { connect } from "@ccsg/client";
import { createAppliance } from "@ccsg/simulator";
import { onTestFinished, vi } from "vitest";
import { recordPowerJobs } from "../../../tools/testing/appliance/power-jobs.js";
import { fetchOn } from "../../../tools/testing/appliance/simulated-fetch.js";

const { constructor: Appliance, snapshot, services } = await createAppliance();

export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  return Object.assign(random, { pick: (...items) => items[Math.floor(random() * items.length)] });
}

export const outlet = (id, more = {}) => ({
  id,
  name: `Outlet ${id}`,
  type: "Power Control - Managed Power Strip",
  ...more,
});
export const nodeWith = (name, ...interfacesData) => ({ name, interfacesData, associations: [] });

export const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** Moves the clock from timer to timer until `work` has settled. */
export async function finish(work) {
  let settled = false;
  const watched = Promise.allSettled([work]).then(() => {
    settled = true;
  });
  const limit = Date.now() + 3_600_000;
  for (await pass(0); !settled; await pass(0)) {
    if (Date.now() > limit) throw new Error("It did not end within an hour.");
    await vi.advanceTimersToNextTimerAsync();
  }
  await watched;
  return work;
}

/**
 * Connects a client to a new simulated appliance. A test can put a function into `answers` under an
 * operation's name. If the function returns nothing, the simulator answers.
 */
export async function simulated(options = {}, clientOptions = {}, pauseSeed = 1) {
  const calls = [];
  const answers = {};
  const settings = {
    powerJobMs: 2000,
    ...options,
    respond(_service, { name }, input) {
      calls.push({ name, input, at: Date.now() });
      const result = answers[name]?.(input);
      return result === undefined ? undefined : { result };
    },
  };
  // Reading the WSDL anew for each test would take most of the time.
  const appliance = options.snapshot
    ? await createAppliance(settings)
    : new Appliance(snapshot, services, settings);
  // The pauses before retries are random, and they decide which call meets which mishap.
  vi.spyOn(Math, "random").mockImplementation(randomFrom(pauseSeed));
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  const jobs = recordPowerJobs(appliance);
  vi.useRealTimers().useFakeTimers({
    toFake: ["Date", "setTimeout", "clearTimeout", "setInterval", "clearInterval"],
    now: 1.8e12,
  });
  const open = (more = {}) =>
    connect({
      host: "ccsg.invalid",
      username: "admin",
      password: "simulated",
      fetch: fetchOn(appliance),
      ...clientOptions,
      ...more,
    });
  return {
    appliance,
    answers,
    calls,
    jobs,
    open,
    cc: await open(),
    sent: (name) => calls.filter((call) => call.name === name).map(({ input }) => input),
    cutOff: () => jobs.filter(({ cutOffBy }) => cutOffBy === "session"),
  };
}
