import { compareVersions } from "@ccsg/runtime/toolkit";
import { renamed } from "./names.js";
import type { Listing, Registry } from "./registry.js";
import { type Staging, stage, tarballOf } from "./stage.js";
import { versionPackages } from "./versions.js";
import { CLIENT, isInSet, type Package, withDependents, workspacePackages } from "./workspace.js";

const tagOf = (each: Package, line: string): string => (isInSet(each) ? `api-${line}` : "latest");

/** Does a dry run: it builds and checks the tarballs, changes no version and contacts no registry. */
export async function rehearse(planned: readonly Package[], staging: Staging): Promise<void> {
  const { prefix, line } = staging;
  await stage(
    workspacePackages().filter(({ name }) => planned.some((each) => each.name === name)),
    staging,
  );
  for (const each of planned)
    console.log(`${renamed(each.name, prefix)}@${each.version} is ready for ${tagOf(each, line)}`);
}

/**
 * Looks up each package to be published in the registry. The client's dependents are left out if the registry
 * has a newer line than this one.
 */
async function listingsOf(
  packages: readonly Package[],
  registry: Registry,
  line: string,
): Promise<Map<string, Listing>> {
  const listings = new Map(
    await Promise.all(packages.map(async ({ name }) => [name, await registry.listing(name)] as const)),
  );
  const newest = listings.get(CLIENT)?.tags.latest?.replace(/\d+$/, "0") ?? "";
  if (!(compareVersions(newest, `${line}.0`) > 0)) return listings;
  for (const name of withDependents(packages, (each) => each.name === CLIENT)) {
    if (name === CLIENT) continue;
    listings.delete(name);
    console.log(`${name} stays as it is: it depends on the newest published set, and API ${line} is older.`);
  }
  return listings;
}

export async function publish(
  packages: readonly Package[],
  registry: Registry,
  staging: Staging,
): Promise<void> {
  const listings = await listingsOf(packages, registry, staging.line);
  const listingOf = ({ name }: Package): Listing => listings.get(name) as Listing;
  const versioned = await versionPackages(listings, staging.line);
  const lacking = versioned.filter((each) => !listingOf(each).versions.has(each.version));
  await stage(lacking, staging);
  // Packages go one at a time and dependencies first, so that whatever an interrupted release has published
  // can be installed.
  for (const each of versioned) {
    const tag = tagOf(each, staging.line);
    const tags = { ...listingOf(each).tags };
    if (lacking.includes(each)) {
      await registry.publish(each, tarballOf(each, staging), tag);
      tags[tag] = each.version;
    }
    // Tags only move forward, so an older line never takes `latest`. They are checked for every package, so
    // that a second run finishes an interrupted one.
    for (const wanted of new Set([tag, "latest"])) {
      if (!(compareVersions(tags[wanted] ?? "", each.version) >= 0)) await registry.tag(each, wanted);
    }
  }
  if (lacking.length === 0) console.log("The registry has every version already.");
}
