const config: object = {
  // Removing an installed clone takes a hook far longer than the default allows.
  test: { include: ["tools/e2e/*.test.ts"], testTimeout: 1_800_000, hookTimeout: 900_000 },
};

export default config;
