// The real release command, npm, changesets and registry, on a workspace of four empty packages.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startRegistry } from "./registry.js";
import { attempt, scratchFolders, sh, writeFiles } from "./shell.js";

const scratch = scratchFolders();
let registry: Awaited<ReturnType<typeof startRegistry>>;
beforeAll(async () => {
  registry = await startRegistry(scratch());
});
afterAll(() => registry?.close());

const manifest = (name, version, dependencies = [], more = {}) => ({
  [`${name === "snapshots" ? "generators" : "packages"}/${name}/package.json`]: {
    name: `@ccsg/${name}`,
    version,
    dependencies: Object.fromEntries(dependencies.map((each) => [`@ccsg/${each}`, "workspace:^"])),
    ...more,
  },
});
const setOf = (apiVersion, version = apiVersion) => ({
  ...manifest("node", version, [], { ccsg: { generated: true, apiVersion } }),
  ...manifest("client", version, ["node"]),
  ".changeset/sets.json": { formatVersion: 1, current: { apiVersion, digest: version }, versioned: [] },
});

/** Its `gen` and `typecheck` run the shell files of those names. */
async function workspace(publishAs, files = {}) {
  const scripts = { gen: "sh gen", typecheck: "sh typecheck", build: "true" };
  const root = scratch({
    "package.json": { private: true, scripts, ccsg: { publishAs } },
    "pnpm-workspace.yaml": "packages: [packages/*, generators/*]",
    ".changeset/config.json": { changelog: false, fixed: [["@ccsg/{node,client}"]] },
    ".npmrc": `${registry.npmrc(publishAs.split("/")[0])}fetch-retries=0\n`,
    "wsdl/overlay.json": {},
    gen: "",
    typecheck: "",
    ...setOf("1.2.0"),
    ...manifest("snapshots", "1.0.0"),
    ...manifest("cli", "1.0.0", ["client", "snapshots"]),
    ...files,
  });
  await sh(root, "pnpm install --offline --no-frozen-lockfile");
  return root;
}

const release = (root, flags = "", env = {}) =>
  attempt(root, `node --conditions=ccsg-source --import "$TSX" "$MAIN" ${flags}`, {
    TSX: createRequire(import.meta.url).resolve("tsx"),
    MAIN: resolve("tools/release/main.ts"),
    // Nothing here uses TLS, and each of the hundreds of processes would parse these certificates.
    NODE_EXTRA_CA_CERTS: "",
    ...env,
  });
const published = ({ stdout }) => [...stdout.matchAll(/^\+ (.*)/gm)].map(([, name]) => name);
const tagsOf = async (name) => (await registry.packument(name))?.["dist-tags"];
const PENDING = {
  ...setOf("1.4.0", "1.4.0-unreleased"),
  ".changeset/a.md": '---\n"@ccsg/node": minor\n---\nNew',
};

test("a registry that dies midway is left with what can be installed, and a second run finishes", async () => {
  const root = await workspace("@dies/");
  registry.diesAt = ({ method, url }) => method === "PUT" && url.includes("client");
  const failed = await release(root);
  Object.assign(registry, { dead: false, diesAt: undefined });
  expect(failed.code).toBe(2);
  expect(failed.stderr).toMatch(
    /^error: .* publishing @dies\/client@1.2.0.*\n.*(ECONNRESET|EPIPE)(.*\n){1,3}.*run it again.\n$/,
  );
  expect(published(failed)).toEqual(["@dies/node@1.2.0"]);
  expect(await tagsOf("@dies/cli")).toBeUndefined();

  const second = await release(root);
  expect(published(second)).toEqual(["@dies/client@1.2.0", "@dies/snapshots@1.0.0", "@dies/cli@1.0.0"]);
  expect(await release(root)).toMatchObject({ code: 0, stdout: "The registry has every version already.\n" });
});

test("a changed overlay republishes what carries it, and the CLI stays with the newest set", async () => {
  const root = await workspace("@carries/x-", PENDING);
  expect((await release(root)).code).toBe(0);
  writeFiles(root, { "wsdl/overlay.local.json": {}, ...setOf("1.2.0") });
  const older = await release(root);
  expect(published(older)).toEqual([
    "@carries/x-node@1.2.0",
    "@carries/x-client@1.2.0",
    "@carries/x-snapshots@1.0.1",
  ]);
  expect(older).toMatchObject({ code: 0, stdout: expect.stringContaining("@ccsg/cli stays as it is") });
  expect(await tagsOf("@carries/x-client")).toEqual({
    latest: "1.4.0",
    "api-1.4": "1.4.0",
    "api-1.2": "1.2.0",
  });

  writeFiles(root, setOf("2.0.0"));
  expect(published(await release(root))).toContain("@carries/x-cli@1.0.1");
  expect((await registry.packument("@carries/x-cli")).versions["1.0.1"].dependencies).toEqual({
    "@carries/x-client": "~2.0.0",
    "@carries/x-snapshots": "^1.0.1",
  });
  expect(await tagsOf("@carries/x-client")).toMatchObject({ latest: "2.0.0" });
});

