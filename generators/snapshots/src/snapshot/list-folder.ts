import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "@ccsg/runtime/toolkit";

/** A WSDL may lie in a home folder, which is not to be searched to its end. */
export const MAX_ENTRIES = 10_000;

export interface Listing {
  /** Those nearest the top come first. */
  readonly files: readonly string[];
  /** The subfolders that were passed over, and why. */
  readonly warnings: readonly string[];
  readonly complete: boolean;
}

/** Nothing for a name that is too long, a link that leads nowhere, and the like. */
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

/** `--out` may lie inside the folder, and its snapshot would be a rival of the files that it came from. */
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
