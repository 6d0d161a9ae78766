import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { UsageError } from "@ccsg/runtime/toolkit";
import { carriedBy } from "./carried.js";
import type { Listing } from "./registry.js";
import { run } from "./run.js";
import { isInSet, type Package, workspacePackages } from "./workspace.js";

const require = createRequire(import.meta.url);
const { default: getReleasePlan } =
  require("@changesets/get-release-plan") as typeof import("@changesets/get-release-plan");

/** The packages with the versions that the pending changesets give them. Changes nothing. */
export async function plannedPackages(packages: readonly Package[], line: string): Promise<Package[]> {
  const { releases } = await getReleasePlan(".").catch((error: Error) => {
    throw new UsageError(`The changesets cannot be read: ${error.message}`);
  });
  const planned = packages.map((each) => ({
    ...each,
    version: releases.find(({ name }) => name === each.name)?.newVersion ?? each.version,
  }));
  for (const { name, version } of planned.filter(isInSet)) {
    if (version.endsWith("-unreleased"))
      throw new UsageError(
        `${name} is at ${version} and has no changeset. Add a patch with \`pnpm changeset\`.`,
      );
    if (!version.startsWith(`${line}.`))
      throw new UsageError(
        `${name} would be ${version}, off the API's line ${line}. Changesets for the set have to be patches.`,
      );
  }
  return planned;
}

/** Whether the registry has this version already, but with other contents. */
function isOutdated(each: Package, line: string, listing: Listing): boolean {
  const published = listing.versions.get(each.version);
  // A set's version follows its content anyway, so one that was published without a digest is trusted.
  if (!published || (isInSet(each) && !published.ccsg?.carries)) return false;
  return published.ccsg?.carries !== carriedBy(each, line);
}

const changesetFor = (packages: readonly Package[]): string =>
  `---\n${packages.map(({ name }) => `"${name}": patch\n`).join("")}---\n\nShips the current snapshots, overlay and generated set.\n`;

/**
 * Applies the changesets. It then adds patches to the listed packages until none has a version that the
 * registry holds with other contents.
 */
export async function versionPackages(
  listings: ReadonlyMap<string, Listing>,
  line: string,
): Promise<Package[]> {
  for (;;) {
    if ((await getReleasePlan(".")).changesets.length > 0)
      await run("Versioning failed.", process.execPath, [
        require.resolve("@changesets/cli/bin.js"),
        "version",
      ]);
    const packages = workspacePackages().filter(({ name }) => listings.has(name));
    const outdated = packages.filter((each) => isOutdated(each, line, listings.get(each.name) as Listing));
    if (outdated.length === 0) return packages;
    writeFileSync(".changeset/carried.md", changesetFor(outdated));
  }
}
