import { common } from "../../vitest.config.js";

const HOUR_MS = 3_600_000;

const config: object = {
  ssr: { resolve: { conditions: ["ccsg-source", "node"] } },
  test: {
    include: ["tools/e2e/*.test.ts"],
    globalSetup: ["tools/e2e/clone.ts"],
    setupFiles: ["tools/testing/servers/keep-connections.mjs"],
    maxWorkers: common.test?.maxWorkers,
    // These install and build whole projects, and a limit is only there to end a hang.
    testTimeout: HOUR_MS,
    hookTimeout: HOUR_MS,
  },
};

export default config;
