// Some packages ship files from outside their folder, and no changeset is written when those files change.

import { readFileSync } from "node:fs";
import { filesUnder, readLedger } from "@ccsg/generator/release";
import { hashOf } from "@ccsg/snapshots";
import { CLIENT, dependsOn, isInSet, type Package } from "./workspace.js";

const SNAPSHOTS = "@ccsg/snapshots";

function contentsOf(folder: string): string[] {
  const paths = filesUnder(".", folder).filter((path) => !/\.(test|generated)\.ts$|\/\./.test(path));
  return paths.flatMap((path) => [path, readFileSync(path, "utf8").replaceAll("\r\n", "\n")]);
}

/**
 * A digest of what a package ships from outside its folder, if anything. It is published as `ccsg.carries`.
 */
export function carriedBy(each: Package, line: string): string | undefined {
  if (isInSet(each)) return readLedger(".")?.current.digest;
  const parts = [
    // The dependents of @ccsg/snapshots count too. A consumer's lock file keeps them on the old snapshots
    // until their own version rises.
    ...(each.name === SNAPSHOTS || dependsOn(each, SNAPSHOTS) ? contentsOf("wsdl") : []),
    ...(dependsOn(each, CLIENT) ? [line] : []),
    ...(each.name === "@ccsg/generator" ? contentsOf("packages/client/src") : []),
  ];
  return parts.length > 0 ? hashOf(parts.join("\0")) : undefined;
}
