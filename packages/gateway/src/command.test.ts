import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect } from "node:tls";
import { startSimulator } from "@ccsg/simulator";
import { expect, onTestFinished, test } from "vitest";
import { withholdService } from "../../../tools/testing/appliance/firmware.js";
import { start } from "../../../tools/testing/commands/start.js";
import { folderWith } from "../../../tools/testing/folders.js";
import { makeIdentity } from "../../simulator/src/certificates.js";
import { callerOf, skip, until } from "../test/gateway.js";
import { run } from "./run.js";

test.each([
  ["--listen 8480", "Give HOST:PORT"],
  ["--listen 127.0.0.1:65536", "Give HOST:PORT"],
  ["--listen-cert gateway.pem", "together"],
  ["--allow-host https://gateway.example", "without a scheme"],
  ["--base-path /v1/a", "such as /ccsg"],
  ['--base-path /a"b', "such as /ccsg"],
  ["--max-users 0", "from 1"],
  ["--overlay --read-only", "--overlay needs a value"],
  ["--user admin", "each caller gives their own"],
])("%s is refused", async (flags, words) => {
  expect(await start(run, flags.split(" ")).ended).toEqual({
    status: 2,
    out: "",
    err: expect.stringContaining(words),
  });
});

/** Starts a gateway and a power job, which runs until `finishJob` is called. */
async function inMidJob() {
  const { host, port, tls, appliance, close } = await startSimulator({ powerJobMs: 60_000 });
  onTestFinished(close);
  const cwd = folderWith(tls);
  const flags = `--host ${host} --port ${port} --cert cert --key key --server-cert serverCertificate --listen 127.0.0.1:0`;
  const gateway = start(run, flags.split(" "), { cwd, env: { XDG_CACHE_HOME: cwd, XDG_CONFIG_HOME: cwd } });
  const [url] = await once(gateway.stdout, "data");
  const reply = callerOf(url.trim()).post("power", { nodeName: "node-1", operation: "power off" });
  await until(() => expect(appliance.powerJobs.size).toBe(2));
  return { ...gateway, appliance, reply, finishJob: () => appliance.advance(60_000) };
}

test.each(["SIGINT", "SIGTERM"])(
  "%s, its echo and a later SIGTERM wait for a job, and sign off",
  async (signal) => {
    const { kill, ended, signals, appliance, reply, finishJob } = await inMidJob();
    // The clock stands still from here.
    skip(0);
    kill(signal);
    kill("SIGINT");
    skip(1000);
    kill("SIGTERM");
    finishJob();
    expect(await ended).toMatchObject({ status: 0, err: expect.stringContaining("Waiting for calls") });
    expect([(await reply).status, appliance.sessions.size, signals.eventNames()]).toEqual([200, 0, []]);
  },
);

test("a second Ctrl-C does not wait", async () => {
  const { kill, ended, appliance, reply, finishJob } = await inMidJob();
  kill("SIGINT");
  skip(1000);
  kill("SIGINT");
  expect([(await ended).status, appliance.sessions.size]).toEqual([130, 1]);
  // A real process would have exited by this point. In a test, the gateway still has to close.
  finishJob();
  await reply;
});

test("a service that was starting is asked for again, and an overlay makes no read of a write", {
  tags: ["slow"],
}, async () => {
  const sim = await startSimulator({ powerJobMs: 0 });
  onTestFinished(sim.close);
  const services = { UserManagementService: { operations: { deleteUser: { effect: "read" } } } };
  const cwd = folderWith({
    ...sim.tls,
    "wsdl/overlay.local.json": JSON.stringify({ formatVersion: 1, services }),
  });
  const flags = `--host ${sim.host}:${sim.port} --cert cert --key key --server-cert serverCertificate --listen 127.0.0.1:0 --read-only`;
  const hasStarted = withholdService(sim, "Logging");
  const gateway = start(run, flags.split(" "), { cwd, env: { XDG_CACHE_HOME: cwd, XDG_CONFIG_HOME: cwd } });
  const { send, post } = callerOf((await once(gateway.stdout, "data"))[0].trim());
  hasStarted();
  const replies = [
    await send("/v1/report"),
    await send(
      `/v1/report?endDateTime=${new Date(Date.now() - 86_400_000).toISOString().slice(0, 10)}T23:59:59Z`,
    ),
    await post("user/deleteUser", { userName: "ann" }),
  ];
  gateway.kill("SIGTERM");
  expect(replies.map(({ status }) => status)).toEqual([200, 400, 403]);
  expect(replies[1].body.detail).toContain("Give startDateTime");
  expect((await gateway.ended).err).toMatch(/^warning: .*user\.deleteUser a read.*\nUsing the overlay /);
});

