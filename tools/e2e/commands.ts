import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** For the environment of a command that serves. */
export const KEEP_CONNECTIONS = {
  NODE_OPTIONS: `--import=${new URL("../testing/servers/keep-connections.mjs", import.meta.url)}`,
};

/** Starts a command that serves until `stop`. Resolves with its output up to the line `ready`. */
export async function serving(command: string, args: string[], ready: RegExp, env = {}) {
  const child = spawn("sh", ["-c", 'exec "$@" 2>&1', "sh", command, ...args], {
    env: { PATH: process.env.PATH, ...KEEP_CONNECTIONS, ...env },
  });
  const lines: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    lines.push(line);
    if (ready.test(line)) break;
  }
  const output = lines.join("\n");
  if (!ready.test(output)) throw new Error(`${command} ended:\n${output}`);
  child.stdout.resume();
  return { output, stop: () => void child.kill() };
}

/** Runs `ccsg-simulate`. `env` leads the other commands to it, and keeps their files under `home`. */
export async function simulate(command: string, args: string[], home: string) {
  const { output, stop } = await serving(command, args, /CCSG_PASSWORD=/);
  const settings = [...output.matchAll(/^export (\w+)='?(.*?)'?$/gm)].map(([, name, value]) => [name, value]);
  const homes = { XDG_CONFIG_HOME: `${home}/.config`, XDG_CACHE_HOME: `${home}/.cache` };
  return { output, stop, env: { ...Object.fromEntries(settings), ...homes } };
}
