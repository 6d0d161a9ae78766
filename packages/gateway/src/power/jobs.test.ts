import { expect, onTestFinished, test } from "vitest";
import { checkerFor } from "../../../../tools/testing/checkers/json-schema.js";
import { ANN, abandon, BOB, holding, simulate, skip, until } from "../../test/gateway.js";

const JOB_MS = 200_000;
// A job ends only when a test moves the simulator's clock.
const { appliance, answers, called, signedOn, open } = await simulate({ powerJobMs: JOB_MS, nodes: 24 });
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

const ASYNC = { headers: { prefer: "wait=5, respond-async" } };
const newKey = { headers: { "idempotency-key": "new" } };

test("a retry joins the job that its caller has left, and a repeat after a delivered answer switches again", async () => {
  const gateway = await open();
  await abandon(gateway, "power", off("node-7"), () => expect(called("setNodePower")).toHaveLength(1));
  const retry = gateway.post("power", off("node-7", { timeoutMs: 900_000, sequenceInterval: 0 }));
  await gateway.read();
  await finish();
  expect([(await retry).status, called("setNodePower").length]).toEqual([200, 1]);
  const repeat = gateway.post("power", off("node-7"));
  await finish(2);
  expect((await repeat).status).toBe(200);
});

test("after an answer that was never delivered, a repeat gets 409 and the job's address", async () => {
  const gateway = await open({ limits: { repeatMs: 60_000 } });
  const { post, send, log } = gateway;
  await abandon(gateway, "power", off("node-8"), () => expect(called("setNodePower")).toHaveLength(1));
  await finish();
  await until(() =>
    expect(log.join()).toMatch(/node="node-8" operation="power off" job=.* outcome="succeeded"/),
  );
  const { status, headers, body } = await post("power", off("node-8"));
  expect([status, body.job, called("setNodePower").length]).toEqual([409, headers.location, 1]);
  expect((await send(body.job)).body).toMatchObject({ state: "ended", outcome: "succeeded" });
  skip(60_000);
  const later = post("power", off("node-8"));
  await finish(2);
  expect((await later).status).toBe(200);
});

test.each([
  ["power", off("node-9")],
  ["node/setNodePower", { nodeName: "node-10", powerInterfaceID: ["1091"], powerOperation: "power off" }],
])("after an unknown answer from %s, only a new key switches again", async (path, input) => {
  const { post, close } = await open();
  appliance.inject({ operation: "setNodePower", drop: "after" });
  expect((await post(path, input)).body).toMatchObject({ status: 502, outcomeUnknown: true });
  expect((await post(path, input)).status).toBe(409);
  await finish();
  const again = post(path, input, newKey);
  await finish(2);
  expect((await again).status).toBe(200);
  // Two `setNodePower` jobs that have overlapped are watched for half a minute, so the test skips ahead.
  answers.getNodePower = () => void skip(20_000);
  await close();
});

test("an asynchronous job tells its owner alone how it stands, as the document says", async () => {
  const { post, send, close } = await open();
  appliance.inventory.nodes[10].interfacesData[2].failsWith = "No answer.";
  const accepted = await post("power", off("node-11"), ASYNC);
  const { location } = accepted.headers;
  expect([accepted.status, (await post("power", off("node-11"), ASYNC)).headers.location]).toEqual([
    202,
    location,
  ]);
  await until(async () =>
    expect((await send(location)).body).toMatchObject({ state: "running", done: 0, total: 2 }),
  );
  expect([
    (await send(location, { login: ANN })).status,
    (await send(location, { login: null })).status,
  ]).toEqual([404, 401]);
  await finish();
  await until(async () => expect((await send(location)).body.state).toBe("ended"));
  const { body } = await send(location);
  expect(body).toMatchObject({ outcome: "failed", done: 2, problem: { status: 422, job: location } });

  const document = (await send("/openapi.json")).body;
  const inputs = document.paths["/v1/power"].post.requestBody.content["application/json"].schema.properties;
  expect(inputs.timeoutMs.description).toBe("How long to wait, for earlier jobs too. The default is 600000.");
  // Extra properties are forbidden, so that a field which the document lacks fails the test.
  const closed = JSON.parse(JSON.stringify(document), (_, value) =>
    value?.properties && value.type ? { ...value, additionalProperties: false } : value,
  );
  const { schema } = closed.paths["/v1/power/{id}"].get.responses[200].content["application/json"];
  for (const each of [accepted.body, body]) expect(checkerFor(closed)(schema, each)).toEqual([]);

  await post("power", off("node-12"), ASYNC);
  const closing = close();
  await finish(2);
  await closing;
  expect([appliance.powerJobs.get("1111").failureReason, signedOn()]).toEqual([undefined, []]);
});

test.each([
  ["the gateway's own job", "node-13", (post) => post("power", off("node-13"), { ...ASYNC, login: BOB })],
  [
    "a job that the appliance shows",
    "node-14",
    (post) =>
      post(
        "node/setNodePower",
        { nodeName: "node-14", powerInterfaceID: ["1131"], powerOperation: "power off" },
        { login: BOB },
      ),
  ],
])(
  "a job behind %s is dropped when its caller leaves, and gets 503 at the end",
  async (_, nodeName, start) => {
    const gateway = await open();
    await Promise.all([start(gateway.post), gateway.read()]);
    await until(() => expect(called("setNodePower")).toHaveLength(1));
    await abandon(gateway, "power", { nodeName, operation: "power cycle" });
    await until(() => expect(gateway.log.join()).toContain("The caller left"));
    const queued = gateway.post("power", { nodeName, operation: "power cycle" });
    await gateway.read();
    const closed = gateway.close();
    expect(await queued).toMatchObject({
      status: 503,
      body: { outcome: "not started", outcomeUnknown: false },
    });
    await finish();
    await closed;
    expect([called("setNodePower").length, signedOn()]).toEqual([1, []]);
  },
);

test("on, off, on does not pass for one job that is repeated", async () => {
  const { post } = await open();
  const seen = [];
  for (const operation of ["power on", "power off", "power on"])
    seen.push((await post("power", { nodeName: "node-15", operation }, ASYNC)).status);
  expect(seen).toEqual([202, 202, 409]);
  await finish();
  await finish(2);
});

test("a job that has waited is not sent for a user who has been disabled meanwhile", async () => {
  const { post, log } = await open({ limits: { recheckMs: 10_000 } });
  const ann = appliance.inventory.users.find(({ name }) => name === "ann");
  onTestFinished(() => void Object.assign(ann, { loginEnabled: true }));
  await post(
    "node/setNodePower",
    { nodeName: "node-16", powerInterfaceID: ["1151"], powerOperation: "power on" },
    { login: BOB },
  );
  await post("power", off("node-16"), { ...ASYNC, login: ANN });
  ann.loginEnabled = false;
  skip(10_000);
  await finish();
  await until(() => expect(log.join()).toMatch(/outcome="not started" cause="The appliance refused/));
  expect(called("setNodePower")).toHaveLength(1);
});
