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
import type { Change } from "@ccsg/wsdl-model";
import { formatReport } from "../compat/report.js";
import { wireChanges } from "../compat/wire-changes.js";
import type { VersionedSet } from "./ledger.js";
import { type Surface, surfaceChanges } from "./surface.js";

/**
 * The stored snapshot's files, for the ledger to keep. It is `undefined` for a damaged snapshot, which
 * `--force` may replace.
 */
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

/**
 * Lists the changes from the released set to `set`. `before` is the released WSDL, if that is still known.
 */
export async function changesSince(
  released: VersionedSet | undefined,
  { set, surface }: { set: ApiSet; surface: Surface },
  root: string,
  environment?: Environment,
): Promise<{ before?: ApiSet; changes: Change[] }> {
  const snapshot = released && (await snapshotOf(released, root, environment));
  const before = snapshot && (await describeSet(snapshot, { root, environment }));
  const onTheWire = wireChanges(before, set);
  const isTold = ({ id, service, subject }: Change): boolean =>
    id === "operation-withdrawn" &&
    onTheWire.some(
      (each) =>
        /^(operation|service)-removed$/.test(each.id) &&
        each.level === "breaking" &&
        each.service === service &&
        each.operations.some((name) => name === subject?.operation),
    );
  const inTheTypes = surfaceChanges(released ?? {}, surface).filter((each) => !isTold(each));
  return { before, changes: [...onTheWire, ...inTheTypes] };
}

/** The changeset's text. */
export async function describeChanges(
  released: VersionedSet | undefined,
  current: { set: ApiSet; surface: Surface },
  root: string,
  environment?: Environment,
): Promise<string> {
  const { before, changes } = await changesSince(released, current, root, environment);
  const from = before ?? { apiVersion: released?.apiVersion ?? "nothing" };
  return formatReport(from, current.set, { changes }, "markdown");
}
