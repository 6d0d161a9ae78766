import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/command-line.ts", "src/bin.ts"],
  format: ["esm", "cjs"],
  dts: true,
  shims: true,
});
