import { randomUUID } from "node:crypto";
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/**
 * Replaces a file's text by writing a draft and renaming it, so that a reader never finds a partial file.
 * Without `mode`, the draft is created with the old file's permissions.
 *
 * @internal
 */
export function replaceFile(path: string, text: string, mode?: number): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // Renaming over a device such as /dev/null would replace it with a plain file.
  if (old && !old.isFile()) return void writeFileSync(path, text);
  // The target of a symbolic link is replaced, so that a dotfile manager's link survives.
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
