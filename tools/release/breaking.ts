// A set's major and minor are the API's, so no version number can warn of a break within a line.

import { rmSync, writeFileSync } from "node:fs";
import { type Breaks, breaksWithinLine } from "@ccsg/generator/release";
import { UsageError } from "@ccsg/runtime/toolkit";
import { type Change, formatChange } from "@ccsg/wsdl-model";
import type { Registry } from "./registry.js";
import { isInSet, type Package } from "./workspace.js";

/** Changesets lists the entries of a changelog in the order of their files' names. */
const CHANGESET = ".changeset/0-breaking.md";

const isUnversioned = ({ version }: Package): boolean => version.endsWith("-unreleased");

function list(heading: string, changes: readonly Change[]): void {
  if (changes.length > 0)
    console.log([heading, ...changes.map((each) => formatChange(each, "text"))].join("\n"));
}

/** Lists what this release breaks, and refuses it unless that is accepted. Resolves to what was accepted. */
export async function checkBreaks(
  packages: readonly Package[],
  registry: Registry | undefined,
  accepted: boolean,
): Promise<Breaks | undefined> {
  const member = packages.find(({ ccsg }) => ccsg?.generated);
  const breaks = await breaksWithinLine(".");
  if (!member || !breaks) return undefined;
  // The ledger records a release only at the next `gen`. Until then, only the registry can tell whether this
  // version is published.
  if (
    !isUnversioned(member) &&
    (!registry || (await registry.listing(member.name)).versions.has(member.version))
  )
    return undefined;
  const { since, breaking, corrections } = breaks;
  list(`The capture corrects the reconstruction that ${since} was made from:`, corrections);
  list(`This release breaks programs that were written against ${since}:`, breaking);
  if (breaking.length === 0) return undefined;
  if (accepted) return breaks;
  throw new UsageError(
    `Consumers on ${since.replace(/\d+$/, "x")} would get this as a patch. Undo the change, or give --accept-breaking.`,
  );
}

/**
 * Writes a changeset that puts the breaks at the top of the set's changelogs. If there are none, it only
 * removes the one that an interrupted release may have left.
 */
export function announceBreaks(breaks: Breaks | undefined, packages: readonly Package[]): void {
  const members = packages.filter(isInSet).filter(isUnversioned);
  rmSync(CHANGESET, { force: true });
  if (!breaks || members.length === 0) return;
  const bumps = members.map(({ name }) => `"${name}": patch\n`).join("");
  const lines = breaks.breaking.map((change) => formatChange(change, "markdown")).join("\n");
  writeFileSync(
    CHANGESET,
    `---\n${bumps}---\n\n**Breaking** for programs written against ${breaks.since}:\n\n${lines}\n`,
  );
}
