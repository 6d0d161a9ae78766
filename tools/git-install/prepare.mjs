// Bundles the commands when this repository is installed as a git dependency, where no workspace exists.

import { execSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const manifestIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));

if (!existsSync("generators/sdk/node_modules")) {
  // For a global install, npm leaves the clone without its dependencies.
  if (!existsSync("node_modules/esbuild"))
    execSync("npm install --global=false --prefix=. --include=dev --ignore-scripts", { stdio: "inherit" });
  const { build } = await import("esbuild");
  const packages = ["packages", "generators"]
    .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(`${folder}/package.json`))
    .map((folder) => ({ ...manifestIn(folder), folder }));
  const commands = packages.filter(({ bin }) => bin);
  const sources = packages.flatMap(({ name, exports, folder }) =>
    Object.entries(exports)
      .filter(([, targets]) => targets["ccsg-source"])
      .map(([entry, targets]) => [name + entry.slice(1), resolve(folder, targets["ccsg-source"])]),
  );
  await build({
    entryPoints: commands.map(({ folder }) => `${folder}/src/bin.ts`),
    outbase: ".",
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(manifestIn(".").dependencies),
    alias: Object.fromEntries(sources),
  });
  // A command reads its version from the manifest above it.
  for (const { folder } of commands) cpSync(`${folder}/package.json`, `dist/${folder}/package.json`);
  cpSync("generators/sdk/templates", "dist/templates", { recursive: true });
}
