// Turns each value of `--uses`, which is a project or an operation, into uses.

import { existsSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { type Surroundings, typedPath } from "@ccsg/command-line";
import type { Operation, Service } from "@ccsg/runtime";
import { printable, shapeOf, UsageError } from "@ccsg/runtime/toolkit";
import { SESSION, type Use } from "./use.js";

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
      const { usesInProject } = await import("./project.js");
      uses.push(...usesInProject(path, { operations: [...operations.keys()], shown }));
    } else {
      uses.push(...usesOfOperation(text, operations));
    }
  }
  return uses;
}
