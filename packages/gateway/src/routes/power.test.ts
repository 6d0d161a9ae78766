import { expect, test } from "vitest";
import { ANN, BOB, holding, simulate, skip, until } from "../../test/gateway.js";

const JOB_MS = 200_000;
// A job ends only when a test moves the simulator's clock.
const { appliance, answers, called, signedOn, open } = await simulate({ powerJobMs: JOB_MS });
const off = (nodeName, more) => ({ nodeName, operation: "power off", ...more });
const polls = () => called("getNodePower").length;

/** Lets the gateway see the job run, and then ends it. */
async function finish(count = 1) {
  await until(() => expect(called("setNodePower")).toHaveLength(count));
  const before = polls();
  await until(() => expect(polls()).toBeGreaterThan(before + 1));
  for (const session of appliance.sessions.values()) session.usedAt = appliance.now();
  appliance.advance(JOB_MS);
}

test("a job is run to its outcome", async () => {
  const { post } = await open();
  const reply = post(
    "power",
    off("node-1", { interfaceIDs: ["1002"], reasonForAccess: "why", sequenceInterval: null }),
  );
  await finish();
  expect((await reply).body).toMatchObject({
    outcome: "succeeded",
    interfaces: [{ interfaceID: "1002", state: "succeeded" }],
    statuses: [{ successful: true }],
  });
  expect(called("setNodePower")).toMatchObject([
    { powerInterfaceID: ["1002"], reasonForAccess: "why", sequenceInterval: 0 },
  ]);
});

test("a job that fails on one outlet is 422, and says on which", async () => {
  const { post } = await open();
  appliance.inventory.nodes[1].interfacesData[2].failsWith = "No answer.";
  const reply = post("power", off("node-2"));
  await finish();
  expect((await reply).body).toMatchObject({
    status: 422,
    kind: "power",
    outcome: "failed",
    outcomeUnknown: false,
    interfaces: [{ state: "succeeded" }, { state: "failed", failureReason: "No answer." }],
  });
  expect((await post("power", off("nowhere"))).body).toMatchObject({ status: 422, outcome: "not started" });
});

test("a job whose session dies has an unknown outcome, and is not sent again", async () => {
  const { post } = await open();
  const reply = post("power", off("node-3"));
  await until(() => expect(called("setNodePower")).toHaveLength(1));
  appliance.powerJobs.clear();
  appliance.expireAllSessions();
  // The gateway waits half a minute for a sign of the job.
  answers.getNodePower = () => void skip(20_000);
  const { body } = await reply;
  expect(body).toMatchObject({ status: 504, outcome: "unknown", outcomeUnknown: true });
  expect(called("setNodePower")).toHaveLength(1);
});

test("two users' jobs on one node take turns", async () => {
  const { connection, held, release } = holding("setNodePower");
  const { post, read } = await open({ connection });
  await read(BOB);
  const first = post("power", off("node-4"), { login: ANN });
  await until(() => expect(held).toHaveLength(1));
  const second = await post("power", off("node-4", { timeoutMs: 200 }), { login: BOB });
  expect(second.body).toMatchObject({ status: 504, outcome: "not started", outcomeUnknown: false });
  expect(held).toHaveLength(1);
  release();
  await finish();
  expect((await first).status).toBe(200);
});

test.each([
  ["power", off("node-5"), "1041"],
  [
    "node/setNodePower",
    { nodeName: "node-6", powerInterfaceID: ["1051"], powerOperation: "power off" },
    "1051",
  ],
])(
  "%s outlives its caller and the idle time, and shutting down waits for it",
  async (path, input, outlet) => {
    const { connection, held, release } = holding("signOn");
    const { post, send, close } = await open({ connection, limits: { idleMs: 1 } });
    const caller = new AbortController();
    const reply = post(path, input, { signal: caller.signal });
    await until(() => expect(held).toHaveLength(1));
    caller.abort();
    await expect(reply).rejects.toThrow("aborted");
    await send("/healthz");
    release();
    await until(() => expect(called("setNodePower")).toHaveLength(1));
    const closed = close();
    await finish();
    await closed;
    expect(appliance.powerJobs.get(outlet).failureReason).toBeUndefined();
    expect(signedOn()).toEqual([]);
  },
);
