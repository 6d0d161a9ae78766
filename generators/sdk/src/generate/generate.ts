import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { UsageError } from "@ccsg/runtime/toolkit";
import {
  type ApiSet,
  checkedVersion,
  describeSet,
  type Environment,
  type Snapshot,
  withLock,
} from "@ccsg/snapshots";
import { destinationAt } from "../output/choose-destination.js";
import { applyChanges, type FileChanges, pendingChanges, textOf } from "../output/files.js";
import { packageFiles, removeLeftovers } from "../output/service-packages.js";
import { snapshotFiles } from "../output/snapshot-files.js";
import { LEDGER } from "../versioning/ledger.js";

/** The options of `generate`. */
export interface GenerateOptions {
  /** The WSDL to generate from, as `captureSnapshot`, `openSnapshot` or `snapshotFromFiles` returns it. */
  readonly snapshot: Snapshot;
  /**
   * The folder to write to. It gets the snapshot in `wsdl/<version>` and each package in
   * `packages/<service>`. Its `wsdl/overlay.local.json` applies, if it has one.
   */
  readonly root: string;
  /**
   * Writes nothing, and lists in `changed` what a real run would change.
   *
   * @defaultValue false
   */
  readonly check?: boolean | undefined;
  /**
   * Allows replacing a stored snapshot of the same version that is a different capture, or is damaged.
   *
   * @defaultValue false
   */
  readonly force?: boolean | undefined;
  /** The path of one more overlay, which is laid over all the others. */
  readonly overlayFile?: string | undefined;
  /** The environment in which `CCSG_SNAPSHOTS` is looked up. By default, the process's. */
  readonly environment?: Environment | undefined;
}

/** The result of `generate`. */
export interface Generated {
  /** The files that were written or deleted, or with `check` would be. The paths start in `root`. */
  readonly changed: readonly string[];
  /** The warnings about the WSDL, the overlays and the output folder. */
  readonly warnings: readonly string[];
  /** The services that the packages were generated from. */
  readonly set: ApiSet;
}

/** The stored files that a run builds on, and then replaces. */
const recordsUnder = (root: string, { apiVersion }: Snapshot): (string | undefined)[] =>
  [LEDGER, `wsdl/${apiVersion}/manifest.json`].map((path) => textOf(root, path));

/**
 * Stores a snapshot under `root` and writes one typed package for each of its services, as `ccsg-gen` does.
 * They replace the packages of an earlier run. A failed run leaves the previous output as it was.
 *
 * Unless `root` is this project's checkout, it becomes an npm workspace that builds by itself. It gets the
 * sources of the runtime, and those of the managed client if the WSDL has the services that the client needs.
 *
 * @example
 * ```ts
 * import { generate, openSnapshot } from "@ccsg/generator";
 *
 * const { changed, warnings } = await generate({ snapshot: await openSnapshot("1.2.0"), root: "sdk" });
 * console.log(`${changed.length} files changed`, warnings);
 * ```
 */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { snapshot, root, check, force, overlayFile, environment } = options;
  // The version becomes the name of a folder.
  checkedVersion(snapshot.apiVersion);
  const records = recordsUnder(root, snapshot);
  const stored = await snapshotFiles(snapshot, root, force);
  const set = await describeSet(snapshot, { root, overlayFile, environment });
  // Loaded late: ts-morph is large, and `compat` does without it.
  const { emitSet } = await import("../emit/set.js");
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
