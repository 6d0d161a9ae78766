// Finds the workspace's packages, and what a program can import from them.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

interface Manifest {
  readonly name: string;
  readonly bin?: Record<string, string>;
  readonly exports: Record<string, { "ccsg-source"?: string }>;
  readonly ccsg?: { readonly generated?: boolean };
}

/** One thing that a program can import, such as `@ccsg/runtime/mock`. */
export interface Entry {
  readonly name: string;
  readonly packageName: string;
  readonly source: string;
  readonly generated: boolean;
}

export const foldersIn = (parent: string): string[] =>
  readdirSync(parent).map((name) => posix.join(parent, name));

export const packageFolders = (root = "."): string[] =>
  ["packages", "generators"]
    .flatMap((parent) => foldersIn(posix.join(root, parent)))
    .filter((folder) => existsSync(join(folder, "package.json")));

export const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export function entriesOf(folder: string): Entry[] {
  const { name, exports, ccsg } = manifestOf(folder);
  return Object.entries(exports).flatMap(([path, { "ccsg-source": source }]) =>
    source
      ? {
          name: name + path.slice(1),
          packageName: name,
          source: join(folder, source),
          generated: ccsg?.generated === true,
        }
      : [],
  );
}
