// Bundles `ccsg-gen` when this repository is installed as a git dependency, where no workspace exists.

import { cpSync, existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

if (!existsSync("generators/sdk/node_modules")) {
  const { build } = await import("esbuild");
  await build({
    entryPoints: { "ccsg-gen": "generators/sdk/src/bin.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies),
    alias: {
      "@ccsg/runtime": resolve("packages/runtime/src"),
      "@ccsg/command-line": resolve("packages/command-line/src"),
      "@ccsg/snapshots": resolve("generators/snapshots/src"),
      "@ccsg/wsdl-model": resolve("generators/wsdl-model/src"),
    },
  });
  cpSync("generators/sdk/templates", "dist/templates", { recursive: true });
}