test("a client that does not fit is skipped with its dependents, and the release exits with 1", async () => {
  const typecheck = "echo 'packages/client/src/a.ts(1,1): error TS2305: Gone.'; exit 2";
  const outcome = await release(await workspace("@misfit/", { typecheck }));
  expect(outcome.code).toBe(1);
  expect(outcome.stderr.match(/\S+(?= does not fit)/g)).toEqual(["@ccsg/client", "@ccsg/cli"]);
  expect(published(outcome)).toEqual(["@misfit/node@1.2.0", "@misfit/snapshots@1.0.0"]);
});

test("--dry-run and each refusal version nothing and publish nothing", async () => {
  const root = await workspace("@none/", PENDING);
  let requests = 0;
  registry.diesAt = () => void requests++;
  const rehearsal = await release(root, "--dry-run");
  expect(rehearsal).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("@none/client@1.4.0 is ready for api-1.4"),
  });

  // Should the first refusal fail, the proxy keeps npm's requests on loopback.
  const isolated = { npm_config_userconfig: `${root}/a`, npm_config_globalconfig: `${root}/b` };
  const npmrc = `${registry.npmrc("@ccsg")}proxy=${registry.url}\nhttps-proxy=${registry.url}\nfetch-retries=0\n`;
  for (const [files, message] of [
    [{ ".npmrc": npmrc }, "No registry is configured. Set @none:registry"],
    [
      { ".npmrc": registry.npmrc("@none"), typecheck: "echo Out of memory; exit 134" },
      "type-check.\n  Out of memory",
    ],
    [{ gen: "echo stale: a.ts; exit 1" }, "Run `pnpm gen`.\n  stale: a.ts"],
    [{ ".changeset/b.md": '---\n"@ccsg/client": major\n---\nNew' }, "off the API's line 1.4"],
    [{ "package.json": { ccsg: { publishAs: "@none" } } }, 'ccsg.publishAs in package.json is "@none"'],
  ]) {
    writeFiles(root, files);
    expect(await release(root, "", isolated)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  }
  registry.diesAt = undefined;
  expect(requests).toBe(0);
  expect(existsSync(`${root}/.changeset/a.md`)).toBe(true);
  expect(readFileSync(`${root}/packages/node/package.json`, "utf8")).toContain("1.4.0-unreleased");
});

const CHANGELOG = {
  ".changeset/config.json": {
    changelog: createRequire(import.meta.url).resolve("@changesets/cli/changelog"),
    fixed: [["@ccsg/{node,client}"]],
  },
};

/** A set that renames a parameter of the released 1.2.0. */
function renaming(version) {
  const set = (digest, name) => ({
    apiVersion: "1.2.0",
    digest,
    parameters: { "node.getNodePower": `String_2=${name}` },
  });
  return {
    ...setOf("1.2.0", version),
    ".changeset/sets.json": {
      formatVersion: 1,
      current: set("new", "target"),
      versioned: [{ ...set("old", "nodeName"), version: "1.2.0" }],
    },
  };
}

test("a break within a line needs --accept-breaking, and then opens the changelog", async () => {
  const other = { ".changeset/a.md": '---\n"@ccsg/node": patch\n"@ccsg/client": patch\n---\nSomething else' };
  const root = await workspace("@breaks/", { ...renaming("1.2.1-unreleased"), ...CHANGELOG, ...other });
  for (const flags of ["--dry-run", ""]) {
    expect(await release(root, flags)).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/against 1\.2\.0:\n.*getNodePower\.nodeName is now called target/),
      stderr: expect.stringMatching(/on 1\.2\.x .*--accept-breaking/),
    });
  }
  expect(await tagsOf("@breaks/node")).toBeUndefined();
  expect(published(await release(root, "--accept-breaking"))).toContain("@breaks/node@1.2.1");
  for (const name of ["node", "client"])
    expect(readFileSync(`${root}/packages/${name}/CHANGELOG.md`, "utf8")).toMatch(
      /### Patch Changes\s+- \*\*Breaking\*\*.*called target.*Something else/s,
    );
  expect((await release(root)).code).toBe(0);

  const versionedByHand = await workspace("@byhand/", renaming("1.2.1"));
  expect((await release(versionedByHand)).stderr).toContain("--accept-breaking");
});

test("a shallow clone is deepened, or the release says why it stops", async () => {
  const origin = await workspace("@shallow/", { ...PENDING, ...CHANGELOG, ".gitignore": "node_modules" });
  const commit = "git -c user.name=test -c user.email=test@example.invalid commit -q --allow-empty -m";
  await sh(origin, `git init -q && git add -A && ${commit} one && ${commit} two`);
  const root = scratch();
  await sh(
    root,
    'git clone -q --depth 1 "file://$ORIGIN" . && pnpm install --offline && git remote set-url origin gone',
    { ORIGIN: origin },
  );
  for (const flags of ["--dry-run", ""])
    expect(await release(root, flags)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/shallow clone.*\n.*'gone'/),
    });
  await sh(root, 'git remote set-url origin "file://$ORIGIN"', { ORIGIN: origin });
  expect(published(await release(root))).toContain("@shallow/node@1.4.0");
});
