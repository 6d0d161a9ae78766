// One run of `ccsg-gen compat`: it opens the two sides, compares them, and prints the report.

import { FAILED, type Invocation, overlayFrom } from "@ccsg/command-line";
import { UsageError } from "@ccsg/runtime/toolkit";
import { describeSet } from "@ccsg/snapshots";
import type { FormatOptions } from "@ccsg/wsdl-model";
import { type LiveFlags, liveSide } from "./live-side.js";
import { formatReport } from "./report.js";
import type { Side } from "./side.js";
import { storedSide } from "./stored-side.js";
import { surveyChanges, untriedReadWarnings } from "./survey-changes.js";
import { usesOf } from "./uses/named.js";
import { narrow } from "./uses/narrow.js";
import { wireChanges } from "./wire-changes.js";

export interface CompatOptions extends LiveFlags {
  /** The first side. By default it is the current set. */
  readonly old: string | undefined;
  /** The second side. By default it is the appliance. */
  readonly next: string | undefined;
  /** Whether the host comes from `--host` or a profile, and not from `CCSG_HOST`. */
  readonly isHostNamed: boolean;
  readonly format: FormatOptions["format"];
  readonly failOn: "breaking" | "warning";
  readonly uses?: string[];
}

const SIDES = "Give two versions, snapshot folders or recordings, or --host.";

/** Opens both sides and prints their warnings. Resolves to `undefined` after Ctrl-C. */
async function openSides(invocation: Invocation, options: CompatOptions): Promise<[Side, Side] | undefined> {
  const { surroundings } = invocation;
  const { old, next, host, isHostNamed } = options;
  if (!next && !host) throw new UsageError(SIDES);
  const first = await storedSide(old, surroundings);
  // If the user forgot the second version, a CCSG_HOST that happens to be set must not stand in for it.
  if (old && !next && !first.survey && !isHostNamed) throw new UsageError(SIDES);
  const second = next
    ? await storedSide(next, surroundings)
    : await liveSide(invocation, options, first.snapshot);
  if (!second) return undefined;
  const warnings = [...first.snapshot.warnings, ...second.snapshot.warnings];
  if (next && first.survey && !second.survey)
    warnings.push(`${next} is no recording, so only the WSDL is compared.`);
  warnings.push(...untriedReadWarnings(first.survey, second.survey));
  for (const warning of warnings) surroundings.stderr.write(`warning: ${warning}\n`);
  return [first, second];
}

export async function runCompat(invocation: Invocation, options: CompatOptions): Promise<void> {
  const { surroundings, setStatus } = invocation;
  const sides = await openSides(invocation, options);
  if (!sides) return;
  const [first, second] = sides;
  const overlays = overlayFrom({}, surroundings);
  const before = await describeSet(first.snapshot, overlays);
  const after = await describeSet(second.snapshot, overlays);
  const all = [...surveyChanges(first.survey, second.survey), ...wireChanges(before, after)];
  const uses =
    options.uses && (await usesOf(options.uses, [...before.services, ...after.services], surroundings));
  const report = uses ? narrow(all, uses) : { changes: all };
  surroundings.stdout.write(formatReport(before, after, report, options.format));
  if (report.changes.some(({ level }) => level === "breaking" || level === options.failOn)) setStatus(FAILED);
}
