import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { UsageError } from "@ccsg/generator";

export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, unknown>;
  readonly ccsg?: { readonly apiVersion: string };
}

export const run = (command: string, args: string[], cwd = "."): void =>
  void execFileSync(command, args, { cwd, stdio: "inherit" });

export function workspacePackages(): Package[] {
  return ["packages", "generators"]
    .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(`${folder}/package.json`))
    .map((folder) => ({ folder, ...JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) }));
}

/** Leaves out the client and the CLI where they no longer type-check against the set. */
export function fitting(packages: readonly Package[]): Package[] {
  const { stdout } = spawnSync("node_modules/.bin/tsc", { encoding: "utf8" });
  const broken = packages.filter(({ folder }) =>
    stdout.split("\n").some((line) => line.startsWith(`${folder}/`)),
  );
  const skipped = new Set(broken.map(({ name }) => name));
  if ([...skipped].some((name) => name !== "@ccsg/client" && name !== "@ccsg/cli"))
    throw new UsageError(`The source does not type-check:\n${stdout}`);
  if (skipped.has("@ccsg/client")) skipped.add("@ccsg/cli");
  for (const name of skipped) console.error(`warning: ${name} does not fit this set and is not published.`);
  return packages.filter(({ name }) => !skipped.has(name));
}

/** Packs a package, checks the tarball and unpacks it into `target`, with its workspace ranges resolved. */
export function stage(each: Package, target: string): void {
  const tarball = `${target}.tgz`;
  mkdirSync(target, { recursive: true });
  execFileSync("pnpm", ["pack", "--out", tarball], { cwd: each.folder });
  run("tar", ["-xzf", tarball, "--strip-components=1", "-C", target]);
  run("tools/node_modules/.bin/publint", ["run", tarball, "--strict", "--level", "warning"]);
  if (each.exports["."])
    run("tools/node_modules/.bin/attw", [tarball, "--format", "ascii", "--no-definitely-typed"]);
}
