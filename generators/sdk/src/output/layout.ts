import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "@ccsg/snapshots";
import { type FileChanges, filesUnder } from "./files.js";

export const CLIENT = "packages/client";
export const SERVICE_LIST = "src/services.generated.ts";

export interface Manifest {
  name?: string;
  version: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  ccsg?: { generated?: boolean; vendored?: boolean; apiVersion?: string };
}

export const manifestIn = (folder: string): Manifest | undefined =>
  existsSync(join(folder, "package.json")) ? (readJson(join(folder, "package.json")) as Manifest) : undefined;

export const isCheckout = (root: string): boolean =>
  manifestIn(join(root, "generators/sdk"))?.name === "@ccsg/generator";

/** The folder names of the packages that an earlier run wrote. A package outside `@ccsg/` does not count. */
export function generatedPackages(root: string): string[] {
  const folder = join(root, "packages");
  return (existsSync(folder) ? readdirSync(folder) : []).filter((name) => {
    const manifest = manifestIn(join(folder, name));
    return manifest?.ccsg?.generated && manifest.name?.startsWith("@ccsg/");
  });
}

/** The API version of the set under `root`. */
export function heldVersion(root: string): string | undefined {
  const [name] = generatedPackages(root);
  return name && manifestIn(join(root, "packages", name))?.ccsg?.apiVersion;
}

/** The changes that delete a package's manifest, README, tsconfig and sources. Its other files stay. */
export function packageRemoval(root: string, folder: string): FileChanges {
  const top = ["package.json", "README.md", "tsconfig.json"].map((name) => `${folder}/${name}`);
  const paths = [...top.filter((path) => existsSync(join(root, path))), ...filesUnder(root, `${folder}/src`)];
  return new Map(paths.map((path) => [path, undefined]));
}

/** The client's dependencies, with this set in place of the old one, whose members have `workspace:*`. */
export function clientDependencies(
  { dependencies = {} }: Pick<Manifest, "dependencies">,
  packageNames: readonly string[],
  range: string,
): Record<string, string> {
  const others = Object.entries(dependencies).filter(([, each]) => each !== "workspace:*");
  const all = [...others, ...packageNames.map((name) => [name, range] as const)];
  return Object.fromEntries(all.sort(([a], [b]) => (a < b ? -1 : 1)));
}
