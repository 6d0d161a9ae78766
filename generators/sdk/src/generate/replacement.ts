// Refuses the mistakes that would spoil a checkout's set, which the client and the CLI are built on.

import { isDeepStrictEqual } from "node:util";
import { UsageError } from "@ccsg/runtime/toolkit";
import { modelsOf, type Snapshot } from "@ccsg/snapshots";
import type { Source } from "./source.js";

function refuseToDropServices(stored: Snapshot, next: Snapshot): void {
  const portTypes = (snapshot: Snapshot): string[] => modelsOf(snapshot).map(({ portType }) => portType);
  const lacking = portTypes(stored).filter((name) => !portTypes(next).includes(name));
  // Another version may well have dropped a service, but hardly all but one.
  const deliberate = next.apiVersion !== stored.apiVersion && next.entries.length > 1;
  if (lacking.length === 0 || deliberate) return;
  throw new UsageError(
    `--wsdl replaces the whole set, and these files lack ${lacking.join(", ")}. Nothing was written. Give a folder with every service, or --out DIR, or --force to drop them.`,
  );
}

/**
 * Refuses a capture that equals the reconstruction. Only the simulator serves that, and the settings that it
 * prints include CCSG_HOST, so it is easily captured by accident.
 */
function refuseSimulator(stored: Snapshot, next: Snapshot): void {
  if (stored.origin !== "reconstructed" || !isDeepStrictEqual(stored.files, next.files)) return;
  throw new UsageError(
    "CCSG_HOST or the profile names a simulator, whose WSDL would be stored as an appliance's. Nothing was written. Give --out DIR, or unset it.",
  );
}

/** Throws if the source must not go into the checkout. `stored` is the snapshot to protect, if any. */
export function protectCheckout(
  { kind, snapshot }: Source,
  stored: Snapshot | undefined,
  typedHost: boolean,
): void {
  if (kind === "foreign")
    throw new UsageError("That WSDL is not a CC-SG's, and would replace the CC-SG packages. Give --out DIR.");
  if (stored && kind === "files") refuseToDropServices(stored, snapshot);
  if (stored && kind === "appliance" && !typedHost) refuseSimulator(stored, snapshot);
}
