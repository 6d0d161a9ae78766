import { addressFrom, type ConnectionFlags, withoutCredentials } from "@ccsg/command-line";
import type { ApiSet } from "@ccsg/snapshots";

/**
 * Returns a line that names the appliance, proxy, user, profile and overlays of a run. They may come from
 * variables, a profile or the working directory, where the user does not see them.
 */
export function destinationLine(flags: ConnectionFlags, api?: ApiSet): string {
  const { proxy, user, profile } = flags;
  const parts = [
    addressFrom(flags).authority,
    proxy && `through ${withoutCredentials(proxy)}`,
    user && `user ${user}`,
    profile && `profile "${profile}"`,
    ...(api?.ownOverlay?.files ?? []).map((file) => `overlay ${file}`),
  ];
  return `Appliance: ${parts.filter(Boolean).join(", ")}`;
}

/** Returns a warning for each of these operations whose parameters an overlay has moved. */
export const movedParameters = ({ ownOverlay }: ApiSet, operations: readonly string[]): string[] =>
  operations.flatMap((label) => ownOverlay?.moved[label] ?? []);
