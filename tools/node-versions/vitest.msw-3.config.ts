import { createRequire } from "node:module";
import { mergeConfig } from "vitest/config";
import base from "../../vitest.config.js";

const { resolve } = createRequire(import.meta.url);

const config: object = mergeConfig(
  { ...base, test: { ...base.test, include: [], exclude: ["**/node_modules/**"] } },
  {
    resolve: { alias: { "msw/node": resolve("msw-3/node"), msw: resolve("msw-3") } },
    test: {
      include: [
        "packages/runtime/src/mock.test.ts",
        "packages/simulator/src/appliance.test.ts",
        "tools/tests/packages.test.ts",
        "tools/node-versions/*.test.ts",
      ],
    },
  },
);

export default config;
