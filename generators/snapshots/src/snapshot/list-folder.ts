import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "@ccsg/runtime/toolkit";

/** Limits the search, because a WSDL may lie in a folder as large as a home directory. */
export const MAX_ENTRIES = 10_000;

export interface Listing {
  /** The files' paths. Those nearest the top folder come first. */
  readonly files: readonly string[];
  /** The subfolders that were passed over, and why. */
  readonly warnings: readonly string[];
  readonly complete: boolean;
}

/** A path's stats, or `undefined` on any error, such as a name that is too long or a broken link. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function holds(folder: string, name: string, mark: RegExp): boolean {
  return existsSync(join(folder, name)) && mark.test(readFileSync(join(folder, name), "utf8"));
}

/**
 * Whether the generator wrote this folder. `--out` may lie among the saved files, and its snapshot would
 * conflict with the files that it was made from.
 */
const isOurOutput = (folder: string): boolean =>
  holds(folder, "manifest.json", /"origin": "(captured|reconstructed)"/) ||
  holds(folder, "package.json", /"name": "(ccsg-generated-set|@ccsg\/)/);

/** The files in a folder and its subfolders, without hidden ones and installed packages. */
export function listFolder(top: string): Listing {
  const files: string[] = [];
  const warnings: string[] = [];
  const folders = [top];
  const seen = new Set<string>();
  let entries = 0;
  for (const folder of folders) {
    if (entries > MAX_ENTRIES) return { files, warnings, complete: false };
    try {
      const real = realpathSync(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      if (folder !== top && isOurOutput(folder)) {
        warnings.push(`${folder} was written by the generator and is left out.`);
        continue;
      }
      for (const name of readdirSync(folder).sort()) {
        if (name.startsWith(".") || name === "node_modules") continue;
        const path = join(folder, name);
        const stats = statsOf(path);
        entries++;
        if (stats?.isDirectory()) folders.push(path);
        else if (stats?.isFile()) files.push(path);
      }
    } catch (error) {
      warnings.push(`${folder} cannot be read and is left out: ${messageOf(error)}`);
    }
  }
  return { files, warnings, complete: true };
}
