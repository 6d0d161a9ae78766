// What `ccsg-gen` prints on stdout.

import { join } from "node:path";
import { printable } from "@ccsg/runtime/toolkit";
import { type ApiSet, type Environment, LOCAL_OVERLAY, overlayStub } from "@ccsg/snapshots";
import { formatReport } from "../compat/report.js";
import { wireChanges } from "../compat/wire-changes.js";
import { destinationAt } from "../output/choose-destination.js";
import type { Generated } from "./generate.js";
import type { Source } from "./source.js";

export function checkReport({ set, changed }: Generated, { kind }: Source): string {
  if (changed.length === 0) return `The set for API ${set.apiVersion} is up to date.`;
  const version = kind === "store" ? `, and with --api-version ${set.apiVersion}` : "";
  return `${changed.map((path) => `stale: ${path}\n`).join("")}Run the same command without --check${version}.`;
}

export function comparison(before: ApiSet, after: ApiSet): string {
  return formatReport(before, after, { changes: wireChanges(before, after) }, "text").trimEnd();
}

export function namingAdvice({ unnamed }: ApiSet, root: string): string {
  const lines = [
    `Parameters of ${unnamed.map(({ label }) => label).join(", ")} have only their wire names.`,
    `To name them, merge this into ${join(root, "wsdl", LOCAL_OVERLAY)}, change the names, and generate again.`,
    'Call the session "sessionID", give a read "effect": "read", and keep "secret" only on passwords.',
    "Any name that is filled in already is guessed from the types, so check it.",
    ...overlayStub(unnamed).split("\n"),
  ];
  return lines.map(printable).join("\n");
}

/** Says what was generated, and what to do next. */
export function summary(
  { set, changed }: Generated,
  { snapshot }: Source,
  root: string,
  environment: Environment,
): string {
  const operations = set.services.reduce((sum, service) => sum + service.operations.length, 0);
  const names = set.services.map(({ name }) => `@ccsg/${name}`).join(", ");
  return [
    `API ${set.apiVersion} (${snapshot.origin}): ${operations} operations in ${names}`,
    changed.length > 0 ? `${changed.length} files changed in ${root}` : "Nothing changed.",
    destinationAt(root, environment).nextSteps(set.apiVersion),
  ]
    .filter(Boolean)
    .join("\n");
}
