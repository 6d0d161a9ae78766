import { cpSync } from "node:fs";
import { defineConfig } from "tsdown";

/** Copies the client's sources for `--out`. Depending on the client instead would install a whole set. */
function copyClient(): void {
  const [from, to] = ["../../packages/client", "dist/packages/client"];
  const filter = (path: string): boolean => !/\.(test|generated)\.ts$/.test(path);
  for (const path of ["src", "README.md"])
    cpSync(`${from}/${path}`, `${to}/${path}`, { recursive: true, filter });
  // If the file kept the name package.json, tools would take the folder for a package.
  cpSync(`${from}/package.json`, `${to}/manifest.json`);
}

export default defineConfig({
  entry: ["src/index.ts", "src/command-line.ts", "src/release.ts", "src/bin.ts"],
  format: ["esm", "cjs"],
  dts: true,
  shims: true,
  hooks: { "build:done": copyClient },
});
