import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type ApiSet,
  describeSet,
  type Environment,
  knownVersions,
  openSnapshot,
  type Snapshot,
  storedForm,
} from "@ccsg/snapshots";
import { compareServices, formatChanges } from "@ccsg/wsdl-model";
import { sidesOf } from "../sides.js";
import type { VersionedSet } from "./ledger.js";
import { renamedParameters } from "./parameter-names.js";

/** The stored snapshot's files, for the ledger to keep. A damaged one, which `--force` may replace, gives none. */
export const replacedSnapshot = (apiVersion: string, root: string): Promise<VersionedSet["snapshot"]> =>
  openSnapshot(join(root, "wsdl", apiVersion)).then(
    (stored) => Object.fromEntries(storedForm(stored)),
    () => undefined,
  );

async function snapshotOf(
  { apiVersion, snapshot }: VersionedSet,
  root: string,
  environment?: Environment,
): Promise<Snapshot | undefined> {
  if (!snapshot)
    return knownVersions(root, environment).includes(apiVersion)
      ? openSnapshot(apiVersion, root, environment)
      : undefined;
  const folder = mkdtempSync(join(tmpdir(), "ccsg-released-"));
  try {
    for (const [name, text] of Object.entries(snapshot)) writeFileSync(join(folder, name), text);
    return await openSnapshot(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The changeset's text: what a user of the released set meets in this one. */
export async function describeChanges(
  released: VersionedSet | undefined,
  set: ApiSet,
  root: string,
  environment?: Environment,
): Promise<string> {
  const snapshot = released && (await snapshotOf(released, root, environment));
  const before = snapshot && (await describeSet(snapshot, { root, environment }));
  const changes = [
    ...compareServices(before?.wireServices ?? [], set.wireServices),
    ...renamedParameters(released?.parameters ?? {}, set.services),
  ];
  return formatChanges(changes, {
    format: "markdown",
    ...sidesOf(before ?? { apiVersion: released?.apiVersion ?? "nothing" }, set),
  });
}
