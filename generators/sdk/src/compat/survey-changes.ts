// Compares whether each read answered in two surveys, and whether its reply fitted the WSDL. The results are
// not compared, so edits to the site's nodes and users are ignored.

import type { Drift } from "@ccsg/runtime";
import { printable } from "@ccsg/runtime/toolkit";
import { type Finding, hasResult } from "@ccsg/snapshots";
import type { Change } from "@ccsg/wsdl-model";

/** The level of each rule about reads. Users rely on the ids, so they must not change. */
export const SURVEY_RULES: Readonly<Record<string, Change["level"]>> = {
  "read-now-faults": "breaking",
  "read-faults": "warning",
  "read-now-answers": "info",
  "read-not-tried": "warning",
  "reply-unreadable": "breaking",
  "reply-drifted": "warning",
};

/**
 * Matches a drift across recordings. Its namespace is left out, as each recording may rename it differently.
 */
const keyOf = ({ kind, path }: Drift): string => `${kind} ${path.replace(/\{.*\}/s, "")}`;

function differences(old: Finding | undefined, next: Finding): [id: string, message: string][] {
  const answered = old !== undefined && hasResult(old);
  const failed = old !== undefined && !answered && old.outcome !== "skipped";
  if (next.outcome === "skipped")
    return answered && next.blockedBy
      ? [["read-not-tried", `could not be tried, as ${next.blockedBy} gave no result`]]
      : [];
  if (next.outcome === "faulted") {
    if (failed) return [];
    return answered
      ? [["read-now-faults", `answered before, and now faults: "${next.reason}"`]]
      : [["read-faults", `faults, which may only be a missing permission: "${next.reason}"`]];
  }
  if (next.unreadable)
    return old?.unreadable
      ? []
      : [
          [
            "reply-unreadable",
            `gives a reply that does not fit its WSDL: "${next.reason?.replace(/ \(HTTP 200, .*/s, "")}"`,
          ],
        ];
  const known = new Set(old?.drift?.map(keyOf));
  const found = (next.drift ?? [])
    .filter((drift) => !known.has(keyOf(drift)))
    .map(({ path, message }): [string, string] => [
      "reply-drifted",
      `does not fit its WSDL: ${path} ${message}`,
    ]);
  return failed ? [["read-now-answers", "failed before, and now answers"], ...found] : found;
}

export function surveyChanges(before: readonly Finding[] = [], after: readonly Finding[] = []): Change[] {
  return after.flatMap((next) => {
    const { service, operation } = next;
    const old = before.find((each) => each.service === service && each.operation === operation);
    return differences(old, next).map(([id, message]): Change => {
      const level = SURVEY_RULES[id] as Change["level"];
      const impact = level === "info" ? "none" : "wire";
      const subject = id.startsWith("reply-") ? { operation, direction: "reply" as const } : { operation };
      return { id, level, service, path: operation, message, impact, operations: [operation], subject };
    });
  });
}

/**
 * Warns of reads that answered before and were skipped now, because the site has no data to call them with.
 */
export function untriedReadWarnings(
  before: readonly Finding[] = [],
  after: readonly Finding[] = [],
): string[] {
  const names = after
    .filter(({ outcome, blockedBy }) => outcome === "skipped" && !blockedBy)
    .filter((next) => before.some((old) => old.operation === next.operation && hasResult(old)))
    .map(({ operation }) => operation);
  return names.length > 0
    ? [printable(`These answered before, and could not be tried now: ${names.join(", ")}.`)]
    : [];
}
