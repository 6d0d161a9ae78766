import { defineConfig } from "tsdown";

export default defineConfig({
  // Node loads the command's seventy modules sooner with `require` than with `import`.
  entry: { main: "src/bin.ts" },
  format: "cjs",
  dts: false,
  copy: "src/bin.mjs",
});
