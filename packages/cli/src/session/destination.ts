import { addressFrom, type ConnectionFlags, withoutCredentials } from "@ccsg/command-line";
import type { ApiSet } from "@ccsg/snapshots";

/** Names what steers a run, as variables, a profile and the working directory do so unseen. */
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

/** Warnings for those of these operations whose parameters an overlay has moved. */
export const movedParameters = ({ ownOverlay }: ApiSet, operations: readonly string[]): string[] =>
  operations.flatMap((label) => ownOverlay?.moved[label] ?? []);
