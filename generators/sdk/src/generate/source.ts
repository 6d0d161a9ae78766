// Where `ccsg-gen` takes its snapshot from: an appliance, saved files or the store.

import {
  type ConnectionFlags,
  commandConnection,
  credentialsFrom,
  type Surroundings,
} from "@ccsg/command-line";
import { UsageError } from "@ccsg/runtime/toolkit";
import {
  captureSnapshot,
  checkedVersion,
  isAppliance,
  isRecording,
  knownVersions,
  loadOverlay,
  modelsOf,
  openRecording,
  openSnapshot,
  type Snapshot,
  snapshotFromFiles,
} from "@ccsg/snapshots";
import { heldVersion } from "../output/layout.js";
import { secondReading } from "./second-reading.js";

export interface SourceOptions extends ConnectionFlags {
  readonly surroundings: Surroundings;
  readonly root: string;
  /** Whether the host was typed, and did not come from the environment or a profile. */
  readonly typedHost: boolean;
  readonly wsdl?: string;
  readonly apiVersion?: string;
  readonly overlay?: string;
  readonly service?: string[];
  readonly check?: boolean;
}

export interface Source {
  /** `foreign` is saved files that are not a CC-SG's. */
  readonly kind: "appliance" | "files" | "foreign" | "store";
  readonly snapshot: Snapshot;
  /** Where a second reader disagrees with ours. */
  readonly doubts: readonly string[];
}

async function fromAppliance(options: SourceOptions, onProgress: (message: string) => void): Promise<Source> {
  const { surroundings } = options;
  const connection = await commandConnection(options, { surroundings });
  const hasCertificate = Boolean(connection.tls?.pfx || connection.tls?.cert);
  if (!options.apiVersion && !hasCertificate) {
    throw new UsageError(
      "Learning the API version takes a client certificate (--pfx, or --cert and --key) and --user. Without them, give --api-version.",
    );
  }
  const credentials =
    hasCertificate && (options.user || !options.apiVersion)
      ? await credentialsFrom(options, surroundings, connection)
      : undefined;
  onProgress(`Capturing from ${connection.host}`);
  const snapshot = await captureSnapshot({
    ...connection,
    credentials,
    apiVersion: options.apiVersion,
    services: options.service,
    root: options.root,
    overlayFile: options.overlay,
    environment: surroundings,
    onProgress,
  });
  return { kind: "appliance", snapshot, doubts: await secondReading(snapshot, () => true) };
}

async function fromRecording(path: string, { apiVersion, surroundings }: SourceOptions): Promise<Source> {
  const { snapshot } = await openRecording(path, surroundings);
  if (apiVersion && checkedVersion(apiVersion) !== snapshot.apiVersion)
    throw new UsageError(
      `The recording is of API ${snapshot.apiVersion}, not ${apiVersion}. Drop --api-version.`,
    );
  return { kind: "files", snapshot, doubts: await secondReading(snapshot, () => true) };
}

async function fromFiles(path: string, { apiVersion, surroundings }: SourceOptions): Promise<Source> {
  const snapshot = await snapshotFromFiles(path, checkedVersion(apiVersion ?? "1.0.0"));
  const overlay = loadOverlay({ environment: surroundings });
  const kind = isAppliance(modelsOf(snapshot), overlay) ? "files" : "foreign";
  if (kind === "files" && !apiVersion)
    throw new UsageError("Give --api-version: a WSDL does not say which version it is.");
  return { kind, snapshot, doubts: await secondReading(snapshot, (model) => isAppliance([model], overlay)) };
}

async function fromStore({ apiVersion, check, root, surroundings }: SourceOptions): Promise<Source> {
  const known = knownVersions(root, surroundings);
  // `--check` checks the set that is in the folder, which may be of an older line than the newest snapshot.
  const held = check ? known.find((each) => each === heldVersion(root)) : undefined;
  const version = apiVersion ? checkedVersion(apiVersion) : (held ?? (known.at(-1) as string));
  const snapshot = await openSnapshot(version, root, surroundings);
  if (snapshot.altered.length === 0) return { kind: "store", snapshot, doubts: [] };
  throw new UsageError(
    `${snapshot.altered[0]} does not match its hash in the manifest. Restore it, or take it in anew with --wsdl and --force.`,
  );
}

export function readSource(options: SourceOptions, onProgress: (message: string) => void): Promise<Source> {
  const { typedHost, host, wsdl, check, apiVersion } = options;
  if (wsdl && typedHost) throw new UsageError("Give --host or --wsdl, not both.");
  // CCSG_HOST or a profile must not turn `--check` or a named snapshot into a call to an appliance.
  if (typedHost || (host && !wsdl && !check && !apiVersion)) return fromAppliance(options, onProgress);
  if (options.service) throw new UsageError("--service goes with --host.");
  if (!wsdl) return fromStore(options);
  return isRecording(wsdl) ? fromRecording(wsdl, options) : fromFiles(wsdl, options);
}
