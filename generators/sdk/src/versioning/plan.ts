import { existsSync } from "node:fs";
import { join } from "node:path";
import { compareVersions, parseVersion, type Version } from "@ccsg/runtime/toolkit";
import { FORMAT_VERSION, readStored, toJson } from "@ccsg/snapshots";
import { z } from "zod";
import type { FileChanges } from "../output/files.js";
import { manifestIn } from "../output/layout.js";

const LEDGER = ".changeset/sets.json";
const CHANGESET = ".changeset/generated-set.md";

const set = z.object({ apiVersion: z.string(), digest: z.string() });
const ledgerSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  current: set,
  versioned: z.array(set.extend({ version: z.string() })),
});

export interface ReleaseInput {
  readonly root: string;
  readonly apiVersion: string;
  readonly digest: string;
  readonly packageNames: readonly string[];
  describeChanges(fromApiVersion: string | undefined): Promise<string>;
}

const lineOf = (version: string): string => version.split(".", 2).join(".");

/** Changesets only counts up by one, so a changed set gets a prerelease of the version that it has to land on. */
export async function planRelease(input: ReleaseInput): Promise<{ version: string; files: FileChanges }> {
  const { root, apiVersion, digest } = input;
  const current = { apiVersion, digest };
  const files: FileChanges = new Map();
  const record = (versioned: object[]): FileChanges =>
    files.set(LEDGER, toJson({ formatVersion: FORMAT_VERSION, current, versioned }));
  if (!existsSync(join(root, LEDGER)))
    return { version: apiVersion, files: record([{ ...current, version: apiVersion }]) };

  const ledger = readStored(join(root, LEDGER), ledgerSchema);
  const held = manifestIn(join(root, "packages/client"))?.version ?? apiVersion;
  if (ledger.current.digest === digest) return { version: held, files };
  const versioned = parseVersion(held)
    ? [
        ...ledger.versioned.filter(({ version }) => lineOf(version) !== lineOf(held)),
        { ...ledger.current, version: held },
      ]
    : ledger.versioned;
  record(versioned.sort((a, b) => compareVersions(a.version, b.version)));
  const last = versioned.find(({ version }) => lineOf(version) === lineOf(apiVersion));
  if (last?.digest === digest) return { version: last.version, files: files.set(CHANGESET, undefined) };

  const patchOf = (version: string): number => (parseVersion(version) as Version)[2];
  const patch = Math.max(patchOf(apiVersion), last ? patchOf(last.version) + 1 : 0);
  const before = last ?? versioned.findLast((each) => compareVersions(each.apiVersion, apiVersion) < 0);
  const bumps = ["@ccsg/client", ...input.packageNames].map(
    (name) => `"${name}": ${patch ? "patch" : "minor"}\n`,
  );
  files.set(CHANGESET, `---\n${bumps.join("")}---\n\n${await input.describeChanges(before?.apiVersion)}\n`);
  return { version: `${lineOf(apiVersion)}.${patch}-unreleased`, files };
}
