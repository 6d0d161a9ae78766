import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate, openSnapshot } from "@ccsg/generator";
import { startSimulator } from "@ccsg/simulator";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { RECONSTRUCTION } from "../../../../tools/testing/reconstruction/files.js";
import { gen } from "../../test/gen.js";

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

test("--host learns the version and replaces a reconstruction; another capture needs --force", {
  tags: ["slow"],
}, async () => {
  const { simulator, env } = await simulated("1.0.0");
  const root = folderWith();
  const origin = () => JSON.parse(readFileSync(join(root, "wsdl/1.0.0/manifest.json"), "utf8")).origin;
  await generate({ snapshot: await openSnapshot("1.0.0"), root });
  expect(origin()).toBe("reconstructed");

  const live = await gen(
    ["--host", simulator.host, "--port", `${simulator.port}`, "--user", simulator.username, "--out", root],
    env,
  );
  expect(live.out).toContain("API 1.0.0 (captured): 34 operations");
  expect(live.err).toContain("DeviceManagementServicePort: not on this appliance");
  expect(origin()).toBe("captured");

  const other = [
    "--wsdl",
    join(RECONSTRUCTION, "1.2.0/UserManagementService.wsdl"),
    "--api-version",
    "1.0.0",
    "--out",
    root,
  ];
  expect(await gen(other)).toMatchObject({ status: 2, err: expect.stringContaining("--force") });
  expect(await gen([...other, "--force", "--check"])).toMatchObject({
    status: 1,
    out: expect.stringContaining("stale: packages/node/"),
  });
  expect(existsSync(join(root, "packages/node"))).toBe(true);
  await gen([...other, "--force"]);
  expect(readdirSync(join(root, "packages"))).toEqual(["user"]);
});

test("a remote user's capture leaves no session behind", async () => {
  const { simulator, env } = await simulated("1.0.0");
  const { host, port, password, appliance } = simulator;
  appliance.inventory.users.push({ name: "bob@AD", password, groups: [] });
  const flags = ["--host", host, "--port", `${port}`, "--user", "bob", "--remote-module", "AD"];
  expect((await gen([...flags, "--out", folderWith()], env)).out).toContain("API 1.0.0 (captured)");
  expect([appliance.log.at(-1).userName, appliance.sessions.size]).toEqual(["bob@AD", 0]);
});

test("one saved file does not take the other services out of a checkout", async () => {
  const root = checkout();
  const args = [
    "--wsdl",
    join(RECONSTRUCTION, "1.2.0/UserManagementService.wsdl"),
    "--api-version",
    "1.2.0",
    "--out",
    root,
  ];
  expect(await gen(args)).toMatchObject({
    status: 2,
    err: expect.stringMatching(/lack .*NodeManagement.*--force/),
  });
  expect(readdirSync(root)).toEqual(["generators"]);
  expect((await gen([...args, "--force"])).out).toContain("operations in @ccsg/user\n");
});

test("a simulator's settings do not replace a checkout's snapshot", async () => {
  const { simulator, env } = await simulated("1.2.0");
  const root = checkout();
  const settings = { ...env, CCSG_HOST: simulator.host, CCSG_PORT: `${simulator.port}`, CCSG_USER: "admin" };
  expect(await gen(["--out", root], settings)).toMatchObject({
    status: 2,
    err: expect.stringContaining("names a simulator"),
  });
  expect(readdirSync(root)).toEqual(["generators"]);
});

test("a profile is captured from, but not by a check or for a named snapshot", async () => {
  const { simulator, env } = await simulated("1.0.0");
  const lab = { host: simulator.host, port: simulator.port, user: simulator.username };
  const profiles = { lab, away: { ...lab, overlay: "missing.json" } };
  const root = folderWith({ "ccsg/profiles.json": JSON.stringify({ formatVersion: 1, profiles }) });
  const run = (...args) =>
    gen(["--out", root, ...args], { ...env, XDG_CONFIG_HOME: root, CCSG_PROFILE: "away" });
  expect((await run("--api-version", "1.0.0")).out).toContain("API 1.0.0 (reconstructed)");
  const check = await run("--check");
  expect([check.status, check.err]).toEqual([0, ""]);
  expect((await run("--profile", "lab")).out).toContain("API 1.0.0 (captured)");
});

test("names in an overlay that match nothing are warned of, and another's package.json is kept", async () => {
  const rules = {
    unsupported: ["renameNod", "renameNode"],
    operations: { getNodeByNam: {}, getNodeByName: {} },
    types: { NodeDat: {}, NodeData: { fields: { nam: {}, name: {} } } },
  };
  const overlay = { formatVersion: 1, services: { NodeManagementService: rules, Nod: {} } };
  const root = folderWith({ "package.json": "{}", "o.json": JSON.stringify(overlay) });
  const { out, err } = await gen(["--out", root, "--overlay", join(root, "o.json")]);
  expect(err.match(/\w+(?= is not in the WSDL)/g)).toEqual([
    "getNodeByNam",
    "renameNod",
    "NodeDat",
    "nam",
    "Nod",
  ]);
  expect(out).toContain("36 operations");
  expect(out).not.toContain("npm run build");
  expect(readFileSync(join(root, "package.json"), "utf8")).toBe("{}");
});
