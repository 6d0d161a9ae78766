// Runs the blocks that the manual marks with `run`, each page against a simulator of its own.

import { chmodSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../testing/folders.js";
import { asShown, blocksOf, PAGES } from "../testing/manual.js";
import { RECONSTRUCTION } from "../testing/reconstruction/files.js";
import { KEEP_CONNECTIONS, serving, simulate } from "./commands.js";
import { scratchFolders, writeFiles } from "./shell.js";
import { openTerminal } from "./terminal.js";

const scratch = scratchFolders();
const GATEWAY = "http://127.0.0.1:8480";
// The manual shows the reconstruction, which an owner's capture replaces.
const SNAPSHOTS = { CCSG_SNAPSHOTS: resolve(RECONSTRUCTION) };

/** A folder with the built commands, as an installation has them. */
function installedCommands() {
  const built = {
    ccsg: "packages/cli/dist/bin.mjs",
    "ccsg-gateway": "packages/gateway/dist/bin.mjs",
    "ccsg-gen": "generators/sdk/bin/ccsg-gen.js",
    "ccsg-simulate": "packages/simulator/bin/ccsg-simulate.js",
  };
  const folder = scratch();
  for (const [name, path] of Object.entries(built)) {
    writeFiles(folder, { [name]: `#!/bin/sh\nexec node '${resolve(path)}' "$@"\n` });
    chmodSync(`${folder}/${name}`, 0o755);
  }
  return folder;
}
const bin = installedCommands();

const withExamples = PAGES.filter((page) => blocksOf(page).some(({ flags }) => "run" in flags));

test("each page about a task has an example that runs", () => {
  const without = readdirSync("docs").filter((name) => !withExamples.includes(`docs/${name}`));
  // The tutorial and the release have tests of their own, and a benchmark takes too long.
  expect(without).toEqual(["architecture.md", "glossary.md", "performance.md", "tutorial.md", "versions.md"]);
});

test.each(withExamples)("the examples of %s print what it shows", async (page) => {
  const home = scratch();
  const simulator = await simulate(`${bin}/ccsg-simulate`, [], home, SNAPSHOTS);
  onTestFinished(simulator.stop);
  const env = {
    ...simulator.env,
    ...SNAPSHOTS,
    ...KEEP_CONNECTIONS,
    NO_COLOR: "1",
    PATH: `${bin}:${process.env.PATH}`,
  };
  const terminal = openTerminal(page === "README.md" ? "." : home, env);
  onTestFinished(terminal.close);
  let gatewayUrl: string | undefined;

  // A test may not take a fixed port, so the gateway gets a free one.
  async function startGateway(command: string) {
    const address = /http:\/\/127\.0\.0\.1:\d+/;
    const args = ["-c", `exec ${command.trim()} --listen 127.0.0.1:0`];
    const gateway = await serving("sh", args, address, { ...env, HOME: process.env.HOME });
    onTestFinished(gateway.stop);
    [gatewayUrl] = address.exec(gateway.output);
  }

  // Saved as .mjs, a program has to be plain JavaScript for this Node.
  const asCommand = (program: string) =>
    `node '${resolve(folderWith({ "example.mjs": program }, "tools/node_modules/.cache"))}/example.mjs'`;

  const blocks = blocksOf(page);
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
