import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";

/** The new text of each file, by its path from the root with `/` separators. `undefined` deletes the file. */
export type FileChanges = Map<string, string | undefined>;

/** Lists the files in a folder at any depth, as sorted paths from `root`. @internal */
export function filesUnder(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).sort();
  return names
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((path) => statSync(join(root, path)).isFile());
}

export const textOf = (root: string, path: string): string | undefined =>
  existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;

const withLf = (text: string | undefined): string | undefined => text?.replaceAll("\r\n", "\n");

/**
 * The wanted files that differ from those on disk. Line endings are ignored, as git on Windows rewrites them.
 */
export function pendingChanges(root: string, wanted: FileChanges): FileChanges {
  return new Map([...wanted].filter(([path, text]) => withLf(textOf(root, path)) !== withLf(text)));
}

/** Applies all changes or none. Each file is written aside, moved into place, and moved back on failure. */
export function applyChanges(root: string, changes: FileChanges): void {
  if (changes.size === 0) return;
  mkdirSync(root, { recursive: true });
  const staging = mkdtempSync(join(root, ".ccsg-gen-"));
  const undo: (() => void)[] = [];
  const move = (from: string, to: string): void => {
    const created = mkdirSync(dirname(to), { recursive: true });
    if (created) undo.push(() => rmSync(created, { recursive: true }));
    renameSync(from, to);
    undo.push(() => renameSync(to, from));
  };
  try {
    for (const [at, text] of [...changes.values()].entries())
      if (text !== undefined) writeFileSync(join(staging, `new-${at}`), text);
    for (const [at, [path, text]] of [...changes].entries()) {
      if (existsSync(join(root, path))) move(join(root, path), join(staging, `old-${at}`));
      if (text !== undefined) move(join(staging, `new-${at}`), join(root, path));
    }
  } catch (error) {
    // If undoing fails too, the staging folder stays, with the old files in it.
    for (const step of undo.reverse()) step();
    rmSync(staging, { recursive: true });
    throw error;
  }
  rmSync(staging, { recursive: true });
}

export function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}
