import { existsSync } from "node:fs";
import { PassThrough } from "node:stream";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { recordPowerJobs } from "../../../../tools/testing/appliance/power-jobs.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { answers, called, calls, ccsg, ccsgWith, file, running, sim } = await ccsgOnSimulator();

const { appliance } = sim;
const original = structuredClone(appliance.inventory);
const HOUR = 3_600_000;
const nodeNamed = (name) => appliance.inventory.nodes.find((node) => node.name === name);
const switched = () => called("setNodePower").map(({ nodeName }) => nodeName);
const jobs = recordPowerJobs(appliance);
const cutOff = () => jobs.filter(({ cutOffBy }) => cutOffBy);
const finishJobs = () => {
  for (const job of appliance.allPowerJobs()) job.endsAt = Math.min(job.endsAt, appliance.now());
};
const whenSaid = (text, act) => running.stderr.on("data", (chunk) => String(chunk).includes(text) && act());

function withStdin(text, ...args) {
  const ended = ccsg(...args);
  running.stdin.end(text);
  return ended;
}

// Each test starts with a blank power status, on which even a very short job is recognised by its result.
beforeEach(() => {
  appliance.restart();
  appliance.powerJobs.clear();
  jobs.length = 0;
  appliance.clearInjections();
  appliance.powerJobMs = 0;
  appliance.inventory.nodes = structuredClone(original.nodes);
});

test("power needs consent, and takes _ literally", async () => {
  expect(await ccsg("power", "off", "node-1")).toMatchObject({
    status: 2,
    err: expect.stringContaining("--yes"),
  });
  expect(await ccsg("power", "off", "--yes", "node-2", "node_1")).toMatchObject({
    status: 2,
    err: expect.stringContaining('No node matches "node_1"'),
  });
  expect(switched()).toEqual([]);
});

test("one node's failure does not stop the next, and status shows both", async () => {
  nodeNamed("node-2").interfacesData[1].failsWith = "Breaker open";
  expect(await ccsg("power", "Cycle", "--yes", "--reason", "Test", "node-2", "node-3")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^node-2: failed.*Breaker open.*\nnode-3: ok\n$/),
    err: expect.stringMatching(
      /^About to send "power cycle" to:\n {2}node-2\n {4}1011 Outlet A \(Power Control.*\n/,
    ),
  });
  expect(called("setNodePower")).toMatchObject(
    Array(2).fill({ reasonForAccess: "Test", sequenceInterval: 0 }),
  );
  expect((await ccsg("power", "STATUS", "node-2")).out).toMatch(
    /1011 .*Breaker open +Outlet A +Power Control - Managed Power Strip\n.*1012 .*cycle: done +Outlet B/,
  );
});

test("--json gives each node's outcome, and --stop-on-error starts no more", async () => {
  answers.setNodePower = ({ nodeName }) => (nodeName === "node-11" ? false : undefined);
  const { status, out } = await ccsg("power", "off", "--yes", "--json", "--stop-on-error", "node-1?");
  expect([status, ...JSON.parse(out)]).toEqual([
    1,
    { nodeName: "node-10", outcome: "ok" },
    { nodeName: "node-11", outcome: "failed", message: expect.stringContaining("declined") },
    { nodeName: "node-12", outcome: "not started" },
  ]);
});

test("a node that was not sent is `not started`, and nothing starts after an `unknown`", async () => {
  nodeNamed("node-1").interfacesData.length = 1;
  appliance.inject({ operation: "setNodePower", drop: "after" });
  expect(await ccsg("power", "off", "--yes", "node-1", "node-2", "node-3")).toMatchObject({
    status: 1,
    out: expect.stringMatching(
      /^node-1: not started.*no power interface.*\nnode-2: unknown.*\nnode-3: not started\n$/,
    ),
  });
  expect(switched()).toEqual(["node-2"]);
});

test("--timeout ends the wait, and the job keeps its session", { tags: ["slow"] }, async () => {
  appliance.powerJobMs = HOUR;
  // A slow machine may not send the job in time. Either way, no job may be cut off.
  const { status, out } = await ccsg("power", "off", "--yes", "--timeout", "0.5", "node-1");
  expect([status, out, cutOff()]).toEqual([1, expect.stringContaining("within 500 ms"), []]);
});

