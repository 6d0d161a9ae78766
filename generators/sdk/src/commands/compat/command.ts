import {
  addConnectionOptions,
  anyCase,
  type ConnectionFlags,
  connectionFrom,
  credentialsFrom,
  FAILED,
  type Invocation,
  overlayFrom,
  type Surroundings,
  withExamples,
} from "@ccsg/command-line";
import { printable, UsageError } from "@ccsg/runtime/toolkit";
import { captureSnapshot, describeSet, modelsOf, type Snapshot } from "@ccsg/snapshots";
import { compareServices, type FormatOptions, formatChanges } from "@ccsg/wsdl-model";
import { Command, Option } from "commander";
import { sidesOf } from "../../sides.js";
import { snapshotNamed } from "../named-snapshot.js";

interface Flags extends ConnectionFlags {
  readonly format: FormatOptions["format"];
  readonly failOn: "breaking" | "warning";
  readonly apiVersion?: string;
}

async function currentAndLive(surroundings: Surroundings, flags: Flags): Promise<[Snapshot, Snapshot]> {
  const current = await snapshotNamed(undefined, surroundings);
  const connection = await connectionFrom(flags, { surroundings });
  const credentials = flags.apiVersion ? undefined : await credentialsFrom(flags, surroundings, connection);
  const services = current.entries.flatMap((entry) => entry.services.map(({ port }) => port));
  const live = await captureSnapshot({
    ...connection,
    credentials,
    ...overlayFrom({}, surroundings),
    apiVersion: flags.apiVersion,
    optionalServices: services,
  });
  const served = modelsOf(live).map(({ port }) => port);
  const doubts = services
    .filter((port) => live.apiVersion === current.apiVersion && !served.includes(port))
    .map((port) =>
      printable(
        `${port} is not served, although the API version is the same. If the appliance is starting, run this again.`,
      ),
    );
  return [current, { ...live, warnings: [...live.warnings, ...doubts] }];
}

async function compare(
  { surroundings, setStatus }: Invocation,
  old: string | undefined,
  next: string | undefined,
  flags: Flags,
): Promise<void> {
  if (old ? !next : !flags.host) throw new UsageError("Give two versions or snapshot folders, or --host.");
  const [first, second] =
    old && next
      ? [await snapshotNamed(old, surroundings), await snapshotNamed(next, surroundings)]
      : await currentAndLive(surroundings, flags);
  for (const warning of [...first.warnings, ...second.warnings])
    surroundings.stderr.write(`warning: ${warning}\n`);
  const overlays = overlayFrom({}, surroundings);
  const [before, after] = [await describeSet(first, overlays), await describeSet(second, overlays)];
  // No client has an unsupported operation, so losing one breaks nothing.
  const changes = compareServices(before.wireServices, after.wireServices).map((each) =>
    before.unsupported.includes(`${each.service}.${each.path}`)
      ? ({ ...each, level: "info", impact: "none" } as const)
      : each,
  );
  surroundings.stdout.write(formatChanges(changes, { format: flags.format, ...sidesOf(before, after) }));
  if (changes.some(({ level }) => level === "breaking" || level === flags.failOn)) setStatus(FAILED);
}

export function compatCommand(invocation: Invocation): Command {
  return addConnectionOptions(
    withExamples(
      new Command("compat"),
      "ccsg-gen compat 1.1.0 1.2.0",
      "ccsg-gen compat --profile lab --format markdown",
    ).description("compare two API versions, or the current set with an appliance"),
    invocation.surroundings,
  )
    .argument("[old]", "a version or a snapshot folder")
    .argument("[new]", "a version or a snapshot folder")
    .addOption(anyCase(new Option("--format <format>"), ["text", "json", "markdown"]).default("text"))
    .addOption(
      anyCase(new Option("--fail-on <level>", "the level that gives exit status 1"), [
        "breaking",
        "warning",
      ]).default("breaking"),
    )
    .option("--api-version <version>", "the appliance's version, to compare without signing on")
    .action((old: string | undefined, next: string | undefined, flags: Flags) =>
      compare(invocation, old, next, flags),
    );
}
