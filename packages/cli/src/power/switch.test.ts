// Checks that `ccsg power` does what its plan shows.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { withholdService } from "../../../../tools/testing/appliance/firmware.js";
import { powerOverlay } from "../../../../tools/testing/appliance/power-overlay.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsg, ccsgWith, file, running, sim } = await ccsgOnSimulator();
const { appliance } = sim;
const original = structuredClone(appliance.inventory.nodes);
const switched = () => called("setNodePower").map(({ nodeName }) => nodeName);
const overlay = (contents) => JSON.stringify({ formatVersion: 1, ...contents });
const forSetNodePower = (setNodePower) => ({
  services: { NodeManagementService: { operations: { setNodePower } } },
});

beforeEach(() => {
  appliance.powerJobs.clear();
  appliance.clearInjections();
  appliance.powerJobMs = 0;
  appliance.inventory.nodes = structuredClone(original);
});

test("an empty reason does not swallow --dry-run, and a reason may start like a flag", async () => {
  expect((await ccsg("power", "off", "node-1", "--yes", "--reason", "--dry-run")).status).toBe(2);
  expect((await ccsg("power", "off", "node-2", "--yes", "--reason", "-VPN down")).err).toContain(
    "Reason: -VPN down\n",
  );
  expect(called("setNodePower")).toMatchObject([{ nodeName: "node-2", reasonForAccess: "-VPN down" }]);
});

test("every plan and question names the appliance, the user, the profile and the overlay", async () => {
  await ccsg("profile", "save", "lab", "--host", sim.host, "--port", "1");
  const cwd = folderWith({ "wsdl/overlay.local.json": overlay({}), "a.csv": "name,password\nann,secret" });
  const line = `Appliance: ${sim.host}:${sim.port}, user admin, profile "lab", overlay ${join(cwd, "wsdl/overlay.local.json")}\n`;
  const lab = (...args) => ccsgWith({ cwd, terminal: true })("--profile", "lab", ...args);
  expect(await lab("power", "off", "node-1", "--dry-run")).toMatchObject({
    out: expect.stringContaining(line),
    err: expect.stringMatching(/^warning: CCSG_PORT beats profile "lab"/),
  });
  for (const args of [
    ["power", "off", "node-1"],
    ["users", "import", "a.csv"],
  ]) {
    expect((await lab(...args, "--dry-run", "--json")).err).toContain(line);
    const asking = lab(...args);
    await running.printed("err", "[y/N]");
    running.stdin.end("n\n");
    expect((await asking).err.split(line)[1]).toMatch(/^.*\? \[y\/N\]/);
  }
});

test("an overlay cannot make a read of a write, so a lost reply is unknown and not sent again", async () => {
  const cwd = folderWith({ "wsdl/overlay.local.json": overlay(forSetNodePower({ effect: "read" })) });
  appliance.inject({ operation: "setNodePower", drop: "after", times: 4 });
  expect(await ccsgWith({ cwd })("power", "cycle", "node-1", "--yes")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^node-1: unknown/),
    err: expect.stringContaining("warning: An overlay calls node.setNodePower a read."),
  });
  expect(switched()).toEqual(["node-1"]);
});

test("a plan warns of parameters that an overlay has moved, and of no others", async () => {
  const plan = async (names) =>
    (await ccsg("power", "off", "node-1", "--dry-run", "--overlay", powerOverlay(names))).out;
  expect(await plan({ String_2: "reasonForAccess", String_6: "nodeName" })).toMatch(
    /warning: .*moved.*nodeName is sent as String_6/,
  );
  expect(await plan({ String_2: "nodeName" })).not.toContain("warning");
});

test.each([
  ["an operation that the overlay forbids", { valueSets: { PowerOperation: ["reboot"] } }, []],
  ["a reason that XML cannot hold", {}, ["--reason", "a\x01"]],
  [
    "an interval beyond the limit",
    forSetNodePower({ parameters: { Integer_5: { max: 9 } } }),
    ["--sequence-interval", "10"],
  ],
])("a dry run finds %s, as the real run does", async (_, contents, flags) => {
  const args = ["power", "on", "node-1", "--json", "--overlay", file("o.json", overlay(contents)), ...flags];
  const [dry, real] = [await ccsg(...args, "--dry-run"), await ccsg(...args, "--yes")];
  const [{ message, outcome }] = JSON.parse(real.out);
  expect([outcome, real.status, dry.status, switched()]).toEqual(["not started", 1, 1, []]);
  expect(JSON.parse(dry.out)).toMatchObject([{ message }]);
  expect(real.err).toMatch(/^Cannot send/);
});

