import { join } from "node:path";
import { UsageError } from "@ccsg/runtime/toolkit";
import { isSnapshotFolder, openSnapshot, type Snapshot, storedForm } from "@ccsg/snapshots";
import type { FileChanges } from "./files.js";

const manifestOf = (snapshot: Snapshot): string | undefined => storedForm(snapshot).get("manifest.json");

/** The changes that store a snapshot under `root`. There are none if it is stored there already. */
export async function snapshotFiles(snapshot: Snapshot, root: string, force = false): Promise<FileChanges> {
  const folder = `wsdl/${snapshot.apiVersion}`;
  const wanted = [...storedForm(snapshot)].map(([name, text]) => [`${folder}/${name}`, text] as const);
  if (!isSnapshotFolder(join(root, folder))) return new Map(wanted);
  const stored = await openSnapshot(join(root, folder)).catch((error) => {
    if (!force) throw error;
  });
  if (stored && stored.altered.length === 0 && manifestOf(stored) === manifestOf(snapshot)) return new Map();
  if (stored?.origin === "captured" && !force) {
    throw new UsageError(
      `${join(root, folder)} holds a different capture of API ${snapshot.apiVersion}. Nothing was written; give --force to replace it.`,
    );
  }
  return new Map<string, string | undefined>([
    ...[...(stored?.files.keys() ?? [])].map((name) => [`${folder}/${name}`, undefined] as const),
    ...wanted,
  ]);
}
