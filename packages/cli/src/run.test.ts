import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Help } from "commander";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith } from "../../../tools/testing/folders.js";
import { ccsgOnSimulator } from "../test/ccsg.js";
import { COMMANDS } from "./commands.js";

const { called, ccsg, ccsgWith, running } = await ccsgOnSimulator();

test.each([
  [["call", "node", "getNodeByName", '{"nam":1}'], "unknown property"],
  [["call", "node", "getNodeByName", "{name}"], "not JSON"],
  [["call", "nodes", "getNodeByName"], 'no service "nodes"'],
  [["report", "--since", "12/01/2026"], "not a valid ISO date"],
  [["report", "--type", "Powr"], "Allowed choices"],
  [["nodes", "--host", "https://a:b"], "port in --host"],
  [["nodes", "--user", ""], "CCSG_USER"],
])("%j fails in one line, before signing on", async (args, cause) => {
  const { status, out, err } = await ccsg(...args);
  expect([status, out, called("signOn")]).toEqual([2, "", []]);
  expect(err).toMatch(/^error: .*\n$/);
  expect(err).toContain(cause);
});

test("help, the version and a slip in the flags go to the run's own streams", async () => {
  expect(await ccsg("power", "--help")).toEqual({
    status: 0,
    out: expect.stringContaining("--dry-run"),
    err: "",
  });
  expect((await ccsg("--version")).out).toMatch(/^\d+\.\d+\.\d+ \(API 1\.2\.0\)\n$/);
  expect(await ccsg("nodes", "--nonsense")).toEqual({
    status: 2,
    out: "",
    err: expect.stringContaining("--nonsense"),
  });
});

test("a run takes nothing from the process's variables, and leaves no listener or status behind", async () => {
  const elsewhere = folderWith();
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ["PROFILE", "OVERLAY", "PFX", "FINGERPRINT", "PASSWORD"])
    vi.stubEnv(`CCSG_${name}`, "wrong");
  const env = { CCSG_SNAPSHOTS: process.env.CCSG_SNAPSHOTS, XDG_CACHE_HOME: undefined, HOME: folderWith() };
  for (const name of ["HOME", "XDG_CACHE_HOME"]) vi.stubEnv(name, elsewhere);
  const state = () => [
    process.exitCode,
    process.listenerCount("SIGINT"),
    process.stdout.listenerCount("error"),
  ];
  const before = state();

  expect(await ccsgWith({ env })("doctor")).toMatchObject({ status: 0, err: "" });
  expect((await ccsgWith({ env })("doctor", "--user", "nobody")).status).toBe(1);
  expect([state(), running.signals.eventNames(), readdirSync(elsewhere)]).toEqual([before, [], []]);
  expect(readdirSync(join(env.HOME, ".cache/ccsg"))).toHaveLength(1);
});

test("the run's working directory has the files that it names, and the owner's overlay", async () => {
  const cwd = folderWith({
    "staff.csv": "name,password,groups\nann,secret,CC Users\n",
    "wsdl/overlay.local.json": '{"formatVersion":1,"valueSets":{"PowerOperation":["reboot"]}}',
  });
  expect((await ccsgWith({ cwd })("users", "import", "staff.csv", "--dry-run")).out).toContain("ann");
  expect((await ccsgWith({ cwd })("power", "reboot", "node-1", "--dry-run")).out).toContain('"reboot"');
  expect((await ccsg("power", "reboot", "node-1", "--dry-run")).err).toContain("no power action");
});

test("two runs at once keep their output and their status apart", async () => {
  const [found, refused] = await Promise.all([ccsg("nodes", "node-1"), ccsg("nodes", "--user", "nobody")]);
  expect(found).toEqual({ status: 0, out: expect.stringContaining("node-1"), err: "" });
  expect(refused).toEqual({ status: 2, out: "", err: expect.stringContaining("refused") });
});

test("a password command gets the run's variables and folder, and speaks on its stderr", async () => {
  const cwd = folderWith({ note: "Touch the key." });
  const env = { CCSG_PASSWORD: "", SECRET: "simulated" };
  const command = 'cat note >&2; echo "$SECRET"';
  expect(await ccsgWith({ cwd, env })("nodes", "--password-command", command)).toMatchObject({
    status: 0,
    err: "Touch the key.",
  });
});

test("the help lists each command with the arguments that it has when it is loaded", async () => {
  const { out } = await ccsg("--help");
  for (const { load } of COMMANDS)
    expect(out).toContain(`  ${new Help().subcommandTerm((await load())({}))}  `);
});
