import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig } from "tsdown";

const { resolve } = createRequire(import.meta.url);
const overlays = ["overlay.json", "overlay.local.json"]
  .filter((name) => existsSync(`../../wsdl/${name}`))
  .map((name) => [name, readFileSync(`../../wsdl/${name}`, "base64")]);

export default defineConfig({
  entry: ["src/index.ts", "src/files.ts", "src/follow.ts"],
  format: ["esm", "cjs"],
  dts: true,
  // The overlays are built in, because a consumer's bundle has no files beside it: see src/files/bundled.ts.
  define: { IS_BUILT: "true", BUILT_IN_OVERLAYS: JSON.stringify(Object.fromEntries(overlays)) },
  // Its main file is UMD, whose imports no bundler can follow.
  alias: { "jsonc-parser": resolve("jsonc-parser/lib/esm/main.js") },
  deps: { onlyBundle: ["jsonc-parser"] },
  copy: [
    { from: "../../wsdl", to: "dist" },
    { from: resolve("jsonc-parser/LICENSE.md"), to: "dist", rename: "jsonc-parser.LICENSE" },
  ],
});
