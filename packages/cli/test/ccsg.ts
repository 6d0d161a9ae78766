// Runs `ccsg` against a simulator whose answers a test can replace.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { afterAll, beforeEach } from "vitest";
import { start, startProcess } from "../../../tools/testing/commands/start.js";
import { run } from "../src/run.js";

const BIN = join(import.meta.dirname, "../dist/bin.mjs");

/**
 * Starts the simulator and makes a folder. Call it at the top of a test file: both last for all its tests.
 */
export async function ccsgOnSimulator() {
  const folder = mkdtempSync(join(tmpdir(), "ccsg-cli-"));
  const calls = [];
  /** Replacement answers, by operation. If one returns nothing, the simulator answers. */
  const answers = {};
  /** The handle on the command that was started last. */
  const running = {};
  const sim = await startSimulator({
    powerJobMs: 50,
    respond(_service, { name }, input) {
      calls.push({ name, input });
      const result = answers[name]?.(input);
      return result === undefined ? undefined : { result };
    },
  });

  function file(name, contents) {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  }

  const settings = {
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

  /** Makes a function that runs `ccsg`. `asProcess` starts the built command, which takes a second. */
  const ccsgWith =
    ({ env = {}, asProcess = false, ...more }) =>
    (...args) => {
      const options = { cwd: folder, env: { ...settings, ...env }, ...more };
      return Object.assign(running, asProcess ? startProcess(BIN, args, options) : start(run, args, options))
        .ended;
    };

  const called = (name) => calls.filter((call) => call.name === name).map(({ input }) => input);
  return { sim, folder, file, calls, called, answers, running, ccsgWith, ccsg: ccsgWith({}) };
}
