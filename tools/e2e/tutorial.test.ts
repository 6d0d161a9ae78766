// Does what docs/tutorial.md tells its reader to do, in a clone of the last commit.

import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { asShown, blocksOf } from "../testing/manual.js";
import { RECONSTRUCTION } from "../testing/reconstruction/files.js";
import { KEEP_CONNECTIONS, serving } from "./commands.js";
import { scratchFolders, sh, writeFiles } from "./shell.js";
import { openTerminal } from "./terminal.js";

const scratch = scratchFolders();

test("the tutorial's commands run as printed, and print what it shows", async () => {
  const home = scratch();
  const project = `${home}/ccsg-tutorial`;
  await sh(home, 'git clone -q "$REPOSITORY" clone', { REPOSITORY: process.cwd() });
  const env = {
    ...KEEP_CONNECTIONS,
    NO_COLOR: "1",
    XDG_CONFIG_HOME: `${home}/config`,
    XDG_CACHE_HOME: `${home}/cache`,
    // The tutorial shows the reconstruction, which an owner's capture replaces.
    CCSG_SNAPSHOTS: resolve(RECONSTRUCTION),
  };
  const first = openTerminal(`${home}/clone`, env);
  let second: Awaited<ReturnType<typeof serving>> | undefined;
  onTestFinished(() => {
    first.close();
    second?.stop();
  });

  async function inSecondTerminal(command: string) {
    second?.stop();
    const args = ["-c", `cd "$PROJECT"; exec ${command}`];
    second = await serving("sh", args, /CCSG_PASSWORD=/, { ...env, PROJECT: project });
    const pasted = await first.type(second.output.replace(/^(?!export ).*/gm, ""));
    return { output: `${second.output}\n`, statuses: pasted.statuses };
  }

  const blocks = blocksOf("docs/tutorial.md");
  expect(blocks.filter(({ language }) => language === "text").length).toBeGreaterThan(9);
  let printed = "";
  for (const { language, flags, text } of blocks) {
    if (language === "sh") {
      const { output, statuses } = await (flags.terminal ? inSecondTerminal(text) : first.type(text));
      expect(statuses, `${text}\n${output}`).toEqual(flags.status ? [Number(flags.status)] : []);
      printed = output;
    } else if (language === "text") expect.soft(printed, printed).toMatch(asShown(text));
    else writeFiles(project, { [/^\/\/ (\S+)\n/.exec(text)[1]]: text });
  }
});
