// Runs the tests of what users' programs load on each newer Node, and the mocks under msw 3.

import { execFileSync } from "node:child_process";

const NODE_VERSIONS = [22, 24, 26];
const RUNTIME_AND_CLIENTS = [
  ...["runtime", "client", "simulator"].map((name) => `packages/${name}/`),
  "tools/tests/packages.test.ts",
];

for (const version of NODE_VERSIONS) {
  // The npm package `node` holds the official binary.
  const find = [
    "--yes",
    "--loglevel=error",
    `--package=node@${version}`,
    "--",
    "node",
    "-p",
    "process.execPath",
  ];
  const node = execFileSync("npx", find, { encoding: "utf8" }).trim();
  const found = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  if (!found.startsWith(`v${version}.`)) throw new Error(`Asked npx for Node ${version}, and got ${found}.`);
  console.log(`Node ${found}`);
  for (const args of [RUNTIME_AND_CLIENTS, ["--config", "tools/node-versions/vitest.msw-3.config.ts"]])
    execFileSync(node, ["node_modules/vitest/vitest.mjs", "run", ...args], { stdio: "inherit" });
}
