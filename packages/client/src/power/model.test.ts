// Plays seeded combinations of appliances, jobs and mishaps on a fake clock, and compares what the client
// says with what the simulator did. For more of them, set POWER_SEEDS, for example to 3000.

import { createClient, createTransport } from "@ccsg/runtime";
import { expect, test } from "vitest";
import { fetchOn } from "../../../../tools/testing/appliance/simulated-fetch.js";
import { finish, nodeWith, outlet, pass, randomFrom, simulated } from "../../test/simulated.js";

const SEEDS = Number(process.env.POWER_SEEDS ?? 120);
const OUTLETS = { a: ["1", "2"], b: ["2", "3"], c: ["4", "5", "6"] };
const NAMES = Object.keys(OUTLETS);

const ignore = () => {};
const later = (ms, act) => new Promise((resolve) => setTimeout(() => resolve(act()), ms));
const request = (nodeName, powerOperation) => ({
  nodeName,
  powerOperation,
  powerInterfaceID: OUTLETS[nodeName],
});

/** Another operator, with a session of their own. */
async function rivalOn(appliance) {
  const transport = createTransport({ host: "ccsg.invalid", fetch: fetchOn(appliance) });
  const api = Object.assign({}, ...appliance.services.map((service) => createClient(service, transport)));
  const sessionID = await api.signOn({ username: "admin", password: "simulated" });
  return (...job) => api.setNodePower({ ...request(...job), sessionID }).catch(ignore);
}

/** Records each outlet's job under the reason it was sent with, and each job that a sign-off cuts off. */
function observe({ appliance, answers, sent }, random) {
  const truth = { jobs: new Map(), cutOff: [] };
  answers.setNodePower = () => {
    for (const each of appliance.inventory.nodes.flatMap((node) => node.interfacesData))
      each.failsWith = random() < 0.15 ? "Breaker open" : undefined;
  };
  const record = appliance.record.bind(appliance);
  appliance.record = (type, ...rest) => {
    const { reasonForAccess, powerInterfaceID } = type === "Power" ? sent("setNodePower").at(-1) : {};
    if (reasonForAccess)
      truth.jobs.set(
        reasonForAccess,
        new Map(powerInterfaceID.map((id) => [id, appliance.powerJobs.get(id)])),
      );
    return record(type, ...rest);
  };
  answers.signOff = ({ sessionID }) => {
    const running = appliance.allPowerJobs().filter(({ endsAt }) => endsAt > appliance.now());
    truth.cutOff.push(...running.filter(({ session }) => session.id === sessionID));
  };
  return truth;
}

function mishap({ appliance, answers }, random, rival) {
  const { pick } = random;
  return pick(
    () => appliance.inject({ operation: "setNodePower", drop: pick("before", "after") }),
    () => appliance.inject({ operation: pick("setNodePower", "getNodePower"), delayMs: 8000 }),
    () => appliance.inject({ drop: pick("before", "after"), times: pick(1, 5, 150) }),
    () => appliance.inject({ operation: "getNodePower", fault: "Busy", times: pick(1, 4) }),
    () => {
      for (const operation of ["getNodePower", "getSystemInfo"])
        appliance.inject({ operation, fault: "Busy" });
    },
    () =>
      appliance.restart({
        downMs: pick(0, 5000),
        startingMs: pick(0, 3000),
        keepsResults: pick(true, false),
      }),
    () => appliance.expireAllSessions(),
    // After this mishap, the appliance accepts jobs but runs none.
    () => Object.assign(answers, { setNodePower: () => true }),
    // The rival uses another operation, as the same one could not be told from the client's own job.
    () => rival(pick(...NAMES), "suspend"),
  );
}

