import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "@ccsg/runtime/toolkit";
import { isRecording } from "./open.js";

/** Throws unless the folder is new or empty. A recording from before an upgrade cannot be made again. */
export function requireFree(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is a file. Give a new folder.`);
  if (readdirSync(folder).length === 0) return;
  throw new UsageError(
    `${folder} ${isRecording(folder) ? "holds a recording" : "is not empty"}. Give a new folder.`,
  );
}

/** Writes the files in their order. After a failure, nothing of them is left. */
export function fillFolder(folder: string, files: ReadonlyMap<string, string>, isPrivate: boolean): void {
  requireFree(folder);
  const made: (string | undefined)[] = [];
  try {
    for (const [name, text] of files) {
      const file = join(folder, name);
      made.push(mkdirSync(dirname(file), { recursive: true, mode: isPrivate ? 0o700 : undefined }));
      if (!existsSync(file)) made.push(file);
      writeFileSync(file, text, { flag: "wx", mode: isPrivate ? 0o600 : undefined });
    }
  } catch (error) {
    for (const path of made) if (path) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
