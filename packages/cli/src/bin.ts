#!/usr/bin/env node
import { addConnectionOptions, runCommand } from "@ccsg/generator/command-line";
import { Command } from "commander";
import { callCommand } from "./commands/call.js";
import { doctorCommand } from "./commands/doctor.js";
import { devicesCommand, nodesCommand } from "./commands/list.js";
import { powerCommand } from "./commands/power.js";
import { reportCommand } from "./commands/report.js";
import { trustCommand } from "./commands/trust.js";

const program = new Command("ccsg").description("Operate a CommandCenter Secure Gateway.");
for (const create of [
  trustCommand,
  doctorCommand,
  nodesCommand,
  devicesCommand,
  powerCommand,
  reportCommand,
  callCommand,
]) {
  program.addCommand(addConnectionOptions(create()));
}
void runCommand(program);
