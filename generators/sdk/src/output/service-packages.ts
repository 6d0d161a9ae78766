import { existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "@ccsg/runtime/toolkit";
import type { EmittedSet } from "../emit/set.js";
import type { Placement } from "./destination.js";
import { type FileChanges, removeIfEmpty } from "./files.js";
import { generatedPackages, packageRemoval } from "./layout.js";

/** The changes that write the set's packages in place of those that an earlier run wrote. */
export function packageFiles(root: string, { packages }: EmittedSet, placement: Placement): FileChanges {
  const previous = generatedPackages(root);
  const files: FileChanges = new Map(
    previous.flatMap((name) => [...packageRemoval(root, `packages/${name}`)]),
  );
  for (const { name, sources, manifest } of packages) {
    const folder = `packages/${name}`;
    const texts = new Map(sources).set("package.json", manifest(placement.version, placement.runtimeRange));
    if (!previous.includes(name) && [...texts.keys()].some((path) => existsSync(join(root, folder, path)))) {
      throw new UsageError(
        `${join(root, folder)} was not generated and is in the way. Move it, or choose another --out.`,
      );
    }
    for (const [path, text] of texts) files.set(`${folder}/${path}`, text);
  }
  return files;
}

/** Clears away what installs and builds left in the packages whose manifest `applied` deleted. */
export function removeLeftovers(root: string, applied: FileChanges): void {
  for (const [path, text] of applied) {
    if (text !== undefined || !path.endsWith("/package.json")) continue;
    const folder = join(root, dirname(path));
    for (const built of ["src", "dist", "node_modules", ".turbo"])
      rmSync(join(folder, built), { recursive: true, force: true });
    removeIfEmpty(folder);
  }
}