test("--parallel runs that many at once, and no more", async () => {
  appliance.powerJobMs = HOUR;
  const atOnce = [];
  const busy = () => appliance.allPowerJobs().filter(({ endsAt }) => endsAt > appliance.now()).length / 2;
  answers.setNodePower = () => void atOnce.push(busy() + 1);
  // The jobs finish only when four are running at once.
  answers.getNodePower = () => void (busy() >= 4 && finishJobs());
  expect(await ccsg("power", "off", "--yes", "--parallel", "4", "*")).toMatchObject({ status: 0 });
  expect(atOnce).toEqual([1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4]);
});

test("--delay keeps starts apart", async () => {
  const starts = [];
  answers.setNodePower = () => void starts.push(Date.now());
  await ccsg(
    "power",
    "off",
    "-y",
    "--parallel",
    "2",
    "--delay",
    "0.4",
    "--sequence-interval",
    "1",
    "node-1",
    "node-2",
  );
  expect(starts[1] - starts[0]).toBeGreaterThanOrEqual(390);
  expect(called("setNodePower")[0].sequenceInterval).toBe(1);
});

test("--interface shuts a node down by IPMI alone", async () => {
  nodeNamed("node-1").interfacesData.push({ id: "9", name: "BMC", type: "Power Control - IPMI" });
  expect(await ccsg("power", "shutdown", "--yes", "--interface", "ipmi", "node-1")).toMatchObject({
    status: 0,
  });
  expect(called("setNodePower")).toMatchObject([
    { powerInterfaceID: ["9"], powerOperation: "graceful shutdown" },
  ]);
  expect(
    JSON.parse((await ccsg("power", "status", "--json", "--interface", "9", "node-1")).out),
  ).toMatchObject([
    { nodeName: "node-1", interfaces: [{ name: "BMC", type: "Power Control - IPMI", successful: true }] },
  ]);
});

test("--dry-run shows the plan, with an outlet that feeds a node that was not chosen", async () => {
  nodeNamed("node-2").interfacesData.push(nodeNamed("node-1").interfacesData[2]);
  expect(await ccsg("power", "off", "--dry-run", "node-1")).toMatchObject({
    status: 0,
    out: expect.stringMatching(/1001 Outlet A.*\n.*1002 Outlet B.*\n.*warning: .*also feeds node-2,/),
  });
  expect(switched()).toEqual([]);
});

test("an operation that the owner's overlay allows is an action", async () => {
  const overlay = file(
    "overlay.json",
    JSON.stringify({ formatVersion: 1, valueSets: { PowerOperation: ["Hard Reset"] } }),
  );
  const { out } = await ccsg("power", "hard-reset", "--overlay", overlay, "--dry-run", "--json", "node-1");
  expect(JSON.parse(out)).toMatchObject([
    { operation: "Hard Reset", interfaces: [{ interfaceID: "1001" }, {}] },
  ]);
});

describe("choosing nodes", () => {
  test("by category and from stdin, in power and in nodes", async () => {
    const names = Buffer.from("\ufeffnode-2\r\n\r\nnode-3\r\nnode-4\r\n", "utf16le");
    expect(await withStdin(names, "power", "off", "-", "--yes", "--category", "Rack=R2")).toMatchObject({
      out: "node-2: ok\nnode-4: ok\n",
    });
    const listed = async (run) => JSON.parse((await run).out).map(({ name }) => name);
    expect(await listed(withStdin("node-3\nnode-?\n", "nodes", "-", "--json"))).toEqual(["node-3"]);
    expect(await listed(ccsg("nodes", "node-1_", "--category", "Rack=R1", "--json"))).toEqual(["node-11"]);
  });

  test.each([
    [["-"], "no names on stdin"],
    [["--category", "Rack=R"], "No chosen node has Rack=R,"],
    [["node-1", "--interface", "Outlet"], "Outlet A"],
  ])("%j switches nothing", async (args, text) => {
    const { status, err } = await withStdin("\n", "power", "off", "--yes", ...args);
    expect([status, err, switched()]).toEqual([2, expect.stringContaining(text), []]);
  });
});

test.each([
  [["off"], "Name the nodes"],
  [["explode", "node-1"], "status, on, off"],
  [["off", "--category", "Rack"], "NAME=VALUE"],
  [["off", "node-1", "--parallel", "0"], "whole number"],
])("power %j is refused before any call", async (args, text) => {
  const { status, err } = await ccsg("power", ...args, "--yes");
  expect([status, err, calls]).toEqual([2, expect.stringContaining(text), []]);
});

