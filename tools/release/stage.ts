// Builds the packages, and turns them into checked tarballs under their published names.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "@ccsg/generator/release";
import { readJson, toJson } from "@ccsg/snapshots";
import { carriedBy } from "./carried.js";
import { renamed } from "./names.js";
import { run, stopped } from "./run.js";
import { CLIENT, type Manifest, type Package } from "./workspace.js";

export interface Staging {
  readonly folder: string;
  readonly prefix: string;
  readonly line: string;
}

const tarballName = (name: string, version: string): string =>
  `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;

export const tarballOf = ({ name, version }: Package, { folder, prefix }: Staging): string =>
  join(folder, tarballName(renamed(name, prefix), version));

function publishedManifest(packed: Manifest, carries: string | undefined): object {
  const client = packed.dependencies?.[CLIENT];
  return {
    ...packed,
    // A caret would let a command run on an API line that it was never checked against.
    ...(client && { dependencies: { ...packed.dependencies, [CLIENT]: client.replace("^", "~") } }),
    ...(carries && { ccsg: { ...packed.ccsg, carries } }),
  };
}

/**
 * Replaces `@ccsg/` in a package's files, except in the snapshots, whose hashes have to hold. Aliases in the
 * manifests would not do: a project that installs the runtime beside the client would get it twice.
 */
function rename(folder: string, prefix: string): void {
  for (const path of filesUnder(folder, ".").filter((each) => !/^\.\/dist\/wsdl\/.*\//.test(each))) {
    // Latin-1 gives back every byte, whatever the file holds.
    writeFileSync(join(folder, path), renamed(readFileSync(join(folder, path), "latin1"), prefix), "latin1");
  }
}

async function unpack(each: Package, { folder, prefix, line }: Staging): Promise<string> {
  const target = join(folder, each.folder);
  const packed = join(folder, "packed", tarballName(each.name, each.version));
  mkdirSync(target, { recursive: true });
  await run(`${each.name} cannot be unpacked.`, "tar", [
    "-xzf",
    packed,
    "--strip-components=1",
    "-C",
    target,
  ]);
  const manifest = join(target, "package.json");
  writeFileSync(manifest, toJson(publishedManifest(readJson(manifest) as Manifest, carriedBy(each, line))));
  rename(target, prefix);
  return target;
}

async function problemsIn(tarball: string): Promise<string[]> {
  const { publint } = await import("publint");
  const { formatMessage } = await import("publint/utils");
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({
    pack: { tarball: bytes.buffer },
    level: "warning",
    strict: true,
  });
  const linted = messages.map((message) => `publint: ${formatMessage(message, pkg, { color: false })}`);
  if (!pkg.exports?.["."]) return linted;
  // Loaded late, as it brings a whole TypeScript.
  const { checkPackage, createPackageFromTarballData } = await import("@arethetypeswrong/core");
  const checked = await checkPackage(createPackageFromTarballData(bytes));
  const problems = checked.types ? checked.problems : [];
  return [...linted, ...problems.map((problem) => `arethetypeswrong: ${JSON.stringify(problem)}`)];
}

/**
 * Builds, packs and checks the packages, and leaves each tarball at `tarballOf`. pnpm packs them first,
 * because only pnpm resolves workspace ranges.
 */
export async function stage(packages: readonly Package[], staging: Staging): Promise<void> {
  if (packages.length === 0) return;
  const filters = packages.map(({ name }) => `--filter=${name}`);
  await run("The build failed.", "pnpm", ["-s", "build", ...filters]);
  await run("Packing failed.", "pnpm", [
    ...filters,
    "pack",
    "--pack-destination",
    join(staging.folder, "packed"),
  ]);
  const folders = await Promise.all(packages.map((each) => unpack(each, staging)));
  const quietly = ["--ignore-scripts", "--loglevel=error"];
  await run("Packing failed.", "npm", ["pack", ...folders, "--pack-destination", staging.folder, ...quietly]);
  for (const each of packages) {
    const problems = await problemsIn(tarballOf(each, staging));
    if (problems.length > 0) throw stopped(`${each.name} is not fit to publish.`, problems);
  }
}
