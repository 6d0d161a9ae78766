import { type ConnectOptions, connect, services } from "@ccsg/client";
import {
  declaredFault,
  readRequest,
  SOAP_CONTENT_TYPE,
  SoapFault,
  sampleResult,
  writeFault,
  writeReply,
} from "@ccsg/runtime/server";
import { afterEach, describe, expect, test, vi } from "vitest";

type Input = Record<string, unknown>;
/** Returns a reply to send in place of the usual one, or throws to drop the connection. */
type Hook = (operation: string, input: Input) => unknown;

/** A scripted appliance behind `fetch`: its jobs end when a test says so, not by a clock. */
function script() {
  const state = {
    version: "1.2.0",
    password: "right",
    records: 25,
    /** Changes a reply's XML. */
    damage: (xml: string) => xml,
    sessions: new Set<unknown>(),
    reports: new Map<unknown, unknown>(),
    calls: [] as { operation: string; input: Input }[],
    job: { operation: "power on", inProgress: false, successful: true, failureReason: null as string | null },
    before: undefined as Hook | undefined,
    after: undefined as Hook | undefined,
    sent: (name: string) =>
      state.calls.filter(({ operation }) => operation === name).map(({ input }) => input),
    finish: (failureReason: string | null = null) =>
      Object.assign(state.job, { inProgress: false, successful: !failureReason, failureReason }),
    expire() {
      state.sessions.clear();
      state.reports.clear();
    },
    open: (options: Partial<ConnectOptions> = {}) =>
      connect({
        host: "ccsg.invalid",
        username: "ann",
        password: "right",
        fetch,
        retryDelayMs: 0,
        pollMs: 2,
        ...options,
      }),
  };
  const page = (from: number, count: number) =>
    Array.from({ length: Math.max(0, Math.min(count, state.records - from)) }, (_, at) => ({
      recordNumber: from + at + 1,
    }));
  const behaviour: Record<string, (input: Input, id: string) => unknown> = {
    signOn({ password }, id) {
      if (password !== state.password)
        throw declaredFault("AuthenticationAndAuthorizationException", { code: "E1", message: "no" });
      state.sessions.add(id);
      return id;
    },
    signOff({ sessionID }) {
      for (const [id, owner] of state.reports) if (owner === sessionID) state.reports.delete(id);
      return state.sessions.delete(sessionID);
    },
    getSystemInfo: () => ({ WSAPIVersion: state.version }),
    getNodeByName: () => [{ name: "db-1" }, { name: "db_1" }],
    setNodePower({ powerOperation }) {
      Object.assign(state.job, { operation: powerOperation, inProgress: true, successful: false });
      return true;
    },
    getNodePower: () => ({
      powerInterfaceStatus: [{ ...state.job, availabilityAndStatus: { interfaceID: "outlet-1" } }],
    }),
    runReport({ sessionID, numberOfRecordsToGet }, reportID) {
      state.reports.set(reportID, sessionID);
      return {
        reportID,
        totalNumberOfRecords: state.records,
        records: page(0, Number(numberOfRecordsToGet)),
      };
    },
    getReportRecords: (input) => page(Number(input.startingAtRecord), Number(input.numberOfRecords)),
    deleteReport: ({ reportID }) => state.reports.delete(reportID),
  };

  async function fetch(url: string, init: RequestInit): Promise<Response> {
    const service = services.find(({ path }) => url.endsWith(path));
    if (!service) throw new Error(`No service at ${url}`);
    const body = new Uint8Array(await new Response(init.body).arrayBuffer());
    const { operation, ...request } = readRequest(service, { body, contentType: SOAP_CONTENT_TYPE });
    const input = request.input as Input;
    const id = `token-${state.calls.push({ operation: operation.name, input })}-x`;
    const early = await state.before?.(operation.name, input);
    if (early instanceof Response) return early;
    let reply: { status: number; body: string };
    try {
      if (early instanceof SoapFault) throw early;
      if (input.sessionID && !state.sessions.has(input.sessionID)) throw new SoapFault("no");
      if (input.reportID && state.reports.get(input.reportID) !== input.sessionID) throw new SoapFault("no");
      reply = writeReply(operation, behaviour[operation.name]?.(input, id) ?? sampleResult(operation));
    } catch (error) {
      reply = writeFault(error, operation);
    }
    await state.after?.(operation.name, input);
    return new Response(state.damage(reply.body), {
      status: reply.status,
      headers: { "content-type": SOAP_CONTENT_TYPE },
    });
  }
  return state;
}

