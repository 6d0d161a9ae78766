// Starts a command, in this process or in one of its own. Either way a test gets the same handle.

import { spawn } from "node:child_process";
import { EventEmitter } from "node:events";
import { closeSync, openSync } from "node:fs";
import { tmpdir } from "node:os";
import { PassThrough } from "node:stream";
import { expect, vi } from "vitest";

/** Returns a command's variables: `env`, and only these two from the test's own process. */
const environmentWith = (env) => ({
  PATH: process.env.PATH,
  CCSG_SNAPSHOTS: process.env.CCSG_SNAPSHOTS,
  ...env,
});

/** Makes the handle. Its `ended` resolves to the status, and to all that was written, as `out` and `err`. */
function handleOn({ stdin, stdout, stderr }, kill, ending) {
  const seen = { out: "", err: "" };
  for (const [name, stream] of Object.entries({ out: stdout, err: stderr })) {
    stream?.setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  return {
    stdin,
    stdout,
    stderr,
    kill,
    ended: ending.then((end) => ({ ...end, ...seen })),
    printed: (name, text) =>
      vi.waitFor(() => expect(seen[name]).toContain(text), { timeout: 120_000, interval: 10 }),
  };
}

/** Calls a command's `run`. Anything in `more` replaces that part of its surroundings. */
export function start(run, args, { env = {}, cwd = tmpdir(), terminal = false, ...more } = {}) {
  const stream = () => Object.assign(new PassThrough(), { isTTY: terminal });
  const streams = { stdin: stream(), stdout: stream(), stderr: stream() };
  const signals = new EventEmitter();
  function kill(signal) {
    if (!signals.emit(signal)) throw new Error(`Nothing listens for ${signal}, which would end a process.`);
  }
  const ending = run(args, { env: environmentWith(env), cwd, signals, ...streams, ...more }).then(
    // The streams hand on their last text a tick later.
    (status) => new Promise((resolve) => process.nextTick(resolve, { status })),
  );
  return { ...handleOn(streams, kill, ending), signals };
}

/** Runs a script in its own Node process, for tests that need a real one. `stdout` is a file to write to. */
export function startProcess(script, args, { env = {}, cwd = undefined, stdout = undefined } = {}) {
  const out = stdout ? openSync(stdout, "w") : "pipe";
  const stdio = ["pipe", out, "pipe"];
  const child = spawn(process.execPath, [script, ...args], { cwd, env: environmentWith(env), stdio });
  if (stdout) closeSync(out);
  const ending = new Promise((resolve) => {
    child.on("close", (status, signal) => resolve(signal ? { signal } : { status }));
  });
  return { ...handleOn(child, (signal) => void child.kill(signal), ending), child };
}
