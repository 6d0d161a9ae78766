import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { CLEAN } from "./shell.js";

const DONE = "[the commands have ended]";

/** A shell that keeps its folder and its variables from one block of commands to the next. */
export function openTerminal(cwd: string, env: Record<string, string>) {
  const shell = spawn("bash", [], { cwd, env: { ...CLEAN, ...env }, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(shell.stdout)[Symbol.asyncIterator]();

  /** `statuses` has the exit status of each command that failed, so a later one cannot hide it. */
  async function type(commands: string): Promise<{ output: string; statuses: number[] }> {
    shell.stdin.write(
      `failed=; trap 'failed="$failed $?"' ERR\n{\n${commands}\n} </dev/null 2>&1\n` +
        // A list with && does not spring the trap when its first command fails.
        `last=$?; [ $last = 0 ] || failed=\${failed:-$last}; echo "${DONE}$failed"\n`,
    );
    let output = "";
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const [text, failed] = line.value.split(DONE);
      if (failed !== undefined)
        return { output: output + text, statuses: (failed.match(/\d+/g) ?? []).map(Number) };
      output += `${text}\n`;
    }
    throw new Error(`The shell ended:\n${output}`);
  }

  return { type, close: () => void shell.stdin.end() };
}
