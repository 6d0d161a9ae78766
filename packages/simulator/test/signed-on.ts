import { createClient, createTransport } from "@ccsg/runtime";
import { createAppliance } from "@ccsg/simulator";
import { onTestFinished, vi } from "vitest";
import { fetchOn } from "../../../tools/testing/appliance/simulated-fetch.js";

/** An appliance whose clock moves only by `advance`, with every operation as a method of `api`. */
export async function signedOn(options = {}) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-06-01T12:00:00.250Z") });
  onTestFinished(() => vi.useRealTimers());
  const appliance = await createAppliance(options);
  const transport = createTransport({ host: "ccsg.invalid", fetch: fetchOn(appliance), strict: true });
  const api = Object.assign({}, ...appliance.services.map((service) => createClient(service, transport)));
  const sessionID = await api.signOn({ username: "admin", password: "simulated" });
  return { appliance, api, call: (name, input) => api[name]({ sessionID, ...input }) };
}
