import { defineConfig } from "vitest/config";

export default defineConfig({
  // Workspace packages resolve to their sources, so most tests need no build.
  ssr: { resolve: { conditions: ["ccsg-source", "node"] } },
  test: {
    include: ["{packages,generators}/*/src/**/*.test.ts", "tools/**/*.test.ts"],
    exclude: ["**/node_modules/**", "tools/{e2e,node-versions}/**"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
