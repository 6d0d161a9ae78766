// An owner releases the bundled set, captures their appliance and releases again. Then others install it.

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import forge from "node-forge";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { toLegacyPkcs12 } from "../../packages/runtime/test/legacy-pkcs12.js";
import { writeFirmware } from "../testing/appliance/firmware.js";
import { blocksOf } from "../testing/manual.js";
import { ownClone } from "./clone.js";
import { simulate } from "./commands.js";
import { goToDefinition } from "./definition.js";
import { startRegistry } from "./registry.js";
import { scratchFolders, sh, writeFiles } from "./shell.js";

const TOOLS = { TSC: resolve("node_modules/.bin/tsc"), ESBUILD: resolve("node_modules/.bin/esbuild") };
const scratch = scratchFolders();
const consumerFile = (name) => readFileSync(`${import.meta.dirname}/consumer/${name}`, "utf8");
const jsonIn = (file) => JSON.parse(readFileSync(file, "utf8"));
const project = (files = {}) => scratch({ "package.json": {}, ".npmrc": registry.npmrc("@acme"), ...files });

let registry: Awaited<ReturnType<typeof startRegistry>>;
let clone: string;
let nodesAfterCapture: string;
afterAll(() => registry?.close());

async function cloneAsAcme() {
  const folder = await ownClone(scratch());
  const manifest = { ...jsonIn(`${folder}/package.json`), ccsg: { publishAs: "@acme/ccsg-" } };
  writeFiles(folder, { "package.json": manifest, ".npmrc": registry.npmrc("@acme") });
  return folder;
}

beforeAll(async () => {
  registry = await startRegistry(scratch());
  clone = await cloneAsAcme();
  await sh(clone, "pnpm release");

  const serve = ["--conditions=ccsg-source", "--import=tsx", "packages/simulator/src/bin.ts"];
  const appliance = await simulate(
    process.execPath,
    [...serve, "--snapshot", writeFirmware(scratch(), "1.4.0")],
    scratch(),
  );
  try {
    await sh(clone, 'pnpm gen --host "$CCSG_HOST"', appliance.env);
    nodesAfterCapture = await sh(clone, "pnpm -s ccsg nodes --json", appliance.env);
  } finally {
    appliance.stop();
  }
  writeFiles(clone, { "wsdl/overlay.local.json": { formatVersion: 1, valueSets: { Colour: ["red"] } } });
  await sh(clone, "pnpm release");
});

describe("the owner's checkout", () => {
  test("prints clean JSON after a capture", () => {
    expect(JSON.parse(nodesAfterCapture)[0]).toMatchObject({ name: "node-1" });
  });

  test("publishes each line under its tag, and nothing as @ccsg", async () => {
    expect((await registry.packument("@acme/ccsg-client"))["dist-tags"]).toEqual({
      latest: "1.4.0",
      "api-1.4": "1.4.0",
      "api-1.2": expect.stringMatching(/^1\.2\.\d+$/),
    });
    expect(await registry.packument("@ccsg/runtime")).toBeUndefined();
  });

  test("builds exactly the snapshots in wsdl/, when the build comes from the cache too", async () => {
    const build = "pnpm build --filter=@ccsg/snapshots";
    const built = () => readdirSync(`${clone}/generators/snapshots/dist/wsdl`);
    await sh(clone, `cp -R wsdl/1.4.0 wsdl/1.5.0; ${build}`);
    expect(built()).toContain("1.5.0");
    expect(await sh(clone, `rm -r wsdl/1.5.0; ${build}`)).toContain("FULL TURBO");
    expect(built()).toEqual(readdirSync(`${clone}/wsdl`));
  });
});

