// Runs the tests that use mocks. MSW chooses the msw: `msw-3` or `msw-oldest`, from tools/package.json.

import { createRequire } from "node:module";
import { mergeConfig } from "vitest/config";
import { common } from "../../vitest.config.js";

const { resolve } = createRequire(import.meta.url);
const msw = process.env.MSW ?? "msw-3";

const config: object = mergeConfig(common, {
  resolve: { alias: { "msw/node": resolve(`${msw}/node`), msw: resolve(msw) } },
  test: {
    include: [
      "packages/runtime/src/mock.test.ts",
      "packages/simulator/src/appliance.test.ts",
      "tools/tests/{packages,mock-guard}.test.ts",
      `tools/node-versions/${msw}.test.ts`,
    ],
  },
});

export default config;
