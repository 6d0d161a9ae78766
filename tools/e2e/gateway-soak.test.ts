// Callers who hang up and retry, an appliance that drops calls and restarts, and a count of what it was sent.

import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { randomFrom } from "../../packages/client/test/simulated.js";
import { simulate } from "../../packages/gateway/test/gateway.js";
import { recordPowerJobs } from "../testing/appliance/power-jobs.js";
import { RECONSTRUCTION } from "../testing/reconstruction/files.js";

const USERS = 30;
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 12);

test("no write is sent twice, no answer is false, and nothing is left open", async () => {
  const users = Array.from({ length: USERS }, (_, at) => ({
    name: `u${at}`,
    password: "secret",
    groups: [],
  }));
  const { appliance, called, open } = await simulate(
    { snapshot: `${RECONSTRUCTION}/1.2.0`, nodes: USERS * ROUNDS, powerJobMs: 150, inventory: { users } },
    onTestFinished,
  );
  const jobs = recordPowerJobs(appliance);
  const { post, send, close } = await open({ connection: { retries: 2, retryDelayMs: 5, pollMs: 100 } });
  const [succeeded, refusals, seen] = [[], [], new Map()];
  let done = 0;

  /** As `curl --retry` behind a proxy whose patience is short at first. */
  async function retrying(random, path, input, options) {
    for (let tries = 0; ; tries++) {
      const signal = tries < 2 ? AbortSignal.timeout(random.pick(5, 60, 400, 5000)) : undefined;
      const { status, body } = await post(path, input, { ...options, signal }).catch(() => ({
        status: "left",
      }));
      if (status === 422) refusals.push(body);
      seen.set(status, (seen.get(status) ?? 0) + 1);
      if (!["left", 502, 503, 504].includes(status) || tries === 5) return status;
      await sleep(100 * tries);
    }
  }

  async function play({ name }, at) {
    const [random, login] = [randomFrom(at + 1), `${name}:secret`];
    for (let round = 0; round < ROUNDS; round++) {
      const tag = `${name}-${round}`;
      const keyed = { login, headers: { "idempotency-key": tag } };
      const job = {
        nodeName: `node-${at * ROUNDS + round + 1}`,
        operation: "power cycle",
        reasonForAccess: tag,
        timeoutMs: 6000,
      };
      if (random() < 0.15)
        appliance.inject({
          operation: random.pick("setNodePower", "addCategory", "getNodePower"),
          drop: random.pick("before", "after"),
        });
      if (++done % 150 === 0) appliance.restart({ downMs: 300, startingMs: 300 });
      // Without a key, a caller who hangs up just as the reply is written cannot be told from one who has it.
      const unkeyed = async () => {
        await post("power", job, { login, signal: AbortSignal.timeout(20) }).catch(() => {});
        return retrying({ pick: () => 60_000 }, "power", job, { login });
      };
      const status = await random.pick(
        () => retrying(random, "power", job, keyed),
        unkeyed,
        () =>
          retrying(
            random,
            "category/addCategory",
            { name: tag, node: true, device: false, type: "String" },
            keyed,
          ),
        () => send("/v1/report?messageType=Power", { login }).then(() => "read"),
      )();
      if (status === 200) succeeded.push(tag);
    }
  }

  const carriedOut = [];
  const record = appliance.record.bind(appliance);
  appliance.record = (type, user, message, more) => {
    if (type === "Power") carriedOut.push(more.reasonForAccess);
    return record(type, user, message, more);
  };
  await Promise.all(users.map(play));
  appliance.clearInjections();
  // A job whose request was lost keeps its session for as long as it is watched.
  for (let polls = -1; polls < called("getNodePower").length; await sleep(3000))
    polls = called("getNodePower").length;
  await close();

  const added = appliance.inventory.categories.map(({ name }) => name);
  const summary = JSON.stringify([...seen]);
  expect(carriedOut.length, summary).toBe(new Set(carriedOut).size);
  // The simulator refuses a second one, which a caller would have been told.
  expect(refusals.filter(({ code, outcomeUnknown }) => code === "SIM_EXISTS" || outcomeUnknown)).toEqual([]);
  expect(succeeded.filter((tag) => !carriedOut.includes(tag) && !added.includes(tag))).toEqual([]);
  expect(
    Math.min(succeeded.length, seen.get("left"), seen.get(502), called("setNodePower").length),
    summary,
  ).toBeGreaterThan(5);
  expect(jobs.filter(({ cutOffBy }) => cutOffBy && cutOffBy !== "restart")).toEqual([]);
  expect(
    [...appliance.sessions.values()].map(({ userName }) => userName),
    summary,
  ).toEqual([]);
});