describe("a project with the client, the simulator and the CLI", () => {
  let app: string;
  let simulator: Awaited<ReturnType<typeof simulate>>;
  const run = (command) => sh(app, command, { ...simulator.env, ...TOOLS });
  const POWERED = "1.4.0 node-1 true\n";

  beforeAll(async () => {
    const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"] };
    const program = consumerFile("power.ts");
    app = project({ "main.mts": program, "main.cts": program, "tsconfig.json": { compilerOptions } });
    await sh(app, "npm install @acme/ccsg-client @acme/ccsg-simulator @acme/ccsg-cli @types/node@20.19.43");
    simulator = await simulate(`${app}/node_modules/.bin/ccsg-simulate`, [], app);
  });
  afterAll(() => simulator?.stop());

  test("type-checks, and powers a node on the captured API from ESM, CommonJS and ccsg", async () => {
    expect(simulator.output).toContain("Simulating API 1.4.0");
    expect(await run('"$TSC"; node main.mjs; node main.cjs')).toBe(POWERED.repeat(2));
    expect(await run("node_modules/.bin/ccsg --version")).toContain("(API 1.4.0)");
    await run("node_modules/.bin/ccsg power off node-2 --yes --reason Test");
    expect(await run("node_modules/.bin/ccsg report --type Power --since 1d")).toContain("node-2");
  });

  test("is found to use power, and no device, by compat --uses", async () => {
    const command = 'pnpm -s compat 1.2.0 1.1.0 --format json --uses "$APP/tsconfig.json"';
    const { used, others } = JSON.parse(await sh(clone, command, { APP: app }));
    expect(used).toEqual(expect.arrayContaining(["node.getNodeByName", "node.setNodePower"]));
    expect(others).toEqual({ count: 2, breaking: 2 });
  });

  test("has the owner's overlay, each package once, and no trace of the old names", async () => {
    const modules = `${app}/node_modules`;
    expect(jsonIn(`${modules}/@acme/ccsg-snapshots/dist/wsdl/overlay.local.json`).valueSets).toBeDefined();
    expect(await run("find node_modules -path '*/@acme/*/node_modules/@acme' -o -name @ccsg")).toBe("");
    expect(await run("grep -rl @ccsg/ node_modules/@acme || true")).toBe("");
    expect(readFileSync(`${modules}/@acme/ccsg-node/README.md`, "utf8")).toContain(
      'from "@acme/ccsg-runtime"',
    );
  });

  test.each([
    ["main.mts", "getNodeByName", "ccsg-node/src/client.ts"],
    ["main.cts", "power(", "ccsg-client/src/client.ts"],
  ])("goes from %s to the definition of %s in the sources", async (file, word, source) => {
    expect(await goToDefinition(`${app}/${file}`, word)).toEqual({
      file: expect.stringContaining(`/node_modules/@acme/${source}`),
      text: expect.stringContaining(word),
    });
  });

  describe("and an RC2 .p12", () => {
    beforeAll(() => {
      const { CCSG_PFX, CCSG_PFX_PASSPHRASE } = simulator.env;
      writeFiles(app, {
        "rc2.p12": toLegacyPkcs12(identityIn(CCSG_PFX, CCSG_PFX_PASSPHRASE), CCSG_PFX_PASSPHRASE),
      });
    });

    test.each([
      ["esm", "mjs"],
      ["cjs", "cjs"],
    ])("runs as an esbuild bundle in %s, away from node_modules", async (format, extension) => {
      const bundle = `'${scratch()}/bundle.${extension}'`;
      await run(`"$ESBUILD" main.mts --bundle --platform=node --format=${format} --outfile=${bundle}`);
      expect(await run(`CCSG_PFX=rc2.p12 node ${bundle}`)).toBe(POWERED);
    });

    test("runs under Jest with no settings, and its mocks with those in the manual", async () => {
      await run("npm install jest@30.5.2 msw@2.15.0 @babel/plugin-transform-modules-commonjs@7.29.17");
      const jest = "node_modules/.bin/jest --runInBand --testTimeout=600000 --cacheDirectory=.cache/jest";
      writeFiles(app, { "client.test.js": consumerFile("client.jest.cjs") });
      expect(JSON.parse(await run(`${jest} --json client.test.js`)).numPassedTests).toBe(3);

      const config = blocksOf("docs/testing.md").find(({ text }) =>
        text.startsWith("// jest.config.cjs\n"),
      ).text;
      writeFiles(app, { "mocks.test.js": consumerFile("mocks.jest.cjs"), "jest.config.cjs": config });
      expect(JSON.parse(await run(`${jest} --json mocks.test.js`)).numPassedTests).toBe(1);
    });
  });
});

function identityIn(file, passphrase) {
  const store = forge.pkcs12.pkcs12FromAsn1(forge.asn1.fromDer(readFileSync(file, "binary")), passphrase);
  const bags = store.safeContents.flatMap(({ safeBags }) => safeBags);
  return {
    cert: forge.pki.certificateToPem(bags.find(({ cert }) => cert).cert),
    key: forge.pki.privateKeyToPem(bags.find(({ key }) => key).key),
  };
}

test("the manual's install lines hold their API line through an update, alone and side by side", async () => {
  const lines = readFileSync("docs/versions.md", "utf8").match(/^npm install .*@acme\/ccsg-client@.*/gm);
  expect(lines).toHaveLength(2);
  const folder = project();
  // The oldest msw is there first, and npm would refuse a peer range that left it out.
  await sh(folder, ["npm install --save-exact msw@2.11.0", ...lines, "npm update"].join("\n"));
  const versions = `node -p '["@acme/ccsg-client", "ccsg-1.2", "ccsg-1.4"].map((name) => require(name).services[0].apiVersion).join()'`;
  expect(await sh(folder, versions)).toBe("1.2.0,1.2.0,1.4.0\n");
});

test("the published generator and gateway work under the owner's names", async () => {
  const folder = project();
  await sh(folder, "npm install @acme/ccsg-generator @acme/ccsg-gateway");
  expect(await sh(folder, "node_modules/.bin/ccsg-gen --out set")).toMatch(
    /API 1.4.0 \(captured\).*@acme\/ccsg-node/,
  );
  expect(jsonIn(`${folder}/set/packages/client/package.json`).dependencies).toHaveProperty(
    ["@acme/ccsg-node"],
    "1.4.0",
  );
  expect(await sh(folder, "node_modules/.bin/ccsg-gateway --help")).toContain("--listen");
});
