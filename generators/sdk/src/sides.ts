import type { ApiSet } from "@ccsg/snapshots";
import type { FormatOptions } from "@ccsg/wsdl-model";

type Side = Pick<ApiSet, "apiVersion"> & Partial<Pick<ApiSet, "origin">>;

/** How a report of changes names what it compares. */
export function sidesOf(from: Side, to: Side): Omit<FormatOptions, "format"> {
  const reconstructed = (["from", "to"] as const).filter(
    (side) => ({ from, to })[side].origin === "reconstructed",
  );
  return { from: from.apiVersion, to: to.apiVersion, reconstructed };
}