test("a run that stops prints a command that switches the rest, and nothing else", async () => {
  const names = ["it's $HOME", "-x", "web-*"];
  for (const [at, name] of names.entries()) appliance.inventory.nodes[at + 2].name = name;
  appliance.inventory.nodes[5].name = "web-1";
  appliance.inject({ operation: "setNodePower", drop: "after" });
  const flags = [
    "--yes",
    "--reason=-a b",
    "--interface",
    "Outlet A",
    "--interface",
    "1002",
    "--password-command",
    "echo simulated",
  ];
  const { err } = await ccsg("power", "off", ...flags, "--", "node-1", "node-2", ...names);
  expect(err).toMatch(
    /--keep-going.*\nTo switch the 4 that did not start, run this, with your --password-command:/,
  );
  expect(err).not.toContain("simulated");
  const words = execFileSync("sh", [
    "-c",
    `ccsg() { printf '%s\\n' "$@"; }; ${err.trimEnd().split("\n").at(-1)}`,
  ]);
  // The variables of the first run may have been set for it alone.
  const elsewhere = ccsgWith({ env: { CCSG_PORT: "1", CCSG_USER: "nobody" } });
  expect((await elsewhere(...String(words).trimEnd().split("\n"))).status).toBe(0);
  expect(switched()).toEqual(["node-1", "node-2", ...names]);
  expect(called("setNodePower")[1]).toMatchObject({ reasonForAccess: "-a b", powerInterfaceID: ["1011"] });
});

test("--keep-going carries on after an unknown outcome, and still fails", async () => {
  appliance.inject({ operation: "setNodePower", drop: "after" });
  expect(await ccsg("power", "off", "node-1", "node-2", "--yes", "--keep-going")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^node-1: unknown.*\nnode-2: ok\n$/),
  });
  expect((await ccsg("power", "off", "node-1", "--keep-going", "--stop-on-error")).err).toContain(
    "cannot be used with",
  );
});

test.each([
  ["cycle", true],
  ["shutdown", true],
  ["on", false],
  ["off", false],
])("an interval with %s is warned of: %s", async (action, warned) => {
  const { out } = await ccsg("power", action, "node-1", "--dry-run", "--sequence-interval", "30");
  expect(out.includes("warning: --sequence-interval")).toBe(warned);
});

test.each([[["--category", "Rack=R1"]], [["*"]], [Array.from({ length: 9 }, (_, at) => `node-${at + 1}`)]])(
  "a plan for %j downloads the inventory once",
  async (choice) => {
    expect((await ccsg("power", "off", "--dry-run", ...choice)).status).toBe(0);
    expect(called("getNodeByName")).toHaveLength(1);
  },
);

test.each([
  ["outer spaces", Buffer.from(" Büro\t\r\nnode-2\u00a0\r\n"), []],
  ["accents apart from their letters", Buffer.from("Bu\u0308ro\nnode-2"), []],
  ["Windows-1252", Buffer.from("Büro\nnode-2", "latin1"), []],
  ["a code page that is named", Buffer.from("B\x9fro\rnode-2", "latin1"), ["--encoding", "macintosh"]],
  ["two files that were joined", Buffer.from("\uFEFFBüro\n\uFEFFnode-2\n"), []],
])("a list of names may have %s", async (_, bytes, flags) => {
  appliance.inventory.nodes[0].name = "Büro";
  const ended = ccsg("power", "status", "-", "--json", ...flags);
  running.stdin.end(bytes);
  expect(JSON.parse((await ended).out).map(({ nodeName }) => nodeName)).toEqual(["Büro", "node-2"]);
});

test("a name whose spaces are its own is not taken for its neighbour", async () => {
  appliance.inventory.nodes[0].name = "node-2 ";
  const ended = ccsg("power", "off", "-", "--yes");
  running.stdin.end("node-2 \n");
  expect([(await ended).status, switched()]).toEqual([0, ["node-2 "]]);
});

test("an overlay's warnings are shown for a service that was read late", { tags: ["slow"] }, async () => {
  withholdService(sim, "NodeManagement", 2);
  const parameters = { String_2: { name: "reasonForAccess" }, String_6: { name: "nodeName" } };
  const cwd = folderWith({
    "wsdl/overlay.local.json": overlay(forSetNodePower({ effect: "read", parameters })),
  });
  expect(
    await ccsgWith({ cwd, env: { XDG_CACHE_HOME: cwd } })("power", "off", "node-1", "--dry-run"),
  ).toEqual({
    status: 0,
    out: expect.stringContaining("An overlay has moved"),
    err: expect.stringMatching(/^warning: .* a read\..*\n$/),
  });
});

test("a plan tells where --stop-on-error will end the run", async () => {
  appliance.inventory.nodes[1].interfacesData.length = 1;
  expect(
    (await ccsg("power", "off", "node-1", "node-2", "node-3", "--dry-run", "--stop-on-error")).out,
  ).toContain("ends the run at node-2");
});