describe("in mid-job", () => {
  function signalAt(nodeName, signal, options = {}) {
    answers.setNodePower = (input) => {
      if (input.nodeName !== nodeName) return;
      appliance.powerJobMs = HOUR;
      // The signal is delayed until the simulator has started the job.
      setImmediate(running.kill, signal);
    };
    return ccsgWith(options)("power", "off", "--yes", "node-1?");
  }

  test("Ctrl-C lets the job finish, and starts no more", async () => {
    const ended = signalAt("node-11", "SIGINT");
    whenSaid("Ctrl-C again", finishJobs);
    expect(await ended).toMatchObject({
      status: 130,
      out: "node-10: ok\nnode-11: ok\nnode-12: not started\n",
    });
    expect([cutOff(), appliance.sessions.size]).toEqual([[], 0]);
  });

  test("a second Ctrl-C signs off although the job is running", async () => {
    const ended = signalAt("node-11", "SIGINT");
    // A second Ctrl-C that came at once would be taken for an echo of the first.
    whenSaid("Ctrl-C again", () => setTimeout(() => running.kill("SIGINT"), 300));
    const { status, out, err } = await ended;
    expect(err).toMatch(/still switching on node-11[\s\S]*Signing off/);
    expect(out).toMatch(/\nnode-11: unknown.*may still be running.*\nnode-12: not started\n$/);
    expect([status, appliance.sessions.size]).toEqual([130, 0]);
  });

  test("a hang-up puts the outcomes on stderr, and signs off after the job", async () => {
    const ended = signalAt("node-11", "SIGHUP", { asProcess: true });
    whenSaid("node-10: ok", () => {
      running.kill("SIGHUP");
      finishJobs();
    });
    expect((await ended).err).toContain("node-10: ok\nnode-11: ok\nnode-12: not started\n");
    expect((await ended).signal).toBe("SIGHUP");
    expect([cutOff(), appliance.sessions.size]).toEqual([[], 0]);
  });

  test.runIf(existsSync("/dev/full"))("so does a full disk", async () => {
    expect(
      await ccsgWith({ asProcess: true, stdout: "/dev/full" })("power", "off", "--yes", "node-1", "node-2"),
    ).toMatchObject({
      status: 2,
      err: expect.stringMatching(/node-1: ok\nnode-2: not started.*\nerror: ENOSPC/),
    });
    expect([switched(), appliance.sessions.size]).toEqual([["node-1"], 0]);
  });
});

test("a terminal gets progress, and colour unless NO_COLOR is set", async () => {
  // Node reads FORCE_COLOR from the process itself, and not from the surroundings.
  vi.stubEnv("FORCE_COLOR", undefined);
  const power = (env, action) => ccsgWith({ env, terminal: true })("power", action, "--yes", "node-1");
  expect(await power({}, "on")).toMatchObject({
    out: "node-1: \x1b[32mok\x1b[39m\n",
    err: expect.stringContaining("] 2/2 node-1"),
  });
  expect((await power({ NO_COLOR: "1" }, "off")).out).toBe("node-1: ok\n");
});

test("a hang-up at the prompt signs off", async () => {
  const ended = ccsgWith({ terminal: true })("power", "on", "node-1");
  whenSaid("[y/N]", () => running.kill("SIGHUP"));
  expect((await ended).status).toBe(129);
  expect([switched(), calls.at(-1).name]).toEqual([[], "signOff"]);
});

test.each([
  ["y\r", 0, 1],
  ["\r", 2, 0],
  ["\x03", 130, 0],
])("the answer %j at the prompt gives status %i", async (keys, status, count) => {
  const ended = ccsgWith({ terminal: true })("power", "on", "node-1");
  whenSaid("[y/N]", () => running.stdin.writable && running.stdin.end(keys));
  expect([(await ended).status, switched().length]).toEqual([status, count]);
  expect(calls.at(-1).name).toBe("signOff");
});

test("after names on stdin, the question is asked on the terminal", async () => {
  const keyboard = new PassThrough().end("y\n");
  const ended = ccsgWith({ terminal: true, openTerminal: () => keyboard })("power", "on", "-");
  running.stdin.end("node-2\n");
  expect([(await ended).status, switched(), keyboard.destroyed]).toEqual([0, ["node-2"], true]);
});
