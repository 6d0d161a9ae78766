import { withExamples } from "@ccsg/command-line";
import { Command } from "commander";
import type { Context } from "../context.js";
import type { Flags } from "../session/appliance.js";
import { type Session, withSession } from "../session/session.js";
import { openBrowser } from "./browser.js";

interface ConsoleFlags extends Flags {
  readonly interface?: string;
  readonly method?: string;
  readonly print?: boolean;
}

async function openConsole(
  { cc, signal, output, surroundings }: Session,
  node: string,
  flags: ConsoleFlags,
): Promise<void> {
  const found = await cc.findConsole(node, { interface: flags.interface, method: flags.method, signal });
  async function onUrl(url: string): Promise<void> {
    output.say(
      `Console of ${node} on ${found.interfaceName}, with ${found.methodName}.`,
      "The URL holds your session: whoever has it can act as you. Ctrl-C signs off, which ends the console.",
    );
    if (flags.print) return output.write(`${url}\n`);
    openBrowser(surroundings, url, (reason) => {
      output.say(`warning: ${reason}, so open this URL yourself. BROWSER names another program.`);
      output.write(`${url}\n`).catch(() => {});
    });
  }
  await cc.holdConsole(found, { onUrl, signal });
}

export const consoleCommand = (context: Context): Command =>
  withExamples(
    new Command("console"),
    "ccsg console web-1",
    "ccsg console web-1 --interface serial",
    "ccsg console web-1 --print",
  )
    .argument("<node>", "its exact name")
    .option("--interface <interface>", "by name, type or ID, where the node has several")
    .option("--method <method>", "the application's name or ID, where an interface has several")
    .option("--print", "print the URL, and open no browser")
    .action((node: string, flags: ConsoleFlags) =>
      withSession(context, flags, (session) => openConsole(session, node, flags)),
    );
