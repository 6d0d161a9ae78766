#!/usr/bin/env node
import { createRequire } from "node:module";
import { apiVersion } from "@ccsg/client";
import { addConnectionOptions, addOverlayOption, runCommand } from "@ccsg/command-line";
import { Command } from "commander";
import { callCommand } from "./commands/call.js";
import { doctorCommand } from "./commands/doctor.js";
import { devicesCommand, nodesCommand } from "./commands/list.js";
import { powerCommand } from "./commands/power.js";
import { reportCommand } from "./commands/report.js";
import { trustCommand } from "./commands/trust.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

// On the program, the connection flags can stand before or after the command.
const program = addOverlayOption(addConnectionOptions(new Command("ccsg")))
  .description("Operate a CommandCenter Secure Gateway. Start with `trust`, then `doctor`.")
  .version(`${version} (API ${apiVersion})`)
  .hook("preAction", (_program, command) => {
    for (const [name, value] of Object.entries(program.opts()))
      command.setOptionValueWithSource(name, value, program.getOptionValueSource(name) ?? "default");
  });
for (const create of [
  trustCommand,
  doctorCommand,
  nodesCommand,
  devicesCommand,
  powerCommand,
  reportCommand,
  callCommand,
]) {
  program.addCommand(create().configureHelp({ showGlobalOptions: true }));
}
void runCommand(program);
