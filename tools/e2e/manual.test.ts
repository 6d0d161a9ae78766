// Runs the blocks that the manual marks with `run`, in a clone of the last commit.
// Each page gets a simulator of its own.

import { chmodSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { asShown, blocksOf, PAGES } from "../testing/manual.js";
import { sharedClone } from "./clone.js";
import { KEEP_CONNECTIONS, serving, simulate } from "./commands.js";
import { scratchFolders, writeFiles } from "./shell.js";
import { openTerminal } from "./terminal.js";

const scratch = scratchFolders();
const GATEWAY = "http://127.0.0.1:8480";
/** A folder with the built commands, as an installation has them. */
function commandsOf(clone: string) {
  const built = {
    ccsg: "packages/cli/dist/bin.mjs",
    "ccsg-gateway": "packages/gateway/dist/bin.mjs",
    "ccsg-gen": "generators/sdk/bin/ccsg-gen.js",
    "ccsg-simulate": "packages/simulator/bin/ccsg-simulate.js",
  };
  const folder = scratch();
  for (const [name, path] of Object.entries(built)) {
    writeFiles(folder, { [name]: `#!/bin/sh\nexec node '${clone}/${path}' "$@"\n` });
    chmodSync(`${folder}/${name}`, 0o755);
  }
  return folder;
}

const clone = sharedClone();
const bin = commandsOf(clone);

const withExamples = PAGES.filter((page) => blocksOf(page).some(({ flags }) => "run" in flags));

test("each page about a task has an example that runs", () => {
  const without = readdirSync("docs").filter((name) => !withExamples.includes(`docs/${name}`));
  // The tutorial has a test of its own, and a benchmark takes too long.
  expect(without).toEqual(["architecture.md", "glossary.md", "performance.md", "tutorial.md"]);
});

test.each(withExamples)("the examples of %s print what it shows", async (page) => {
  const home = scratch();
  const blocks = blocksOf(page);
  const cwd = blocks.some(({ flags, text }) => "run" in flags && text.startsWith("pnpm")) ? clone : home;
  const simulator = await simulate("sh", ["-c", `cd '${cwd}'; exec '${bin}/ccsg-simulate'`], home);
  onTestFinished(simulator.stop);
  const env = { ...simulator.env, ...KEEP_CONNECTIONS, NO_COLOR: "1", PATH: `${bin}:${process.env.PATH}` };
  const terminal = openTerminal(cwd, env);
  onTestFinished(terminal.close);
  let gatewayUrl: string | undefined;

  // A test may not take a fixed port, so the gateway gets a free one.
  async function startGateway(command: string) {
    const address = /http:\/\/127\.0\.0\.1:\d+/;
    const args = ["-c", `cd '${cwd}'; exec ${command.trim()} --listen 127.0.0.1:0`];
    const gateway = await serving("sh", args, address, { ...env, HOME: process.env.HOME });
    onTestFinished(gateway.stop);
    [gatewayUrl] = address.exec(gateway.output);
  }

  // Saved as .mjs, a program has to be plain JavaScript for this Node.
  function asCommand(program: string) {
    writeFiles(clone, { "tools/node_modules/.cache/example.mjs": program });
    return `node '${clone}/tools/node_modules/.cache/example.mjs'`;
  }

  for (const [at, { language, flags, text }] of blocks.entries()) {
    if (flags.save) writeFiles(home, { [flags.save]: text });
    if (!("run" in flags)) continue;
    if (flags.terminal) {
      await startGateway(text);
      continue;
    }
    const commands = language === "ts" ? asCommand(text) : text.replaceAll(GATEWAY, gatewayUrl);
    const { output, statuses } = await terminal.type(commands);
    expect(statuses, `${text}\n${output}`).toEqual(flags.status ? [Number(flags.status)] : []);
    expect(blocks[at + 1].language).toBe("text");
    expect(`${output.trimEnd()}\n`, output).toMatch(asShown(blocks[at + 1].text));
  }
});
