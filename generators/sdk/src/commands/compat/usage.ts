// Narrows a comparison to the operations that `--uses` names.

import { existsSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { type Surroundings, typedPath } from "@ccsg/command-line";
import type { Operation, Service } from "@ccsg/runtime";
import { printable, shapeOf, UsageError } from "@ccsg/runtime/toolkit";
import type { Change, FormatOptions } from "@ccsg/wsdl-model";
import { covers, SESSION, type Use } from "../../uses/use.js";

function usesOfOperation(label: string, operations: ReadonlyMap<string, Operation>): Use[] {
  const found = operations.get(label);
  if (found)
    return [{ operations: [label, ...(shapeOf(found.request).byName.has("sessionID") ? SESSION : [])] }];
  const ending = `.${label.split(".").at(-1)}`.toLowerCase();
  const meant = [...operations.keys()].find((each) => each.toLowerCase().endsWith(ending));
  const hint = meant
    ? `Did you mean ${meant}?`
    : "Give a tsconfig.json, or an operation such as node.getNodeByName.";
  throw new UsageError(
    printable(`--uses "${label}" is neither a file nor an operation of either side. ${hint}`),
  );
}

export async function usesOf(
  given: readonly string[],
  services: readonly Service[],
  surroundings: Surroundings,
): Promise<Use[]> {
  const operations = new Map(
    services.flatMap((service) =>
      service.operations.map((each) => [`${service.name}.${each.name}`, each] as const),
    ),
  );
  const here = surroundings.cwd ?? ".";
  const shown = (file: string): string => {
    const path = relative(here, file);
    return path.startsWith("..") || isAbsolute(path) ? file : path;
  };
  const uses: Use[] = [];
  for (const text of given) {
    const path = typedPath(text, surroundings);
    if (existsSync(path) || /[/\\]|\.json$/.test(text)) {
      // Loaded late: ts-morph is large.
      const { usesInProject } = await import("../../uses/project.js");
      uses.push(...usesInProject(path, { operations: [...operations.keys()], shown }));
    } else {
      uses.push(...usesOfOperation(text, operations));
    }
  }
  return uses;
}

const reaches = ({ operations }: Use, { service, operations: changed }: Change): boolean =>
  changed.some((name) => operations.some((pattern) => covers(pattern, `${service}.${name}`)));

function describeDoubt({ at, unresolved, operations }: Use): string {
  const services = operations.map((each) => each.replace(/^(.+)\.\*$/, "every operation of $1"));
  const counted = operations.includes("*") ? "every operation" : services.join(", ");
  return `${at}: ${unresolved}, so this counts as using ${counted}.`;
}

/** The changes that reach a use, and what the report says of the others. */
export function narrow(
  all: readonly Change[],
  uses: readonly Use[],
): { changes: Change[] } & Pick<FormatOptions, "remarks" | "more"> {
  const changes = all.flatMap((change) => {
    // Certain uses are listed first, as they are the ones worth looking at.
    const reaching = uses
      .filter((use) => reaches(use, change))
      .sort((a, b) => Number(!!a.unresolved) - Number(!!b.unresolved));
    return reaching.length > 0
      ? { ...change, uses: [...new Set(reaching.flatMap(({ at }) => at ?? []))] }
      : [];
  });
  const breakingIn = (some: readonly Change[]): number =>
    some.filter(({ level }) => level === "breaking").length;
  const others = { count: all.length - changes.length, breaking: breakingIn(all) - breakingIn(changes) };
  const unresolved = uses.filter((use) => use.unresolved);
  const summary = `${others.count} other ${others.count === 1 ? "change reaches" : "changes reach"} no operation that is used (${others.breaking} breaking).`;
  return {
    changes,
    remarks: [...(others.count > 0 ? [summary] : []), ...unresolved.map(describeDoubt)],
    more: {
      others,
      used: [...new Set(uses.flatMap(({ operations }) => operations))].sort(),
      unresolved: unresolved.map(({ at, unresolved: reason, operations }) => ({ at, reason, operations })),
    },
  };
}
