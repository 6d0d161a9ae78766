import { createRequire } from "node:module";
import {
  addConnectionOptions,
  addOverlayOption,
  type Invocation,
  runProgram,
  type Surroundings,
  withExamples,
} from "@ccsg/command-line";
import { Command, Help } from "commander";
import { COMMANDS } from "./commands.js";
import type { Context } from "./context.js";
import { Output } from "./output/output.js";

type Create = (context: Context) => Command;

/** Loads the commands that `argv` names. The others can only be listed in the help, so they get a stub. */
function loadCommands(argv: readonly string[]): Promise<Create[]> {
  return Promise.all(
    COMMANDS.map(async ({ name, description, load }) => {
      const create = argv.includes(name) ? await load() : () => new Command(name);
      return (context) => create(context).description(description);
    }),
  );
}

async function versionFor(argv: readonly string[]): Promise<string> {
  if (!argv.some((each) => /^(--version|-\w*V)/.test(each))) return "";
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  return `${version} (API ${(await import("@ccsg/client")).apiVersion})`;
}

function termOf(command: Command): string {
  const listed = COMMANDS.find(({ name }) => name === command.name());
  return listed
    ? `${listed.name} [options] ${listed.arguments ?? ""}`.trim()
    : new Help().subcommandTerm(command);
}

function createProgram(invocation: Invocation, commands: readonly Create[], version: string): Command {
  const { surroundings } = invocation;
  const context = { ...invocation, output: new Output(surroundings) };
  // The connection flags belong to the program, so that they can stand before or after the command.
  const program = addOverlayOption(addConnectionOptions(new Command("ccsg"), surroundings))
    .description("Operate a CommandCenter Secure Gateway. Start with `trust`, then `doctor`.")
    .version(version)
    .configureHelp({ subcommandTerm: termOf });
  for (const create of commands)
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
export async function run(argv: readonly string[], surroundings: Surroundings): Promise<number> {
  const [commands, version] = await Promise.all([loadCommands(argv), versionFor(argv)]);
  return runProgram((invocation) => createProgram(invocation, commands, version), argv, surroundings);
}
