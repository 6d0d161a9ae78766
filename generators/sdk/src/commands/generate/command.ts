import { resolve } from "node:path";
import {
  addConnectionOptions,
  expandHome,
  FAILED,
  type Invocation,
  type Surroundings,
  typedPath,
  withExamples,
} from "@ccsg/command-line";
import { compareVersions, UsageError } from "@ccsg/runtime/toolkit";
import { describeSet, knownVersions, openSnapshot, type Snapshot } from "@ccsg/snapshots";
import { Command } from "commander";
import { generate } from "../../generate.js";
import { generatedPackages, isCheckout } from "../../output/layout.js";
import { protectCheckout } from "./replacement.js";
import { readSource, type Source, type SourceOptions } from "./source.js";
import { checkReport, comparison, namingAdvice, summary } from "./summary.js";

interface Options extends SourceOptions {
  readonly force?: boolean;
  /** Whether `overlay` comes from a profile. It then applies only to a capture from that appliance. */
  readonly profileOverlay: boolean;
}

type Flags = Omit<Options, "surroundings" | "root" | "typedHost" | "profileOverlay"> & {
  readonly out?: string;
};

function optionsFrom(surroundings: Surroundings, { out, ...flags }: Flags, command: Command): Options {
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

/** The stored snapshot that a newly read CC-SG WSDL follows or replaces. */
async function predecessorOf(
  { kind, snapshot }: Source,
  { root, surroundings }: Options,
): Promise<Snapshot | undefined> {
  if (kind === "store" || kind === "foreign") return undefined;
  const version = knownVersions(root, surroundings).findLast(
    (each) => compareVersions(each, snapshot.apiVersion) <= 0,
  );
  return version === undefined ? undefined : openSnapshot(version, root, surroundings);
}

async function generateSet({ setStatus }: Invocation, options: Options): Promise<void> {
  const { root, check, force, surroundings: environment } = options;
  const print = (text: string): void => void environment.stdout.write(`${text}\n`);
  const say = (text: string): void => void environment.stderr.write(`${text}\n`);
  const source = await readSource(options, say);
  const overlay = options.profileOverlay && source.kind !== "appliance" ? undefined : options.overlay;
  const predecessor = await predecessorOf(source, options);
  if (isCheckout(root)) protectCheckout(source, force || check ? undefined : predecessor, options.typedHost);
  const before = predecessor && (await describeSet(predecessor, { root, environment }));
  const result = await generate({
    snapshot: source.snapshot,
    root,
    check,
    force,
    overlayFile: overlay,
    environment,
  });
  for (const warning of [...result.warnings, ...source.doubts]) say(`warning: ${warning}`);

  if (check) {
    print(checkReport(result, source));
    if (result.changed.length > 0) setStatus(FAILED);
    return;
  }
  if (before) print(comparison(before, result.set));
  if (result.set.unnamed.length > 0) print(namingAdvice(result.set, root));
  print(summary(result, source, root, environment));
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
      generateSet(invocation, optionsFrom(surroundings, flags, command)),
    );
}
