// Lists the exports, commands, flags and routes that users' programs and scripts can depend on.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { processSurroundings } from "@ccsg/command-line";
import ts from "typescript";
import { entriesOf, manifestOf } from "../packages.js";
import { gatewayRoutes, type Routes } from "./routes.js";

export interface Surface {
  /** The exported names, by import specifier. A name that is only a type has `type ` before it. */
  readonly exports: Record<string, string[]>;
  /** Flags, variables and subcommands, by command. */
  readonly commands: Record<string, string[]>;
  readonly routes: Routes;
}

function exportsOf(folders: readonly string[]): Surface["exports"] {
  // A later folder replaces an earlier one of the same package.
  const entries = new Map(folders.flatMap(entriesOf).map(({ name, source }) => [name, source]));
  const program = ts.createProgram([...entries.values()], {
    module: ts.ModuleKind.NodeNext,
    customConditions: ["ccsg-source"],
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const nameOf = (symbol: ts.Symbol): string => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
  };
  return Object.fromEntries(
    [...entries].map(([specifier, file]) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
      return [specifier, checker.getExportsOfModule(module).map(nameOf).sort()];
    }),
  );
}

type HelpFor = (args: readonly string[]) => Promise<string>;

/** Makes a function that gets a command's help. Only a command without a `run` is started as a process. */
const helpOf =
  (folder: string, bin: string): HelpFor =>
  async (args) => {
    const [argv, source] = [[...args, "--help"], resolve(folder, "src/run.ts")];
    if (!existsSync(source))
      return execFileSync(process.execPath, [join(folder, bin), ...argv], { encoding: "utf8", env: {} });
    const { run } = await import(pathToFileURL(source).href);
    const stdout = new PassThrough();
    const help = text(stdout);
    await run(argv, { ...processSurroundings(), env: {}, stdout, stderr: stdout });
    stdout.end();
    return help;
  };

async function commandsOf(
  name: string,
  helpFor: HelpFor,
  args: readonly string[] = [],
): Promise<[string, string[]][]> {
  const help = await helpFor(args);
  const flags = (help.match(/^ {2}-.*?(?= {2}|$)/gm) ?? []).flatMap(
    (line) => line.match(/(?<=\s)--?[\w-]+/g) ?? [],
  );
  const variables = help.match(/(?<=env:\s+)CCSG_\w+/g) ?? [];
  const listed = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1]?.match(/(?<=^ {2})[a-z-]+/gm) ?? [];
  const children = listed.filter((child) => child !== "help");
  const below = await Promise.all(
    children.map((child) => commandsOf(`${name} ${child}`, helpFor, [...args, child])),
  );
  return [[name, [...new Set([...flags, ...variables, ...children])].sort()], ...below.flat()];
}

export async function surfaceOf(folders: readonly string[]): Promise<Surface> {
  const bins = folders.flatMap((folder) =>
    Object.entries(manifestOf(folder).bin ?? {}).map(([name, file]) =>
      commandsOf(name, helpOf(folder, file)),
    ),
  );
  const commands = Object.fromEntries((await Promise.all(bins)).flat());
  return { exports: exportsOf(folders), commands, routes: await gatewayRoutes() };
}