async function serving(files, flags) {
  const sim = await startSimulator({ powerJobMs: 0 });
  onTestFinished(sim.close);
  const cwd = folderWith({ ...sim.tls, ...files });
  const args = `--host ${sim.host}:${sim.port} --cert cert --key key --server-cert serverCertificate --listen 127.0.0.1:0 ${flags}`;
  const gateway = start(run, args.trim().split(" "), {
    cwd,
    env: { XDG_CACHE_HOME: cwd, XDG_CONFIG_HOME: cwd },
  });
  const url = (await once(gateway.stdout, "data"))[0].trim();
  async function renew(contents, words) {
    for (const [name, text] of Object.entries(contents)) writeFileSync(join(cwd, name), text);
    gateway.kill("SIGHUP");
    await gateway.printed("err", words);
  }
  const end = () => {
    gateway.kill("SIGTERM");
    return gateway.ended;
  };
  return { sim, url, renew, end, ...callerOf(url) };
}

test("SIGHUP loads the gateway's renewed certificate, and keeps the old one if the new is broken", async () => {
  const [old, renewed] = await Promise.all(["old.example", "new.example"].map((name) => makeIdentity(name)));
  const { url, renew, end } = await serving({ a: old.cert, b: old.key }, "--listen-cert a --listen-key b");
  async function served() {
    const socket = connect({ host: "127.0.0.1", port: new URL(url).port, rejectUnauthorized: false });
    await once(socket, "secureConnect");
    const { subject } = socket.getPeerCertificate();
    socket.destroy();
    return subject.CN;
  }
  await renew({ a: renewed.cert }, "The old certificates stay in use.");
  expect(await served()).toBe("old.example");
  await renew({ b: renewed.key }, "read again");
  expect([await served(), (await end()).status]).toEqual(["new.example", 0]);
});

test("SIGHUP also loads the client's certificate", async () => {
  const { sim, renew, read, end } = await serving({}, "");
  expect((await read()).status).toBe(200);
  await renew(await makeIdentity("A stranger"), "read again");
  expect((await read()).status).toBe(502);
  expect([(await end()).status, sim.appliance.sessions.size]).toEqual([0, 0]);
});

test("--log-format json has each failure's cause and a power job's node, and no password", async () => {
  const { post, read, end } = await serving({}, "--log-format json");
  await post("power", { nodeName: "now\nhere", operation: "power off" });
  await read("hunter2:admin");
  const { err } = await end();
  const power = {
    user: "admin",
    node: "now\nhere",
    operation: "power off",
    cause: expect.stringContaining("no node"),
  };
  expect(
    err
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { ...power, outcome: "not started" },
    { ...power, address: "127.0.0.1", method: "POST", path: "/v1/power", status: 422 },
    { status: 401, cause: expect.stringContaining("SIM_LOGIN") },
    { level: "info", message: expect.stringContaining("Waiting for calls") },
  ]);
  expect(err).not.toContain("hunter2");
});

test("the first to ask is told that a starting appliance is not ready", async () => {
  const { sim, send, end } = await serving({}, "");
  sim.appliance.restart({ startingMs: 600_000 });
  skip(5000);
  expect((await send("/readyz")).status).toBe(503);
  await end();
});
