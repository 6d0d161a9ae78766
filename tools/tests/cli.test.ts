import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { afterAll, beforeEach, expect, test } from "vitest";

const BIN = join(import.meta.dirname, "../../packages/cli/dist/bin.mjs");
const folder = mkdtempSync(join(tmpdir(), "ccsg-cli-"));
let calls: { name: string; input: Record<string, unknown> }[] = [];
let answers: Record<string, () => unknown> = {};
let child: ChildProcess | undefined;
const sim = await startSimulator({
  powerJobMs: 50,
  respond(_service, { name }, input) {
    calls.push({ name, input });
    const result = answers[name]?.();
    return result === undefined ? undefined : { result };
  },
});
const called = (name: string) => calls.filter((call) => call.name === name).map(({ input }) => input);
beforeEach(() => {
  calls = [];
  answers = {};
});
for (const [name, pem] of Object.entries(sim.tls)) writeFileSync(join(folder, name), pem);
const env = {
  XDG_CONFIG_HOME: folder,
  CCSG_HOST: sim.host,
  CCSG_PORT: String(sim.port),
  CCSG_USER: sim.username,
  CCSG_PASSWORD: sim.password,
  CCSG_CERT: join(folder, "cert"),
  CCSG_KEY: join(folder, "key"),
  CCSG_SERVER_CERT: join(folder, "serverCertificate"),
};

afterAll(async () => {
  await sim.close();
  rmSync(folder, { recursive: true });
});

function ccsg(...args: string[]): Promise<{ status: number | null; out: string; err: string }> {
  const started = spawn(process.execPath, [BIN, ...args], { env });
  child = started;
  const seen = { out: "", err: "" };
  started.stdout.on("data", (chunk) => {
    seen.out += chunk;
  });
  started.stderr.on("data", (chunk) => {
    seen.err += chunk;
  });
  return new Promise((resolve) => started.on("close", (status) => resolve({ status, ...seen })));
}

test("trust needs consent, and doctor then passes", async () => {
  const file = ["--server-cert", join(folder, "saved.pem")];
  expect(await ccsg("trust", ...file)).toMatchObject({ status: 2, err: expect.stringContaining("--yes") });
  expect((await ccsg("trust", "--yes", ...file)).status).toBe(0);
  expect(await ccsg("doctor", ...file)).toMatchObject({
    status: 0,
    out: expect.stringMatching(/ok +WSDL fit/),
  });
});

test("power needs consent, and takes _ literally", async () => {
  const nodes: { name: string }[] = JSON.parse((await ccsg("nodes", "--json")).out);
  const name = nodes[0]?.name ?? "";
  expect(await ccsg("power", "off", name)).toMatchObject({
    status: 2,
    err: expect.stringContaining("--yes"),
  });
  expect(await ccsg("power", "off", "--yes", `_${name.slice(1)}`)).toMatchObject({
    status: 2,
    err: expect.stringContaining("No node matches"),
  });
});

test("report writes CSV, and call validates its input", async () => {
  expect((await ccsg("report", "--format", "csv")).out).toMatch(/^recordNumber,entryDateTime,/);
  expect(await ccsg("call", "node", "getNodeByName", '{"nam":1}')).toMatchObject({
    status: 2,
    err: expect.stringContaining("unknown property"),
  });
});

test("trust keeps a different certificate unless forced", async () => {
  const file = join(folder, "other.pem");
  writeFileSync(file, sim.tls.cert);
  expect((await ccsg("trust", "--yes", "--server-cert", file)).err).toContain("--force");
  expect(await ccsg("doctor", "--server-cert", file)).toMatchObject({
    status: 1,
    out: expect.stringMatching(/FAIL +pin/),
  });
  expect(called("signOn")).toEqual([]);
  expect((await ccsg("trust", "--yes", "--force", "--server-cert", file)).status).toBe(0);
});

function answerWithTwoNodes(): void {
  answers.getNodeByName = () => ["db-1", "db_1"].map((name) => ({ name }));
  answers.setNodePower = () => true;
  answers.getNodePower = () => ({
    powerInterfaceStatus: [
      {
        availabilityAndStatus: { interfaceID: "1" },
        operation: "power off",
        inProgress: false,
        successful: true,
        timeStamp: new Date(1000 * called("setNodePower").length),
      },
    ],
  });
}

test("power switches only the exact name, and exits 1 on a failure", async () => {
  answerWithTwoNodes();
  expect(await ccsg("power", "off", "--yes", "db_1")).toMatchObject({ status: 0, out: "db_1: ok\n" });
  expect(called("setNodePower")).toMatchObject([{ nodeName: "db_1" }]);
  answers.setNodePower = () => false;
  expect(await ccsg("power", "off", "--yes", "db?1")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/db-1: failed.*\ndb_1: failed/),
  });
});

test("Ctrl-C lets a power job finish, and starts no more", async () => {
  answerWithTwoNodes();
  const finished = answers.getNodePower;
  const before = finished?.();
  answers.getNodePower = () => before;
  answers.setNodePower = () => {
    child?.stderr?.on("data", (chunk) => {
      if (finished && String(chunk).includes("Ctrl-C again")) answers.getNodePower = finished;
    });
    child?.kill("SIGINT");
    return true;
  };
  expect(await ccsg("power", "off", "--yes", "db*")).toMatchObject({
    status: 130,
    out: "db-1: ok\ndb_1: not started\n",
  });
  expect(calls.at(-1)?.name).toBe("signOff");
});

test("report defuses formulas and control characters", async () => {
  const records = [{ userName: " =1+1", message: "a\u009b2Jb" }];
  answers.runReport = () => ({ reportID: "r", totalNumberOfRecords: 1, records });
  expect((await ccsg("report", "--format", "csv")).out).toContain("' =1+1,,,a\ufffd2Jb");
  expect((await ccsg("report", "--format", "ndjson")).out).toContain("a\\u009b2Jb");
  expect((await ccsg("report")).out).toContain("a\ufffd2Jb");
});

test("a closed pipe deletes the report and signs off quietly", async () => {
  answers.runReport = () => void child?.stdout?.destroy();
  expect(await ccsg("report", "--format", "csv")).toMatchObject({ status: 0, err: "" });
  expect(calls.slice(-2).map(({ name }) => name)).toEqual(["deleteReport", "signOff"]);
});

test("call reads ISO dates, and devices prints a table", async () => {
  await ccsg("call", "logging", "runReport", '{"startDateTime":"2020-03-01T14:30+01:00"}');
  expect(called("runReport")).toMatchObject([{ startDateTime: new Date("2020-03-01T13:30Z") }]);
  expect((await ccsg("devices")).out).toMatch(/^NAME +TYPE +ADDRESS +FIRMWARE\n\S/);
});
