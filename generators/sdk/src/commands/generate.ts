import { resolve } from "node:path";
import {
  addConnectionOptions,
  type ConnectionFlags,
  connectionFrom,
  credentialsFrom,
} from "@ccsg/command-line";
import { compareVersions, UsageError } from "@ccsg/runtime/toolkit";
import {
  captureSnapshot,
  checkedVersion,
  describeSet,
  entry,
  knownVersions,
  loadOverlay,
  openSnapshot,
  type Snapshot,
  snapshotFromFiles,
} from "@ccsg/snapshots";
import { compareServices, formatChanges } from "@ccsg/wsdl-model";
import { Command } from "commander";
import { generate } from "../generate.js";
import { generatedPackages, isCheckout } from "../output/layout.js";
import { secondReading } from "../second-reading.js";
import { refuseSimulator, refuseToDropServices } from "./replacement.js";
import { summarize } from "./summary.js";

interface Flags extends ConnectionFlags {
  readonly wsdl?: string;
  readonly apiVersion?: string;
  readonly out?: string;
  readonly overlay?: string;
  readonly service?: string[];
  readonly check?: boolean;
  readonly force?: boolean;
}

const tell = (message: string): void => void process.stderr.write(`${message}\n`);

async function fromAppliance(flags: Flags): Promise<Snapshot> {
  const connection = await connectionFrom(flags);
  const hasCertificate = Boolean(connection.tls?.pfx || connection.tls?.cert);
  if (!flags.apiVersion && !hasCertificate) {
    throw new UsageError(
      "Learning the API version takes a client certificate (--pfx, or --cert and --key) and --user. Without them, give --api-version.",
    );
  }
  const credentials =
    hasCertificate && (flags.user || !flags.apiVersion) ? await credentialsFrom(flags) : undefined;
  tell(`Capturing from ${connection.host}`);
  return captureSnapshot({
    ...connection,
    credentials,
    apiVersion: flags.apiVersion,
    services: flags.service,
    overlayFile: flags.overlay,
    onProgress: tell,
  });
}

async function fromStore(version: string | undefined, root: string): Promise<Snapshot> {
  const snapshot = await openSnapshot(
    version ? checkedVersion(version) : (knownVersions(root).at(-1) as string),
    root,
  );
  if (snapshot.altered.length === 0) return snapshot;
  throw new UsageError(
    `${snapshot.altered[0]} does not match its hash in the manifest. Restore it, or take it in anew with --wsdl and --force.`,
  );
}

async function run(flags: Flags, command: Command): Promise<void> {
  const root = resolve(flags.out ?? ".");
  const checkout = isCheckout(root);
  if (!flags.out && !checkout && generatedPackages(root).length === 0)
    throw new UsageError("Give --out DIR to say where the packages go.");
  const typedHost = command.getOptionValueSource("host") === "cli";
  if (flags.wsdl && typedHost) throw new UsageError("Give --host or --wsdl, not both.");
  // CCSG_HOST must not turn the staleness check or a named snapshot into a call to an appliance.
  const live = typedHost || Boolean(flags.host && !flags.wsdl && !flags.check && !flags.apiVersion);
  if (flags.service && !live) throw new UsageError("--service goes with --host.");

  let snapshot: Snapshot;
  if (live) snapshot = await fromAppliance(flags);
  else if (flags.wsdl)
    snapshot = await snapshotFromFiles(flags.wsdl, checkedVersion(flags.apiVersion ?? "1.0.0"));
  else snapshot = await fromStore(flags.apiVersion, root);

  const { services } = loadOverlay();
  const isCcsg = (portType: string): boolean => entry(services, portType) !== undefined;
  const ofAppliance =
    live || snapshot.entries.some((each) => each.services.some(({ portType }) => isCcsg(portType)));
  if (flags.wsdl && ofAppliance && !flags.apiVersion)
    throw new UsageError("Give --api-version: a WSDL does not say which version it is.");
  if (flags.wsdl && !ofAppliance && checkout)
    throw new UsageError("That WSDL is not a CC-SG's, and would replace the CC-SG packages. Give --out DIR.");

  const fresh = live || flags.wsdl !== undefined;
  const doubts = fresh ? await secondReading(snapshot, (portType) => live || isCcsg(portType)) : [];
  const baseline =
    fresh && ofAppliance
      ? knownVersions(root).findLast((each) => compareVersions(each, snapshot.apiVersion) <= 0)
      : undefined;
  const stored = baseline ? await openSnapshot(baseline, root) : undefined;
  if (stored && checkout && !flags.force && !flags.check) {
    if (flags.wsdl) refuseToDropServices(stored, snapshot);
    else if (!typedHost) refuseSimulator(stored, snapshot);
  }
  const before = stored && (await describeSet(stored, { root }));
  const result = await generate({
    snapshot,
    root,
    check: flags.check,
    force: flags.force,
    overlayFile: flags.overlay,
  });
  for (const warning of [...result.warnings, ...doubts]) tell(`warning: ${warning}`);

  if (flags.check) {
    const stale = result.changed.map((path) => `stale: ${path}\n`).join("");
    console.log(
      stale
        ? `${stale}Run the same command without --check.`
        : `The set for API ${snapshot.apiVersion} is up to date.`,
    );
    if (stale) process.exitCode = 1;
    return;
  }
  if (before) {
    const changes = compareServices(before.wireServices, result.set.wireServices);
    console.log(
      formatChanges(changes, { format: "text", from: before.apiVersion, to: snapshot.apiVersion }).trimEnd(),
    );
  }
  summarize(result, snapshot, root, checkout);
}

export function generateCommand(): Command {
  return addConnectionOptions(
    new Command("ccsg-gen").description(
      "Generates typed packages from a CC-SG, from saved WSDL files or from a stored snapshot.",
    ),
  )
    .option("--wsdl <path>", "read a saved WSDL file, or a folder of them")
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
    .action(run);
}
