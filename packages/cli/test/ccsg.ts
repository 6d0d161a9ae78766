// The built `ccsg` command as a process, against a simulator whose answers a test can replace.

import { spawn } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { afterAll, beforeEach, expect, vi } from "vitest";

const BIN = join(import.meta.dirname, "../dist/bin.mjs");
const AS_TERMINAL = "data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=process.stderr.isTTY=true";

export const folder = mkdtempSync(join(tmpdir(), "ccsg-cli-"));
export const calls = [];
/** By operation. One that returns nothing leaves the answer to the simulator. */
export const answers = {};
export const running = { child: undefined, seen: undefined };
export const sim = await startSimulator({
  powerJobMs: 50,
  respond(_service, { name }, input) {
    calls.push({ name, input });
    const result = answers[name]?.(input);
    return result === undefined ? undefined : { result };
  },
});

export const called = (name) => calls.filter((call) => call.name === name).map(({ input }) => input);

export function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const settings = {
  CCSG_SNAPSHOTS: process.env.CCSG_SNAPSHOTS,
  XDG_CONFIG_HOME: folder,
  XDG_CACHE_HOME: join(folder, "cache"),
  CCSG_HOST: sim.host,
  CCSG_PORT: String(sim.port),
  CCSG_USER: sim.username,
  CCSG_PASSWORD: sim.password,
  CCSG_CERT: file("cert", sim.tls.cert),
  CCSG_KEY: file("key", sim.tls.key),
  CCSG_SERVER_CERT: file("server", sim.tls.serverCertificate),
};

beforeEach(() => {
  calls.length = 0;
  for (const name of Object.keys(answers)) delete answers[name];
});

afterAll(async () => {
  await sim.close();
  rmSync(folder, { recursive: true });
});

export const ccsgWith =
  ({ env = {}, terminal = false, stdout = undefined }) =>
  (...args) => {
    const out = stdout ? openSync(stdout, "w") : "pipe";
    const child = spawn(process.execPath, [...(terminal ? ["--import", AS_TERMINAL] : []), BIN, ...args], {
      cwd: folder,
      env: { ...settings, ...env },
      stdio: ["pipe", out, "pipe"],
    });
    if (stdout) closeSync(out);
    const seen = { out: "", err: "" };
    Object.assign(running, { child, seen });
    for (const [name, stream] of Object.entries({ out: child.stdout, err: child.stderr })) {
      stream?.setEncoding("utf8").on("data", (text) => {
        seen[name] += text;
      });
    }
    return new Promise((resolve) => child.on("close", (status) => resolve({ status, ...seen })));
  };

export const ccsg = ccsgWith({});

/** Waits until the running command has written `text` to "out" or "err". */
export const printed = (stream, text) =>
  vi.waitFor(() => expect(running.seen[stream]).toContain(text), { timeout: 120_000 });
