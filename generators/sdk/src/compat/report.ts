import type { ApiSet } from "@ccsg/snapshots";
import { type Change, type FormatOptions, formatChanges } from "@ccsg/wsdl-model";
import { SURVEY_RULES } from "./survey-changes.js";

/** The changes to show, and what else to say of them. */
export interface Report extends Pick<FormatOptions, "remarks" | "more"> {
  readonly changes: readonly Change[];
}

/**
 * What a report says of a side. `origin` is missing for a released set whose snapshot is no longer stored.
 */
type Label = Pick<ApiSet, "apiVersion"> & Partial<Pick<ApiSet, "origin">>;

const NO_REBUILD =
  "A read that now fails counts as breaking, but only a change to the appliance can mend it.";

/** Writes the report that `compat` prints, and that `ccsg-gen` prints and puts into a changeset. */
export function formatReport(
  from: Label,
  to: Label,
  { changes, remarks = [], more }: Report,
  format: FormatOptions["format"],
): string {
  const hasBrokenRead = changes.some(({ id, level }) => id in SURVEY_RULES && level === "breaking");
  return formatChanges(changes, {
    format,
    from: from.apiVersion,
    to: to.apiVersion,
    reconstructed: (["from", "to"] as const).filter(
      (side) => ({ from, to })[side].origin === "reconstructed",
    ),
    remarks: hasBrokenRead ? [...remarks, NO_REBUILD] : remarks,
    more,
  });
}
