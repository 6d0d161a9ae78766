import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { compareVersions, parseVersion, type Version } from "@ccsg/runtime/toolkit";
import type { FileChanges } from "../output/files.js";
import { CLIENT, manifestIn } from "../output/layout.js";
import {
  LEDGER,
  type Ledger,
  ledgerText,
  lineOf,
  readLedger,
  type SetRecord,
  type VersionedSet,
} from "./ledger.js";

const CHANGESET = ".changeset/generated-set.md";

export interface ReleaseInput {
  readonly root: string;
  readonly current: SetRecord;
  readonly packageNames: readonly string[];
  /** The files of the snapshot that this run replaces. */
  readonly replaced?: VersionedSet["snapshot"];
  describeChanges(released: VersionedSet | undefined): Promise<string>;
}

const patchOf = (version: string): number => (parseVersion(version) as Version)[2];

/**
 * The last versioned set of each line. If the set in `packages/` has a version without a prerelease tag,
 * changesets has versioned it since it was generated, and so it becomes the last of its line.
 */
function versionedSets({ current, versioned }: Ledger, held: string): readonly VersionedSet[] {
  if (!parseVersion(held)) return versioned;
  const others = versioned.filter(({ version }) => lineOf(version) !== lineOf(held));
  return [...others, { ...current, version: held }].sort((a, b) => compareVersions(a.version, b.version));
}

/**
 * Fills in `members` and `accepts` where a record has only parameter names. A record with the same API
 * version and parameter names as the current set is taken to match it in the rest.
 */
function completed(ledger: Ledger, { apiVersion, parameters, members, accepts }: SetRecord): Ledger {
  const complete = <Each extends SetRecord>(each: Each): Each =>
    !each.members && each.apiVersion === apiVersion && isDeepStrictEqual(each.parameters, parameters)
      ? { ...each, members, accepts }
      : each;
  return { current: complete(ledger.current), versioned: ledger.versioned.map(complete) };
}

/**
 * Works out the set's version, and the ledger and changeset to write. A changed set gets a prerelease of its
 * next version, such as `1.4.0-unreleased`. Changesets can only raise a version by one step, but it releases
 * that prerelease as 1.4.0.
 */
export async function planRelease(input: ReleaseInput): Promise<{ version: string; files: FileChanges }> {
  const { root, current, replaced } = input;
  const { apiVersion, digest } = current;
  const files: FileChanges = new Map();
  const ledger = readLedger(root);
  if (!ledger) {
    files.set(LEDGER, ledgerText({ current, versioned: [{ ...current, version: apiVersion }] }));
    return { version: apiVersion, files };
  }
  const held = manifestIn(join(root, CLIENT))?.version ?? apiVersion;
  if (ledger.current.digest === digest) {
    if (current.members && !ledger.current.members) files.set(LEDGER, ledgerText(completed(ledger, current)));
    return { version: held, files };
  }

  const versioned = versionedSets(completed(ledger, current), held).map((each) =>
    each.apiVersion === apiVersion ? { ...each, snapshot: each.snapshot ?? replaced } : each,
  );
  files.set(LEDGER, ledgerText({ current, versioned }));
  const last = versioned.find(({ version }) => lineOf(version) === lineOf(apiVersion));
  if (last?.digest === digest) return { version: last.version, files: files.set(CHANGESET, undefined) };

  const patch = Math.max(patchOf(apiVersion), last ? patchOf(last.version) + 1 : 0);
  const released = last ?? versioned.findLast((each) => compareVersions(each.apiVersion, apiVersion) < 0);
  const bumps = ["@ccsg/client", ...input.packageNames].map(
    (name) => `"${name}": ${patch ? "patch" : "minor"}\n`,
  );
  files.set(CHANGESET, `---\n${bumps.join("")}---\n\n${await input.describeChanges(released)}`);
  return { version: `${lineOf(apiVersion)}.${patch}-unreleased`, files };
}