async function play(seed) {
  const random = randomFrom(seed);
  const { pick } = random;
  const behaviour = {
    powerJobMs: pick(0, 0, 700, 3000, 3000, 12_000),
    powerStartMs: pick(0, 0, 300, 6000),
    outletsInTurn: pick(true, false),
    timeStamps: pick("exact", "seconds", "moving", "moving-seconds", "nil"),
  };
  const nodes = NAMES.map((name) => nodeWith(name, ...OUTLETS[name].map((id) => outlet(id))));
  const sim = await simulated(
    { ...behaviour, inventory: { nodes } },
    { pollMs: 2000, timeoutMs: 5000 },
    -seed,
  );
  const { cc, appliance } = sim;
  const truth = observe(sim, random);
  const rival = await rivalOn(appliance);
  for (const name of ["a", "c"]) await rival(name, pick("power off", "power off", "power on"));
  await pass(60_000 + pick(0, 300, 950));

  const mishaps = pick(0, 1, 2, 3);
  for (let count = 0; count < mishaps; count++)
    later(pick(0, 500, 2500, 7000, 14_000), mishap(sim, random, rival));
  const claims = [];
  const jobs = Array.from({ length: pick(1, 2, 3) }, (_, at) => {
    const [nodeName, operation] = [pick(...NAMES), pick("power off", "power off", "power on")];
    const options = { reasonForAccess: `job-${at}`, sequenceInterval: pick(0, 0, 8, 35) };
    const [isPlain, timeoutMs] = [random() < 0.15, pick(1000, 9000, 600_000, 600_000, 600_000)];
    return later(pick(1, 1, 1500, 8000), async () => {
      if (isPlain) return cc.node.setNodePower({ ...request(nodeName, operation), ...options }).catch(ignore);
      const result = await cc.tryPower(nodeName, operation, { ...options, timeoutMs });
      claims.push({ ...result, ...options, at: appliance.now() });
    });
  });
  await finish(Promise.all(jobs));
  await pass(pick(0, 0, 20_000));
  await finish(cc.close().catch(ignore));
  await pass(10_000);
  const isCalm = mishaps === 0 && behaviour.powerJobMs >= 3000 && jobs.length === 1;
  return {
    truth,
    claims,
    isCalm,
    isSteady: mishaps === 0 && jobs.length === 1 && ["exact", "seconds"].includes(behaviour.timeStamps),
    reasons: sim.sent("setNodePower").flatMap((each) => each.reasonForAccess ?? []),
  };
}

function realState(job, at) {
  if (!job || job.endsAt > at || job.cutOffBy === "restart") return "unknown";
  return job.failureReason ? "failed" : "succeeded";
}

test("every outcome is true, and no sign-off cuts a job off", async () => {
  const seen = { succeeded: 0, failed: 0, "not started": 0, unknown: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { truth, claims, isCalm, isSteady, reasons } = await play(seed);
    const check = (value, what) => expect(value, `seed ${seed}: ${what}`);
    check(truth.cutOff.length, "jobs cut off").toBe(0);
    check(reasons, "jobs sent").toEqual([...new Set(reasons)]);
    for (const { nodeName, outcome, interfaces, error, reasonForAccess, at } of claims) {
      seen[outcome]++;
      const jobs = truth.jobs.get(reasonForAccess);
      const real = OUTLETS[nodeName].map((id) => realState(jobs?.get(id), at));
      if (outcome === "succeeded") check(new Set(real), outcome).toEqual(new Set(["succeeded"]));
      if (outcome === "failed" && jobs) check(real, outcome).toContain("failed");
      if (outcome === "not started") check(jobs, outcome).toBeUndefined();
      for (const { interfaceID, state } of interfaces.filter(({ state }) => /succeeded|failed/.test(state)))
        check(state, `interface ${interfaceID}`).toBe(realState(jobs?.get(interfaceID), at));
      // A client that always said "unknown" would pass the checks above, so a calm run has to give a verdict.
      if (isCalm && error?.kind !== "timeout") check(outcome, "with no mishap").toMatch(/succeeded|failed/);
      // With steady time stamps, a success has to be seen however quick it is, and whatever came before.
      if (isSteady && error?.kind !== "timeout" && real.every((state) => state === "succeeded"))
        check(outcome, "with steady time stamps").toBe("succeeded");
    }
  }
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(SEEDS / 30);
}, 1_800_000);

// From here on, the appliance accepts a job that repeats the last one, and never runs it. Only the time stamp
// could make it look like a success, so the stamp is made to jump.

const jump =
  (ms, more = {}) =>
  ({ jobs }) => {
    for (const job of jobs) Object.assign(job, { startedAt: job.endsAt + ms, endsAt: job.endsAt + ms }, more);
  };
const [forward, backward] = [jump(5000), jump(-2000)];

function blank({ appliance }) {
  const { timeStamps } = appliance;
  appliance.timeStamps = "nil";
  later(1500, () => Object.assign(appliance, { timeStamps }));
}

function restart(world) {
  world.disturb();
  world.appliance.restart({ keepsResults: true });
  forward(world);
}

/** The same client sends the same operation once more, and this time the appliance runs it. */
function secondJob({ cc, disturb }) {
  disturb();
  cc.node.setNodePower(request("a", "power off")).catch(ignore);
}

