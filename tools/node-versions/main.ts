// Tests the packages that users' programs load on each newer Node, and the mocks under msw 3 and the oldest
// msw 2.

import { execFileSync } from "node:child_process";

const NODE_VERSIONS = [22, 24, 26];
const RUNTIME_AND_CLIENTS = [
  ...["runtime", "client", "simulator"].map((name) => `packages/${name}/`),
  "tools/tests/packages.test.ts",
];

const MOCKS = ["--config", "tools/node-versions/vitest.msw.config.ts"];

function vitest(node: string, args: string[], env: Record<string, string> = {}): void {
  execFileSync(node, ["node_modules/vitest/vitest.mjs", "run", ...args], {
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
}

vitest(process.execPath, MOCKS, { MSW: "msw-oldest" });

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
  vitest(node, RUNTIME_AND_CLIENTS);
  vitest(node, MOCKS, { MSW: "msw-3" });
}
