import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readJson, toJson } from "@ccsg/snapshots";
import { runtimeFolder } from "../assets.js";
import { type FileChanges, filesUnder } from "./files.js";

interface Manifest {
  name?: string;
  version: string;
  dependencies?: Record<string, string>;
  ccsg?: { generated?: boolean; apiVersion?: string };
}

export const manifestIn = (folder: string): Manifest | undefined =>
  existsSync(join(folder, "package.json")) ? (readJson(join(folder, "package.json")) as Manifest) : undefined;

export const isCheckout = (root: string): boolean =>
  manifestIn(join(root, "generators/sdk"))?.name === "@ccsg/generator";

/** Whether the root's package.json is the one that `--out` writes. */
export const isOwnWorkspace = (root: string): boolean => manifestIn(root)?.name === "ccsg-generated-set";

/** The folder names of the packages that an earlier run wrote. */
export function generatedPackages(root: string): string[] {
  const folder = join(root, "packages");
  return (existsSync(folder) ? readdirSync(folder) : []).filter(
    (name) => manifestIn(join(folder, name))?.ccsg?.generated,
  );
}

/** `@ccsg/client` depends on exactly the set, and has its version. */
export function clientManifest(root: string, version: string, packageNames: readonly string[]): string {
  const manifest = manifestIn(join(root, "packages/client"));
  const others = Object.entries(manifest?.dependencies ?? {}).filter(([, range]) => range !== "workspace:*");
  const dependencies = [...others, ...packageNames.map((name) => [name, "workspace:*"] as const)].sort(
    ([a], [b]) => (a < b ? -1 : 1),
  );
  return toJson({ ...manifest, version, dependencies: Object.fromEntries(dependencies) });
}

/** The runtime's sources, so that a set outside the checkout builds with no `@ccsg` package from any registry. */
export function vendoredRuntime(root: string, tsconfig: string): { version: string; files: FileChanges } {
  const folder = runtimeFolder();
  const manifest = manifestIn(folder) as Manifest;
  const files: FileChanges = new Map(filesUnder(root, "vendor/runtime/src").map((path) => [path, undefined]));
  for (const path of filesUnder(folder, "src").filter((each) => !each.endsWith(".test.ts"))) {
    files.set(`vendor/runtime/${path}`, readFileSync(join(folder, path), "utf8"));
  }
  files.set("vendor/runtime/package.json", toJson({ ...manifest, devDependencies: undefined }));
  return { version: manifest.version, files: files.set("vendor/runtime/tsconfig.json", tsconfig) };
}
