import { createRequire } from "node:module";
import { apiVersion } from "@ccsg/client";
import {
  addConnectionOptions,
  addOverlayOption,
  type Invocation,
  runProgram,
  type Surroundings,
  withExamples,
} from "@ccsg/command-line";
import { Command } from "commander";
import { callCommand } from "./call/command.js";
import { consoleCommand } from "./console/command.js";
import { doctorCommand } from "./doctor/command.js";
import { devicesCommand, nodesCommand } from "./inventory/command.js";
import { Output } from "./output/output.js";
import { powerCommand } from "./power/command.js";
import { recordCommand } from "./record/command.js";
import { reportCommand } from "./report/command.js";
import { profileCommand } from "./setup/profile.js";
import { trustCommand } from "./setup/trust.js";
import { usersCommand } from "./users/command.js";

const COMMANDS = [
  trustCommand,
  doctorCommand,
  recordCommand,
  profileCommand,
  nodesCommand,
  devicesCommand,
  consoleCommand,
  powerCommand,
  reportCommand,
  usersCommand,
  callCommand,
];

function createProgram(invocation: Invocation): Command {
  const { surroundings } = invocation;
  const context = { ...invocation, output: new Output(surroundings) };
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  // On the program, the connection flags can stand before or after the command.
  const program = addOverlayOption(addConnectionOptions(new Command("ccsg"), surroundings))
    .description("Operate a CommandCenter Secure Gateway. Start with `trust`, then `doctor`.")
    .version(`${version} (API ${apiVersion})`);
  for (const create of COMMANDS)
    program.addCommand(create(context).configureHelp({ showGlobalOptions: true }));
  return withExamples(
    program,
    "ccsg trust --host ccsg.example.com",
    "ccsg profile save lab --host ccsg.example.com --pfx ~/lab.p12 --user admin",
    "ccsg --profile lab doctor",
    "ccsg help report",
  );
}

/** Runs `ccsg` with the arguments after its name, and resolves to the exit status. */
export const run = (argv: readonly string[], surroundings: Surroundings): Promise<number> =>
  runProgram(createProgram, argv, surroundings);
