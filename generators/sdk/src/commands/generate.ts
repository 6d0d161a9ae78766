import { resolve } from "node:path";
import {
  addConnectionOptions,
  expandHome,
  type Invocation,
  type Surroundings,
  typedPath,
  withExamples,
} from "@ccsg/command-line";
import { UsageError } from "@ccsg/runtime/toolkit";
import { Command } from "commander";
import { type RunOptions, runGenerate } from "../generate/run.js";
import { generatedPackages, isCheckout } from "../output/layout.js";

type Flags = Omit<RunOptions, "surroundings" | "root" | "typedHost" | "profileOverlay"> & {
  readonly out?: string;
};

function optionsFrom(surroundings: Surroundings, { out, ...flags }: Flags, command: Command): RunOptions {
  const root = resolve(surroundings.cwd ?? ".", expandHome(out ?? ".", surroundings));
  if (!out && !isCheckout(root) && generatedPackages(root).length === 0)
    throw new UsageError("Give --out DIR to say where the packages go.");
  return {
    ...flags,
    surroundings,
    root,
    typedHost: command.getOptionValueSource("host") === "cli",
    profileOverlay: command.getOptionValueSource("overlay") === "config",
  };
}

export function generateCommand(invocation: Invocation): Command {
  const { surroundings } = invocation;
  return addConnectionOptions(
    withExamples(
      new Command("ccsg-gen"),
      "ccsg-gen --host ccsg.example.com --pfx client.p12 --user admin --out sdk",
      "ccsg-gen --wsdl ~/Downloads/wsdl --api-version 1.2.0 --out sdk",
      "ccsg-gen --check --out sdk",
    ).description("Generates typed packages from a CC-SG, from saved WSDL files or from a stored snapshot."),
    surroundings,
  )
    .option("--wsdl <path>", "read a saved WSDL file, a folder of them, or a recording", (text) =>
      typedPath(text, surroundings),
    )
    .option("--api-version <version>", "the snapshot to generate from, or the version of what is read")
    .option("--out <dir>", "write under DIR/wsdl and DIR/packages")
    .option("--overlay <file>", "your own overlay, laid over the bundled one")
    .option(
      "--service <name>",
      "also capture a service that the guide does not list",
      (name, names: string[] = []) => [...names, name],
    )
    .option("--check", "change nothing, and fail if the output is stale")
    .option(
      "--force",
      "replace a different capture of the same version, or put part of a set into the checkout",
    )
    .action((flags: Flags, command: Command) =>
      runGenerate(invocation, optionsFrom(surroundings, flags, command)),
    );
}
