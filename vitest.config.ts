import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig, mergeConfig } from "vitest/config";

const testing = join(import.meta.dirname, "tools/testing");

/**
 * These replace a module, the global fetch or its dispatcher, also through msw, and so get a process each.
 * All others share one, which saves importing everything again for each file.
 */
const ISOLATED = [
  "generators/snapshots/src/snapshot/saved-imports.test.ts",
  "packages/runtime/src/{mock,tls/tls,interop/check-fetch,transport/senders/*}.test.ts",
  "packages/simulator/src/appliance.test.ts",
  "tools/tests/{mock-guard,packages}.test.ts",
];

export const common = defineConfig({
  // Workspace packages resolve to their sources, so most tests need no build.
  ssr: { resolve: { conditions: ["ccsg-source", "node"] } },
  resolve: {
    alias: [
      // With CCSG_SNAPSHOTS below, this keeps tests on the reconstruction whatever the owner has captured.
      { find: /^(\.\.?\/)+services\.generated\.js$/, replacement: join(testing, "reconstruction/set.ts") },
      // The journeys in tools/e2e use the real one.
      { find: "./rsa-keys.js", replacement: join(testing, "servers/rsa-keys.ts") },
    ],
  },
  test: {
    env: { CCSG_SNAPSHOTS: join(testing, "reconstruction") },
    setupFiles: [join(testing, "servers/keep-connections.mjs"), join(testing, "clean-up.ts")],
    tags: [{ name: "slow", description: "It takes seconds, so it runs with test:e2e." }],
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Some tests compile whole packages, and a limit is only there to end a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      mergeConfig(common, {
        test: {
          name: "shared",
          isolate: false,
          include: ["{packages,generators}/*/src/**/*.test.ts", "tools/**/*.test.ts"],
          exclude: ["**/node_modules/**", "tools/{e2e,node-versions}/**", ...ISOLATED],
        },
      }),
      mergeConfig(common, { test: { name: "isolated", include: ISOLATED } }),
    ],
    coverage: {
      provider: "v8",
      include: ["{packages,generators}/*/src/**/*.ts"],
      reporter: ["text-summary", "html"],
    },
  },
});
