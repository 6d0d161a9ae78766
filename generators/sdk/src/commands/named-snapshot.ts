import { type Environment, knownVersions, openSnapshot, type Snapshot } from "@ccsg/snapshots";
import { heldVersion } from "../output/layout.js";

/** A version or a folder, as seen from the working directory. By default, that of its set, or else the newest. */
export function snapshotNamed(name: string | undefined, environment: Environment): Promise<Snapshot> {
  const root = environment.cwd ?? ".";
  const wanted = name ?? heldVersion(root) ?? (knownVersions(root, environment).at(-1) as string);
  return openSnapshot(wanted, root, environment);
}
