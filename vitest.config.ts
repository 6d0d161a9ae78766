import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const testing = join(import.meta.dirname, "tools/testing");

export default defineConfig({
  // Workspace packages resolve to their sources, so most tests need no build.
  ssr: { resolve: { conditions: ["ccsg-source", "node"] } },
  // With CCSG_SNAPSHOTS below, this keeps tests on the reconstruction whatever the owner has captured.
  resolve: {
    alias: [
      { find: /^(\.\.?\/)+services\.generated\.js$/, replacement: join(testing, "reconstruction/set.ts") },
    ],
  },
  test: {
    include: ["{packages,generators}/*/src/**/*.test.ts", "tools/**/*.test.ts"],
    exclude: ["**/node_modules/**", "tools/{e2e,node-versions}/**"],
    env: { CCSG_SNAPSHOTS: join(testing, "reconstruction") },
    setupFiles: [join(testing, "servers/keep-connections.mjs")],
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Some tests compile whole packages, and a limit is only there to end a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
