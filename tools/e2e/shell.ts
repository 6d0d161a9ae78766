import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";

/** Without the settings that pnpm passes to scripts, any that name an appliance, and forced colours. */
export const CLEAN = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^((npm|pnpm|ccsg)_|FORCE_COLOR$)/i.test(name)),
);

/** Runs a shell command. `code` is its exit status, or null after a signal. */
export const attempt = (cwd: string, command: string, env: Record<string, string> = {}) =>
  promisify(execFile)("sh", ["-ec", command], { cwd, env: { ...CLEAN, ...env }, maxBuffer: 2 ** 26 }).then(
    (output) => ({ code: 0, ...output }),
    ({ code, stdout, stderr }) => ({ code, stdout, stderr }),
  );

export async function sh(cwd: string, command: string, env: Record<string, string> = {}): Promise<string> {
  const { code, stdout, stderr } = await attempt(cwd, command, env);
  if (code !== 0) throw new Error(`${command}\n${stdout.slice(-4000)}\n${stderr.slice(-4000)}`);
  return stdout;
}

/** Writes text as it is, and anything else but bytes as JSON. */
export function writeFiles(folder: string, files: Record<string, unknown>): void {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof contents === "string" || contents instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? contents : JSON.stringify(contents, null, 2));
  }
}

/** Gives a maker of folders that last until the file's tests have run. A failure to remove them fails nothing. */
export function scratchFolders(): (files?: Record<string, unknown>) => string {
  const parent = mkdtempSync(join(tmpdir(), "ccsg e2e "));
  afterAll(() => rm(parent, { recursive: true, force: true, maxRetries: 3 }).catch(() => {}));
  return (files = {}) => {
    const folder = mkdtempSync(join(parent, "project-"));
    writeFiles(folder, files);
    return folder;
  };
}
