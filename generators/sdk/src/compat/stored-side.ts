import { typedPath } from "@ccsg/command-line";
import { type Environment, isRecording, knownVersions, openRecording, openSnapshot } from "@ccsg/snapshots";
import { heldVersion } from "../output/layout.js";
import type { Side } from "./side.js";

/**
 * Opens a version, a snapshot's folder or a recording, starting from the working directory. Without a name,
 * it opens the version of the set that was generated there, or else the newest.
 */
export async function storedSide(name: string | undefined, environment: Environment): Promise<Side> {
  // A recording may be named after its version, so it comes before the stored snapshot.
  const folder = name && typedPath(name, environment);
  if (folder && isRecording(folder)) return openRecording(folder, environment);
  const root = environment.cwd ?? ".";
  const wanted = name ?? heldVersion(root) ?? (knownVersions(root, environment).at(-1) as string);
  return { snapshot: await openSnapshot(wanted, root, environment) };
}
