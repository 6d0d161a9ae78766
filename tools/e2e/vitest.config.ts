const config: object = { test: { include: ["tools/e2e/*.test.ts"], testTimeout: 900_000 } };

export default config;
