import { cpSync } from "node:fs";
import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/command-line.ts", "src/bin.ts"],
  format: ["esm", "cjs"],
  dts: true,
  shims: true,
  // `--out` hands on the managed client's sources. As a dependency, the client would bring a whole set.
  hooks: {
    "build:done": () =>
      cpSync("../../packages/client", "dist/packages/client", {
        recursive: true,
        filter: (path) =>
          /client([\\/](src.*|package\.json|README\.md))?$/.test(path) &&
          !/\.(test|generated)\.ts$/.test(path),
      }),
  },
});