/** What happens while the client prepares the job, and what happens after it has sent it. */
const STORIES = {
  "not at all": {},
  once: { after: [forward] },
  twice: { after: [forward, forward] },
  backwards: { after: [backward] },
  "back and then forward": { after: [backward, forward] },
  "forward and then back": { after: [forward, backward] },
  "before the start": { before: forward },
  "before the start and after it": { before: forward, after: [forward] },
  "after a blank": { after: [blank, forward] },
  "before a blank": { after: [forward, blank] },
  "to another operation": { after: [jump(5000, { operation: "power on" })] },
  "on a failure": { failsWith: "Breaker open", after: [forward] },
  "with a restart": { after: [restart] },
  "with a second job": { after: [secondJob] },
};

async function playUnrun(seed, { before, after = [], failsWith }) {
  const { pick } = randomFrom(seed);
  const nodes = [nodeWith("a", ...OUTLETS.a.map((id) => outlet(id, { failsWith })))];
  const behaviour = { powerJobMs: 0, timeStamps: seed % 2 ? "exact" : "seconds", inventory: { nodes } };
  const { cc, appliance, answers } = await simulated(behaviour, { pollMs: pick(500, 2000) }, -seed);
  await pass(pick(0, 300, 950));
  await (await rivalOn(appliance))("a", "power off");
  await pass(60_000);

  const shown = { before: [], after: [], isDisturbed: false };
  const disturb = () => Object.assign(shown, { isDisturbed: true });
  const world = {
    cc,
    appliance,
    disturb,
    jobs: pick(OUTLETS.a, OUTLETS.a, ["1"]).map((id) => appliance.powerJobs.get(id)),
  };
  let reads = shown.before;
  answers.getNodePower = () => {
    reads.push({
      at: Date.now(),
      ...Object.fromEntries(OUTLETS.a.map((id) => [id, appliance.statusOf(id)])),
    });
  };
  answers.setNodePower = ({ reasonForAccess }) => {
    if (reasonForAccess !== "unrun") return undefined;
    reads = shown.after;
    let ms = pick(1, 400, 2500, 9000);
    for (const event of after) {
      later(ms, () => event(world));
      ms += pick(1600, 2100, 2900, 8000);
    }
    return true;
  };
  if (before) later(20, () => before(world));
  const { interfaces } = await finish(cc.tryPower("a", "power off", { reasonForAccess: "unrun" }));
  const result = { interfaces, shown: structuredClone(shown), jumped: OUTLETS.a.slice(0, world.jobs.length) };
  await finish(cc.close().catch(ignore));
  await pass(20_000);
  return result;
}

/** The rule of docs/client.md, written again, and applied to what the appliance showed of one outlet. */
function isProven({ before, after, isDisturbed }, id) {
  const stampIn = ({ [id]: { operation, successful, timeStamp } }) =>
    operation === "power off" && successful && timeStamp ? timeStamp.getTime() : Number.NaN;
  /** How long the first of these reads' stamps stood still, going by the reads that follow it. */
  const stillMs = (reads) => {
    const end = reads.findIndex((read) => stampIn(read) !== stampIn(reads[0]));
    return end === 0 ? 0 : Math.abs(reads.at(end < 0 ? -1 : end - 1).at - reads[0].at);
  };
  const old = stampIn(before.at(-1));
  const moved = after.slice(after.findIndex((read) => stampIn(read) !== old));
  return (
    !isDisturbed &&
    stillMs(before.toReversed()) >= (old % 1000 === 0 ? 1000 : 1) &&
    stampIn(moved[0]) > old &&
    stillMs(moved) >= 3000
  );
}

test.each(Object.entries(STORIES))(
  "a job that never ran, with a stamp that jumps %s, succeeds only as far as the rule allows",
  async (name, story) => {
    for (let seed = 1; seed <= SEEDS / 15; seed++) {
      const { interfaces, shown, jumped } = await playUnrun(seed, story);
      for (const { interfaceID, state } of interfaces) {
        const what = `seed ${seed}: interface ${interfaceID}`;
        // One clean jump is all that a quick job would show, so there the rule has to take it for a success.
        if (name === "once") expect(state, what).toBe(jumped.includes(interfaceID) ? "succeeded" : "unknown");
        if (!isProven(shown, interfaceID)) expect(state, what).toBe("unknown");
      }
    }
  },
  1_800_000,
);
