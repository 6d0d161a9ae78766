import type { ApiSet } from "@ccsg/snapshots";
import { type Change, compareServices, type FormatOptions } from "@ccsg/wsdl-model";

type Side = Pick<ApiSet, "apiVersion"> & Partial<Pick<ApiSet, "origin">>;

/** How a report of changes names what it compares. */
export function sidesOf(from: Side, to: Side): Omit<FormatOptions, "format"> {
  const reconstructed = (["from", "to"] as const).filter(
    (side) => ({ from, to })[side].origin === "reconstructed",
  );
  return { from: from.apiVersion, to: to.apiVersion, reconstructed };
}

/** Compares two WSDLs. No client has an unsupported operation, so a change to one breaks nothing. */
export function wireChanges(before: ApiSet | undefined, after: ApiSet): Change[] {
  return compareServices(before?.wireServices ?? [], after.wireServices).map((each) =>
    each.operations.length > 0 &&
    each.operations.every((name) => before?.unsupported.includes(`${each.service}.${name}`))
      ? { ...each, level: "info", impact: "none" }
      : each,
  );
}