const on =
  (name: string, act: () => unknown): Hook =>
  (operation) =>
    operation === name ? act() : undefined;
const drop = (): never => {
  throw new TypeError("fetch failed");
};
const refuse = () => new SoapFault("no");
const until = (condition: () => boolean) => vi.waitUntil(condition, { timeout: 120_000, interval: 2 });
const rename = { currentNodeName: "a", newNodeName: "b" };
async function numbersOf(records: AsyncIterable<{ recordNumber: number | null }>) {
  const numbers = [];
  for await (const { recordNumber } of records) numbers.push(recordNumber);
  return numbers;
}

afterEach(() => vi.useRealTimers());

describe("the session", () => {
  test("is renewed once for many reads, within the concurrency limit", async () => {
    const cc = script();
    await using client = await cc.open({ concurrency: 3 });
    let [running, most] = [0, 0];
    cc.before = async () => {
      most = Math.max(most, ++running);
      await new Promise(setImmediate);
      running--;
    };
    cc.expire();
    await Promise.all(Array.from({ length: 50 }, () => client.node.getNodeByName()));
    expect([cc.sent("signOn").length, most]).toEqual([2, 3]);
  });

  test("survives an ordinary fault", async () => {
    const cc = script();
    await using client = await cc.open();
    cc.before = on("getNodeByName", () => new SoapFault("Invalid session"));
    await expect(client.node.getNodeByName()).rejects.toMatchObject({ kind: "fault" });
    expect([cc.sent("signOn").length, cc.sent("getNodeByName").length]).toEqual([1, 1]);
  });

  test("is not judged by a probe that began before the fault", async () => {
    const cc = script();
    await using client = await cc.open();
    let second: Promise<unknown> | undefined;
    cc.before = on("getUser", refuse);
    cc.after = on("getSystemInfo", async () => {
      if (second) return;
      cc.expire();
      second = client.node.getNodeByName();
      await until(() => cc.sent("getNodeByName").length === 1);
    });
    await expect(client.user.getUser({ userName: "x" })).rejects.toMatchObject({ kind: "fault" });
    await expect(second).resolves.toHaveLength(2);
  });

  test("fails a write when dead, and never repeats it", async () => {
    const cc = script();
    await using client = await cc.open();
    cc.expire();
    await expect(client.node.renameNode(rename)).rejects.toMatchObject({
      kind: "session",
      operation: "renameNode",
    });
    cc.after = on("renameNode", drop);
    await expect(client.node.renameNode(rename)).rejects.toMatchObject({
      kind: "network",
      outcomeUnknown: true,
    });
    expect(cc.sent("renameNode")).toHaveLength(2);
  });

  test.each([
    [502, 4],
    [503, 4],
    [504, 4],
    [404, 1],
  ])("sends a read that gets HTTP %i %i times", async (status, times) => {
    const cc = script();
    await using client = await cc.open();
    cc.before = on("getNodeByName", () => new Response("busy", { status }));
    await expect(client.node.getNodeByName()).rejects.toMatchObject({ status });
    expect(cc.sent("getNodeByName")).toHaveLength(times);
  });

  test("never retries a rejected password", async () => {
    const cc = script();
    await expect(cc.open({ password: "wrong" })).rejects.toMatchObject({ kind: "fault" });
    await using client = await cc.open();
    cc.password = "changed";
    cc.expire();
    for (const _ of [1, 2, 3])
      await expect(client.node.getNodeByName()).rejects.toMatchObject({ kind: "session" });
    expect(cc.sent("signOn")).toHaveLength(3);
  });

  test("is replaced after idle time, so that a write succeeds", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const cc = script();
    await using client = await cc.open();
    vi.setSystemTime(Date.now() + 301_000);
    cc.expire();
    await expect(client.node.renameNode(rename)).resolves.toBe(true);
  });

  test("is kept alive only while something needs it", async () => {
    vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
    const cc = script();
    await using client = await cc.open();
    await vi.advanceTimersByTimeAsync(120_000);
    expect(cc.sent("getSystemInfo")).toHaveLength(1);
    await client.withSession(async () => {
      await vi.advanceTimersByTimeAsync(60_000);
      await until(() => cc.sent("getSystemInfo").length > 1);
    });
  });

  test("signs a remote user off with the module, once, and then refuses calls", async () => {
    const cc = script();
    const client = await cc.open({ remoteModule: "AD" });
    await expect(Promise.all([client.close(), client.close()])).resolves.toEqual([undefined, undefined]);
    expect([...cc.sent("signOn"), ...cc.sent("signOff")].map(({ username }) => username)).toEqual([
      "ann",
      "ann@AD",
    ]);
    await expect(client.node.getNodeByName()).rejects.toThrow("closed");
  });

  test("reports a refused sign-off unless the session had expired", async () => {
    const cc = script();
    const expired = await cc.open();
    cc.expire();
    await expired.close();
    cc.before = on("signOff", refuse);
    await expect((await cc.open()).close()).rejects.toThrow("remoteModule");
  });

  test("drops an aborted call from the queue", async () => {
    const cc = script();
    await using client = await cc.open({ concurrency: 1 });
    const stop = new AbortController();
    cc.before = on("getNodeByName", () => stop.abort());
    const read = client.node.getNodeByName();
    await expect(client.node.renameNode(rename, { signal: stop.signal })).rejects.toMatchObject({
      kind: "aborted",
    });
    await Promise.all([read, client.node.getNodeByName()]);
    expect(cc.sent("renameNode")).toEqual([]);
  });
});

