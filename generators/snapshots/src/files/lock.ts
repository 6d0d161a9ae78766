// A lock is a folder with one entry, named after its holder. proper-lockfile cannot wait synchronously.

import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { join } from "node:path";

/** The work under a lock takes milliseconds, so a holder that stays this long has died. */
const STALE_MS = 10_000;
const PAUSE_MS = 10;

/** Releases a lock. Only an empty folder can be removed, so this cannot take it from a later holder. */
function release(lock: string, holder = ""): void {
  try {
    if (holder) rmdirSync(join(lock, holder));
    rmdirSync(lock);
  } catch {
    // The folder is gone already, or another process holds it.
  }
}

function holderOf(lock: string): string | undefined {
  try {
    return readdirSync(lock)[0];
  } catch {
    return undefined;
  }
}

function acquire(lock: string, draft: string, staleMs: number): void {
  let holder: string | undefined;
  for (let waitedMs = 0; ; waitedMs += PAUSE_MS) {
    try {
      // A rename fails while the target has an entry.
      return void renameSync(draft, lock);
    } catch (error) {
      const current = holderOf(lock);
      if (current !== holder) [holder, waitedMs] = [current, 0];
      if (waitedMs > staleMs + PAUSE_MS) throw error;
      if (holder === undefined || waitedMs >= staleMs) release(lock, holder);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/**
 * Runs synchronous `work` while it holds the lock on `file`, and creates the file's folder if needed. It
 * blocks while another process has the lock, and takes the lock over after `staleMs` (10 s by default).
 *
 * @internal
 */
export function withLock<Result>(file: string, work: () => Result, staleMs: number = STALE_MS): Result {
  const [lock, holder] = [`${file}.lock`, randomUUID()];
  const draft = `${lock}.${holder}`;
  try {
    mkdirSync(join(draft, holder), { recursive: true });
    acquire(lock, draft, staleMs);
    return work();
  } finally {
    release(lock, holder);
    release(draft, holder);
  }
}
