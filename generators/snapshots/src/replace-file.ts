import { randomUUID } from "node:crypto";
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/** Writes a draft and renames it, so that a reader finds the old text or the new one, and never a part. */
export function replaceFile(path: string, text: string, mode?: number): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device, such as /dev/null, must stay one.
  if (old && !old.isFile()) return void writeFileSync(path, text);
  // A dotfile manager's link stays a link.
  const file = old ? realpathSync(path) : path;
  const draft = `${file}.${randomUUID()}`;
  try {
    writeFileSync(draft, text, { mode: mode ?? old?.mode, flush: true });
    renameSync(draft, file);
  } catch (error) {
    (error as Error).message += `. ${path} is left as it was.`;
    throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}