describe("versions", () => {
  test("an operation newer than the appliance is not sent", async () => {
    const cc = Object.assign(script(), { version: "1.0.0" });
    await using client = await cc.open();
    const message = expect.stringMatching(/1\.1\.0.*1\.0\.0/);
    await expect(client.device.getDevice()).rejects.toMatchObject({ kind: "unsupported", message });
    expect(cc.sent("getDevice")).toEqual([]);
  });

  test("another major version signs off and says to regenerate", async () => {
    const cc = Object.assign(script(), { version: "2.0.0" });
    await expect(cc.open()).rejects.toMatchObject({
      kind: "unsupported",
      message: expect.stringContaining("regenerate"),
    });
    expect(cc.sessions.size).toBe(0);
  });

  test("without getSystemInfo, the other services and renewal still work", async () => {
    const cc = Object.assign(script(), { before: on("getSystemInfo", refuse) });
    await using client = await cc.open();
    expect(client.apiVersion).toBeUndefined();
    await expect(client.system.getSystemInfo()).rejects.toThrow("ccsg-gen --host HOST --out DIR");
    cc.expire();
    await expect(client.node.getNodeByName()).resolves.toHaveLength(2);
  });
});

test("findNode matches exactly, and widens what it cannot escape", async () => {
  const cc = script();
  await using client = await cc.open();
  expect((await client.findNode("db_1"))?.name).toBe("db_1");
  expect(await client.findNode("db[1]%")).toBeUndefined();
  expect(cc.sent("getNodeByName")[1]?.name).toBe("db_1__");
});

describe("power", () => {
  test("waits out an earlier job, and names a failure's interface and reason", async () => {
    const cc = script();
    await using client = await cc.open();
    cc.job.inProgress = true;
    const states: unknown[] = [];
    const result = client.power("n", "power on", {
      onProgress({ interfaces: [only] }) {
        states.push(only?.state);
        if (only?.state === "running") cc.finish("breaker open");
      },
    });
    await until(() => cc.sent("getNodePower").length > 2);
    expect(cc.sent("setNodePower")).toEqual([]);
    cc.finish();
    await expect(result).rejects.toMatchObject({
      kind: "power",
      message: expect.stringMatching(/outlet-1: breaker open/),
    });
    expect(states).toEqual(["waiting", "running", "failed"]);
  });

  test.each(["power", "setNodePower"])("close waits for a job started by %s", async (how) => {
    const cc = script();
    const client = await cc.open();
    const started =
      how === "power"
        ? client.power("n", "power off")
        : client.node.setNodePower({
            nodeName: "n",
            powerInterfaceID: ["outlet-1"],
            powerOperation: "power off",
          });
    const closed = client.close();
    await until(() => cc.sent("getNodePower").length > 5);
    expect([cc.sessions.size, client.runningPowerJobs]).toEqual([1, ["n"]]);
    cc.finish();
    await Promise.all([started, closed]);
    expect([cc.sessions.size, client.runningPowerJobs]).toEqual([0, []]);
  });

  test.each([
    [false, 1],
    [true, 0],
  ])("after an abort, close with force %s leaves %i sessions", { tags: ["slow"] }, async (force, left) => {
    const cc = script();
    const client = await cc.open({ pollMs: 50 });
    const stop = new AbortController();
    const result = client.power("n", "power off", { signal: stop.signal, onProgress: () => stop.abort() });
    await expect(result).rejects.toMatchObject({ kind: "aborted", outcomeUnknown: true });
    await client.close({ force });
    expect(cc.sessions.size).toBe(left);
  });

  test("starts nothing on bad input, or when an earlier job outlasts the timeout", async () => {
    const cc = script();
    await using client = await cc.open();
    await expect(client.power("n", "explode" as "suspend")).rejects.toMatchObject({ kind: "validation" });
    await expect(client.power("n", "suspend", { interfaceIDs: ["x"] })).rejects.toThrow(
      'no power interface "x"',
    );
    cc.job.inProgress = true;
    await expect(client.power("n", "suspend", { timeoutMs: 20 })).rejects.toMatchObject({
      kind: "timeout",
      outcomeUnknown: false,
    });
    expect(cc.sent("setNodePower")).toEqual([]);
  });
});

