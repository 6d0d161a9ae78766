import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate, openSnapshot } from "@ccsg/generator";
import { startSimulator } from "@ccsg/simulator";
import { expect, onTestFinished, test } from "vitest";
import { writeInvented } from "../../../../../tools/matrix/fixtures.js";
import { runNode } from "../../../../../tools/testing/commands/process.js";
import { folderWith } from "../../../../../tools/testing/folders.js";
import { RECONSTRUCTION } from "../../../../../tools/testing/reconstruction/files.js";

const gen = (args, env) => runNode(["generators/sdk/bin/ccsg-gen.js", ...args], env);
const checkout = () => folderWith({ "generators/sdk/package.json": '{"name":"@ccsg/generator"}' });

async function simulated(apiVersion) {
  const simulator = await startSimulator({ apiVersion });
  onTestFinished(() => simulator.close());
  const tls = folderWith(simulator.tls);
  const env = {
    CCSG_CERT: join(tls, "cert"),
    CCSG_KEY: join(tls, "key"),
    CCSG_SERVER_CERT: join(tls, "serverCertificate"),
    CCSG_PASSWORD: simulator.password,
  };
  return { simulator, env };
}

test("--host learns the version and replaces a reconstruction; another capture needs --force", async () => {
  const { simulator, env } = await simulated("1.0.0");
  const out = folderWith();
  const origin = () => JSON.parse(readFileSync(join(out, "wsdl/1.0.0/manifest.json"), "utf8")).origin;
  await generate({ snapshot: await openSnapshot("1.0.0"), root: out });
  expect(origin()).toBe("reconstructed");

  const live = await gen(
    ["--host", simulator.host, "--port", `${simulator.port}`, "--user", simulator.username, "--out", out],
    env,
  );
  expect(live.stdout).toContain("API 1.0.0 (captured): 34 operations");
  expect(live.stderr).toContain("DeviceManagementServicePort: not on this appliance");
  expect(origin()).toBe("captured");

  const other = [
    "--wsdl",
    join(RECONSTRUCTION, "1.2.0/UserManagementService.wsdl"),
    "--api-version",
    "1.0.0",
    "--out",
    out,
  ];
  expect(await gen(other)).toMatchObject({ code: 2, stderr: expect.stringContaining("--force") });
  expect(await gen([...other, "--force", "--check"])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("stale: packages/node/"),
  });
  expect(existsSync(join(out, "packages/node"))).toBe(true);
  await gen([...other, "--force"]);
  expect(readdirSync(join(out, "packages"))).toEqual(["user"]);
});

test("a remote user's capture leaves no session behind", async () => {
  const { simulator, env } = await simulated("1.0.0");
  const { host, port, password, appliance } = simulator;
  appliance.inventory.users.push({ name: "bob@AD", password, groups: [] });
  const flags = ["--host", host, "--port", `${port}`, "--user", "bob", "--remote-module", "AD"];
  expect((await gen([...flags, "--out", folderWith()], env)).stdout).toContain("API 1.0.0 (captured)");
  expect([appliance.log.at(-1).userName, appliance.sessions.size]).toEqual(["bob@AD", 0]);
});

test("one saved file does not take the other services out of a checkout", async () => {
  const out = checkout();
  const args = [
    "--wsdl",
    join(RECONSTRUCTION, "1.2.0/UserManagementService.wsdl"),
    "--api-version",
    "1.2.0",
    "--out",
    out,
  ];
  expect(await gen(args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/lack .*NodeManagement.*--force/),
  });
  expect(readdirSync(out)).toEqual(["generators"]);
  expect((await gen([...args, "--force"])).stdout).toContain("operations in @ccsg/user\n");
});

test("a simulator's settings do not replace a checkout's snapshot", async () => {
  const { simulator, env } = await simulated("1.2.0");
  const out = checkout();
  const settings = { ...env, CCSG_HOST: simulator.host, CCSG_PORT: `${simulator.port}`, CCSG_USER: "admin" };
  expect(await gen(["--out", out], settings)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("names a simulator"),
  });
  expect(readdirSync(out)).toEqual(["generators"]);
});

test("a profile is captured from, but not by a check or for a named snapshot", async () => {
  const { simulator, env } = await simulated("1.0.0");
  const lab = { host: simulator.host, port: simulator.port, user: simulator.username };
  const profiles = { lab, away: { ...lab, overlay: "missing.json" } };
  const out = folderWith({ "ccsg/profiles.json": JSON.stringify({ formatVersion: 1, profiles }) });
  const run = (...args) =>
    gen(["--out", out, ...args], { ...env, XDG_CONFIG_HOME: out, CCSG_PROFILE: "away" });
  expect((await run("--api-version", "1.0.0")).stdout).toContain("API 1.0.0 (reconstructed)");
  const check = await run("--check");
  expect([check.code, check.stderr]).toEqual([undefined, ""]);
  expect((await run("--profile", "lab")).stdout).toContain("API 1.0.0 (captured)");
});

test("names in an overlay that match nothing are warned of, and another's package.json is kept", async () => {
  const rules = {
    unsupported: ["renameNod", "renameNode"],
    operations: { getNodeByNam: {}, getNodeByName: {} },
    types: { NodeDat: {}, NodeData: { fields: { nam: {}, name: {} } } },
  };
  const overlay = { formatVersion: 1, services: { NodeManagementService: rules, Nod: {} } };
  const out = folderWith({ "package.json": "{}", "o.json": JSON.stringify(overlay) });
  const { stdout, stderr } = await gen(["--out", out, "--overlay", join(out, "o.json")]);
  expect(stderr.match(/\w+(?= is not in the WSDL)/g)).toEqual([
    "getNodeByNam",
    "renameNod",
    "NodeDat",
    "nam",
    "Nod",
  ]);
  expect(stdout).toContain("36 operations");
  expect(stdout).not.toContain("npm run build");
  expect(readFileSync(join(out, "package.json"), "utf8")).toBe("{}");
});

test("compat exits with 1 at the level that --fail-on names", async () => {
  const breaking = await writeInvented("99.0.0", folderWith());
  const renamed = [...(await openSnapshot("1.2.0")).files].map(([name, text]) => [
    name,
    text.replaceAll("URLObject", "Link"),
  ]);
  const warned = folderWith(Object.fromEntries(renamed));
  const status = async (...args) => (await gen(["compat", join(RECONSTRUCTION, "1.2.0"), ...args])).code ?? 0;
  expect([
    await status(breaking),
    await status(warned),
    await status(warned, "--fail-on", "warning"),
  ]).toEqual([1, 0, 1]);
});
