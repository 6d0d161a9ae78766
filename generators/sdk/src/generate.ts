import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { UsageError } from "@ccsg/runtime/toolkit";
import { type ApiSet, describeSet, type Environment, type Snapshot, withLock } from "@ccsg/snapshots";
import { destinationAt } from "./output/choose-destination.js";
import { applyChanges, type FileChanges, pendingChanges, textOf } from "./output/files.js";
import { packageFiles, removeLeftovers } from "./output/service-packages.js";
import { snapshotFiles } from "./output/snapshot-files.js";
import { LEDGER } from "./versioning/ledger.js";

export interface GenerateOptions {
  readonly snapshot: Snapshot;
  /** Gets `wsdl/<version>` and `packages/<service>`. */
  readonly root: string;
  /** Writes nothing, and reports what would change. */
  readonly check?: boolean | undefined;
  /** Allows replacing a different capture of the same version. */
  readonly force?: boolean | undefined;
  readonly overlayFile?: string | undefined;
  /** Where `CCSG_SNAPSHOTS` is looked up. By default, in the process. */
  readonly environment?: Environment | undefined;
}

export interface Generated {
  /** Paths from the root. */
  readonly changed: readonly string[];
  readonly warnings: readonly string[];
  readonly set: ApiSet;
}

/** The stored files that a run builds on, and then replaces. */
const recordsUnder = (root: string, { apiVersion }: Snapshot): (string | undefined)[] =>
  [LEDGER, `wsdl/${apiVersion}/manifest.json`].map((path) => textOf(root, path));

/** Stores a snapshot and writes its set of packages. A failed run leaves the previous output whole. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { snapshot, root, check, force, overlayFile, environment } = options;
  const records = recordsUnder(root, snapshot);
  const stored = await snapshotFiles(snapshot, root, force);
  const set = await describeSet(snapshot, { root, overlayFile, environment });
  // Loaded late: ts-morph is large, and `compat` does without it.
  const { emitSet } = await import("./emit/set.js");
  const emitted = emitSet(set, snapshot.origin === "reconstructed");
  const placement = await destinationAt(root, environment).place({
    emitted,
    replacesSnapshot: stored.size > 0,
    oneOffOverlay: overlayFile !== undefined,
  });

  const pending = (): FileChanges =>
    pendingChanges(root, new Map([...stored, ...placement.files, ...packageFiles(root, emitted, placement)]));
  const changes = pending();
  if (!check && changes.size > 0) {
    withLock(join(root, ".ccsg-gen"), () => {
      if (!isDeepStrictEqual([recordsUnder(root, snapshot), pending()], [records, changes]))
        throw new UsageError(
          `Another run has changed ${root} meanwhile. Nothing was written: run this one again.`,
        );
      applyChanges(root, changes);
      removeLeftovers(root, changes);
    });
  }
  const warnings = [...snapshot.warnings, ...set.warnings, ...placement.warnings];
  return { changed: [...changes.keys()].sort(), warnings, set };
}
