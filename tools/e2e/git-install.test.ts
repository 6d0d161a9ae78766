import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { RECONSTRUCTION } from "../testing/reconstruction/files.js";
import { serving, simulate } from "./commands.js";
import { scratchFolders, sh } from "./shell.js";

const scratch = scratchFolders();
const project = scratch({ "package.json": {} });
const bin = `${project}/node_modules/.bin`;
let simulator: Awaited<ReturnType<typeof simulate>>;

beforeAll(async () => {
  await sh(project, 'npm install "git+file://$REPOSITORY"', { REPOSITORY: process.cwd() });
  simulator = await simulate(`${bin}/ccsg-simulate`, ["--snapshot", `${RECONSTRUCTION}/1.1.0`], project);
});
afterAll(() => simulator?.stop());

test("ccsg runs against ccsg-simulate", async () => {
  const ccsg = (args) => sh(project, `node_modules/.bin/ccsg ${args}`, simulator.env);
  expect(JSON.parse(await ccsg("nodes --json"))[0]).toMatchObject({ name: "node-1" });
  expect(await ccsg("--version")).toContain(
    JSON.parse(readFileSync("packages/cli/package.json", "utf8")).version,
  );
});

test("ccsg-gateway serves the appliance and its reference page", async () => {
  const address = /http:\/\/127\.0\.0\.1:\d+/;
  const gateway = await serving(`${bin}/ccsg-gateway`, ["--listen", "127.0.0.1:0"], address, simulator.env);
  onTestFinished(gateway.stop);
  const [url] = address.exec(gateway.output);
  expect((await (await fetch(`${url}/openapi.json`)).json()).info.version).toBe("1.1.0");
  expect(await (await fetch(`${url}/docs/rapidoc.js`)).text()).toContain("rapi-doc");
});

const PROGRAM = `
const { readFileSync: read } = require("node:fs");
const { apiVersion, connect } = require("@ccsg/client");
const { CCSG_HOST: host, CCSG_PORT, CCSG_USER: username, CCSG_PASSWORD: password, ...env } = process.env;
const tls = { pfx: read(env.CCSG_PFX), passphrase: env.CCSG_PFX_PASSPHRASE, serverCertificate: read(env.CCSG_SERVER_CERT) };
connect({ host, port: Number(CCSG_PORT), tls, username, password }).then(async (cc) => {
  console.log(apiVersion, (await cc.findNode("node-1")).name);
  await cc.close();
});`;

test("what ccsg-gen writes is built, used and packed by the steps that it prints", async () => {
  const printed = await sh(project, "node_modules/.bin/ccsg-gen --out set 2> said", simulator.env);
  // A second reading that cannot start in the bundle would only warn.
  expect(readFileSync(`${project}/said`, "utf8")).not.toContain("wsdl-tsclient");
  const [, build, use, pack] = printed.split(/^(?:To build|To use it|Or pack it).*:$/m);
  await sh(project, build);
  // No step may need an @ccsg package from a registry, and the simulator has none.
  const npmrc = `@ccsg:registry=http://127.0.0.1:${simulator.env.CCSG_WSDL_PORT}/`;
  for (const steps of [use, pack]) {
    const consumer = scratch({ "package.json": {}, "main.cjs": PROGRAM, ".npmrc": npmrc });
    await sh(consumer, steps);
    if (steps === pack) await sh(project, "mv set moved");
    expect(await sh(consumer, "node main.cjs", simulator.env)).toBe("1.1.0 node-1\n");
  }
});
