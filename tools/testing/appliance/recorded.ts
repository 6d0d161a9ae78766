// Surveys and records a simulated appliance whose replies a test can rewrite.

import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { describeSet, recordAppliance, surveyAppliance } from "@ccsg/snapshots";
import { onTestFinished } from "vitest";
import { folderWith } from "../folders.js";

export const PASSWORD = "c0rrect <horse>&co";

/**
 * Starts a simulator to survey or record. `rewrites` holds functions by operation, or under `*`. Each is
 * given a reply's XML, and returns XML, a whole reply or "drop".
 */
export async function site(options = {}) {
  const sim = await startSimulator({ password: PASSWORD, ...options });
  onTestFinished(sim.close);
  const { appliance, host, port, tls, username, password } = sim;
  const [calls, rewrites, sessions] = [[], {}, []];
  const answer = appliance.answer.bind(appliance);
  appliance.answer = async (service, request) => {
    const [, name] = /Body><\w+:(\w+)/.exec(request.body.toString());
    calls.push(name);
    const reply = await answer(service, request);
    sessions.push(...appliance.sessions.values());
    const rewrite = rewrites[name] ?? (/^sign/.test(name) ? undefined : rewrites["*"]);
    const next = (await rewrite?.(reply.body, name)) ?? reply;
    return typeof next === "string" && next !== "drop" ? { ...reply, body: next } : next;
  };
  const reach = { host, port, tls, credentials: { username, password } };
  return {
    sim,
    appliance,
    calls,
    rewrites,
    sessions,
    async survey(more = {}) {
      const { trials } = await surveyAppliance({
        ...reach,
        api: await describeSet(appliance.snapshot, more),
        ...more,
      });
      return Object.fromEntries(
        trials.map(({ finding, input }) => [finding.operation, { ...finding, input }]),
      );
    },
    async record(more = {}) {
      const folder = join(folderWith(), "recording");
      await recordAppliance(folder, { ...reach, ...more });
      return folder;
    },
  };
}

/** Makes a fault of the SOAP stack, which no service declares. */
export const serverFault = (text) => ({
  status: 500,
  body: `<S:Envelope xmlns:S="http://schemas.xmlsoap.org/soap/envelope/"><S:Body><S:Fault><faultcode>S:Server</faultcode><faultstring>${text}</faultstring></S:Fault></S:Body></S:Envelope>`,
});
