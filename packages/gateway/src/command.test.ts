import { once } from "node:events";
import { startSimulator } from "@ccsg/simulator";
import { expect, onTestFinished, test } from "vitest";
import { withholdService } from "../../../tools/testing/appliance/firmware.js";
import { start } from "../../../tools/testing/commands/start.js";
import { folderWith } from "../../../tools/testing/folders.js";
import { callerOf, skip, until } from "../test/gateway.js";
import { run } from "./run.js";

test.each([
  ["--listen 8480", "Give HOST:PORT"],
  ["--listen 127.0.0.1:65536", "Give HOST:PORT"],
  ["--listen-cert gateway.pem", "together"],
  ["--allow-host https://gateway.example", "without a scheme"],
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

/** A gateway that has a power job running, which lasts until `finishJob`. */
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

test.each(["SIGINT", "SIGTERM", "SIGHUP"])(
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
  // A process would be gone now. Here the gateway still has to close.
  finishJob();
  await reply;
});

test("a service that was starting is asked for again, and an overlay makes no read of a write", async () => {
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
  expect((await gateway.ended).err).toMatch(/^Using the overlay .*\nwarning: .*user\.deleteUser a read/);
});
