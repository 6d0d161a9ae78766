// What takes real processes or real time: a disk that fills, commands that run at once, a stamp that settles.

import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { simulate } from "./commands.js";
import { attempt, scratchFolders, sh } from "./shell.js";

const folderWith = scratchFolders();
const home = folderWith();
const simulator = await simulate(
  "node",
  [resolve("packages/simulator/bin/ccsg-simulate.js"), "--nodes", "200", "--power-job-ms", "0"],
  home,
);
afterAll(simulator.stop);
const env = {
  ...simulator.env,
  CCSG: resolve("packages/cli/dist/bin.mjs"),
  GEN: resolve("generators/sdk/bin/ccsg-gen.js"),
};

/** No file can grow beyond `blocks`, and a write that would is cut short. */
const onSmallDisk = (blocks, command, more = {}) =>
  attempt(home, `trap '' XFSZ; ulimit -f ${blocks}; ${command}`, { ...env, ...more });

test.each([
  '"$CCSG" nodes --json',
  '"$CCSG" users >/dev/null; node "$CCSG" report --json',
  '"$CCSG" power --help',
  '"$GEN" openapi',
])("node %s fails when its output is cut short", async (command) => {
  expect(await onSmallDisk(1, `node ${command} > out`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: EFBIG.*cut short\.\n$/),
  });
});

test("a reader that leaves is no failure", async () => {
  expect(await attempt(home, '(node "$GEN" openapi; echo "status $?" >&2) | true', env)).toMatchObject({
    stderr: "status 0\n",
  });
});

test("a trust that fails leaves no pin, and no part of one", async () => {
  const XDG_CONFIG_HOME = folderWith();
  const { code } = await onSmallDisk(0, 'node "$CCSG" trust --yes', {
    XDG_CONFIG_HOME,
    CCSG_SERVER_CERT: "",
  });
  expect([code, readdirSync(join(XDG_CONFIG_HOME, "ccsg"))]).toEqual([2, []]);
});

test("profiles that are saved at once are all kept", async () => {
  const XDG_CONFIG_HOME = folderWith();
  const script = `import { saveProfile } from ${JSON.stringify(resolve("packages/command-line/dist/index.mjs"))};
    for (let at = 0; at < 40; at++) saveProfile(process.argv[2] + at, { host: "lab" });`;
  await sh(
    folderWith({ "save.mjs": script }),
    "for name in a b c d e f; do node save.mjs $name & done; wait",
    { XDG_CONFIG_HOME },
  );
  const { profiles } = JSON.parse(readFileSync(join(XDG_CONFIG_HOME, "ccsg/profiles.json"), "utf8"));
  expect([Object.keys(profiles).length, readdirSync(join(XDG_CONFIG_HOME, "ccsg"))]).toEqual([
    240,
    ["profiles.json"],
  ]);
});

test("a user without a home directory needs none", async () => {
  const folder = folderWith({
    "homeless.mjs": `import os from "node:os"; import { syncBuiltinESMExports } from "node:module";
      os.homedir = () => { throw new Error("uv_os_homedir returned ENOENT"); }; syncBuiltinESMExports();`,
  });
  const NODE_OPTIONS = `--import=${pathToFileURL(join(folder, "homeless.mjs"))}`;
  const homeless = { ...env, HOME: "", XDG_CONFIG_HOME: "", XDG_CACHE_HOME: "", NODE_OPTIONS };
  expect(await sh(folder, 'node "$CCSG" nodes', homeless)).toContain("node-1");
  expect(await attempt(folder, 'node "$CCSG" profile save a --host b', homeless)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Set HOME or XDG_CONFIG_HOME"),
  });
});

test("power on carries on past a node that is on already", async () => {
  await sh(home, 'node "$CCSG" power on node-1 --yes', env);
  expect(await sh(home, 'node "$CCSG" power on node-1 node-2 --yes', env)).toBe("node-1: ok\nnode-2: ok\n");
});
