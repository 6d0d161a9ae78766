const HOUR_MS = 3_600_000;

const config: object = {
  ssr: { resolve: { conditions: ["ccsg-source", "node"] } },
  // These install and build whole projects, and a limit is only there to end a hang.
  test: { include: ["tools/e2e/*.test.ts"], testTimeout: HOUR_MS, hookTimeout: HOUR_MS },
};

export default config;
