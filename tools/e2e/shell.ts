import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Without the settings that pnpm passes to scripts, or any that name a registry for `@ccsg`. */
const CLEAN = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm|pnpm)_/i.test(name)));

export async function sh(cwd: string, command: string, env: Record<string, string> = {}): Promise<string> {
  try {
    return (
      await promisify(execFile)("sh", ["-ec", command], {
        cwd,
        env: { ...CLEAN, ...env },
        maxBuffer: 2 ** 26,
      })
    ).stdout;
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`${command}\n${stdout.slice(-2000)}\n${stderr.slice(-2000)}`);
  }
}