describe("reports", () => {
  test.each([0, 10, 25])("yields %i records in order, then deletes the report", async (records) => {
    const cc = Object.assign(script(), { records });
    await using client = await cc.open();
    expect(await numbersOf(client.reportRecords({}, { pageSize: 10 }))).toEqual(
      Array.from({ length: records }, (_, at) => at + 1),
    );
    expect([cc.sent("deleteReport").length, cc.reports.size]).toEqual([1, 0]);
  });

  test("reads at most one page ahead, and deletes on break", async () => {
    const cc = script();
    await using client = await cc.open();
    for await (const _ of client.reportRecords({}, { pageSize: 2 })) {
      await until(() => cc.sent("getReportRecords").length > 0);
      break;
    }
    expect([cc.sent("getReportRecords").length, cc.reports.size]).toEqual([1, 0]);
  });

  test.each([1, 4, 11, 17, 25])(
    "yields the records before an unreadable record %i, and names it",
    async (bad) => {
      const cc = script();
      cc.damage = (xml) => xml.replace(`<recordNumber>${bad}<`, "<recordNumber>&<");
      const client = await cc.open();
      const numbers: unknown[] = [];
      const reading = async () => {
        for await (const { recordNumber } of client.reportRecords({}, { pageSize: 10 }))
          numbers.push(recordNumber);
      };
      await expect(reading()).rejects.toMatchObject({
        kind: "protocol",
        message: expect.stringContaining(`from record ${bad} on`),
      });
      expect(numbers).toEqual(Array.from({ length: bad - 1 }, (_, at) => at + 1));
      await client.close();
      expect(cc.reports.size).toBe(0);
    },
  );

  test("a control character costs no record", async () => {
    const cc = script();
    cc.damage = (xml) => xml.replace(/<message [^>]*\/>/g, "<message>\u001b[2J</message>");
    await using client = await cc.open();
    const messages = [];
    for await (const { message } of client.reportRecords({}, { pageSize: 10 })) messages.push(message);
    expect(messages).toEqual(Array(25).fill("\uFFFD[2J"));
  });

  test.each(["session", "protocol"])("a report lost midway is a %s error", async (kind) => {
    const cc = script();
    await using client = await cc.open();
    cc.before = on("getReportRecords", () =>
      kind === "session" ? cc.expire() : Object.assign(cc, { records: 12 }),
    );
    await expect(numbersOf(client.reportRecords({}, { pageSize: 10 }))).rejects.toMatchObject({ kind });
    expect(cc.reports.size).toBe(0);
  });

  test.each([
    ["after", "runReport"],
    ["before", "deleteReport"],
  ] as const)("a drop %s %s retires the session", async (when, name) => {
    const cc = script();
    await using client = await cc.open();
    cc[when] = on(name, drop);
    await Promise.allSettled([numbersOf(client.reportRecords())]);
    await client.node.getNodeByName();
    expect([cc.reports.size, cc.sessions.size, cc.sent("signOn").length]).toEqual([0, 1, 2]);
  });
});
