import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { compareVersions, messageOf, parseVersion, UsageError } from "@ccsg/runtime/toolkit";
import { storesOf } from "../files/bundled.js";
import {
  type Environment,
  type OrExtra,
  pathIn,
  processEnvironment,
  withoutExtra,
} from "../files/environment.js";
import { toJson } from "../files/json.js";
import { readStored } from "../files/stored.js";
import { snapshotFromFiles } from "./from-files.js";
import { hashOf } from "./hash.js";
import { MANIFEST, MANIFEST_FORMAT } from "./manifest.js";
import { readEntries, type Snapshot, typedVersion } from "./snapshot.js";

/** Whether a folder has a `manifest.json`, as a stored snapshot does. The file's contents are not checked. */
export const isSnapshotFolder = (folder: string): boolean => existsSync(join(folder, MANIFEST));

/**
 * Whether a folder has a manifest of ours. Another project may have a `wsdl` folder with its own manifest.
 */
function isStored(folder: string): boolean {
  try {
    return /"(formatVersion|apiVersion|entries)"/.test(
      readFileSync(join(folder, MANIFEST), "latin1").replaceAll("\0", ""),
    );
  } catch {
    return false;
  }
}

function versionsIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => parseVersion(name) && isStored(join(folder, name)));
  } catch {
    // The folder is missing, is a file, or may not be read.
    return [];
  }
}

/**
 * Lists the API versions that have a stored snapshot, oldest first. These are the bundled snapshots (or those
 * in the folder that `CCSG_SNAPSHOTS` names), and those in the `wsdl` folder under `root`.
 */
export function knownVersions(root?: string, environment?: OrExtra<Environment>): string[] {
  return [...new Set(storesOf(root, withoutExtra(environment)).flatMap(versionsIn))].sort(compareVersions);
}

/**
 * Lists the API versions of the bundled snapshots, oldest first. If `CCSG_SNAPSHOTS` is set, it lists the
 * snapshots in that folder instead.
 */
export const bundledVersions = (): string[] => knownVersions();

/** Finds the folder of a version's snapshot. One under `root` wins over a bundled one. */
function storedFolder(
  version: string,
  root: string | undefined,
  environment?: Environment,
): string | undefined {
  return storesOf(root, environment)
    .map((each) => join(each, version))
    .findLast(isStored);
}

const isCaptured = (version: string, root?: string, environment?: Environment): boolean =>
  readStored(join(storedFolder(version, root, environment) as string, MANIFEST), MANIFEST_FORMAT).origin ===
  "captured";

/** Lists those of the {@link knownVersions} whose snapshot was captured and not reconstructed. */
export const capturedVersions = (root?: string, environment?: OrExtra<Environment>): string[] =>
  knownVersions(root, environment).filter((version) => isCaptured(version, root, withoutExtra(environment)));

/**
 * Opens the captures of the versions before `apiVersion`, oldest first. One that cannot be opened only adds a
 * warning, because it may be another project's.
 */
export async function earlierCaptures(
  apiVersion: string,
  { root, environment }: { root?: string; environment?: Environment },
  warnings: string[],
): Promise<{ version: string; capture: Snapshot }[]> {
  const captures = [];
  for (const version of knownVersions(root, environment)) {
    try {
      if (compareVersions(version, apiVersion) < 0 && isCaptured(version, root, environment))
        captures.push({ version, capture: await openSnapshot(version, root, environment) });
    } catch (error) {
      warnings.push(`The snapshot of API ${version} is left out of the history. ${messageOf(error)}`);
    }
  }
  return captures;
}

/**
 * Opens a stored snapshot. A file that does not match its hash in the manifest is no error: it is listed in
 * `altered`, and gets a warning.
 *
 * @param versionOrFolder - A version such as `1.2.0`, `v1.2.0` or `1.2`, or a snapshot's folder. A folder
 * without a manifest is read as saved WSDL files, and its name gives the version, or else that is `unknown`.
 * @param root - A project folder. A snapshot in its `wsdl` folder wins over the bundled one of that version.
 * @param environment - Where `CCSG_SNAPSHOTS` is looked up and a relative `versionOrFolder` starts. By
 * default it is the process's.
 */
export async function openSnapshot(
  versionOrFolder: string,
  root?: string,
  environment: Environment = processEnvironment(),
): Promise<Snapshot & { readonly altered: readonly string[] }> {
  const path = pathIn(environment, versionOrFolder);
  // If a folder is called v1.2, that name means the folder and not the version.
  const isFolder = !parseVersion(versionOrFolder) && existsSync(path);
  const wanted = isFolder ? undefined : typedVersion(versionOrFolder);
  const stored = wanted && storedFolder(wanted, root, environment);
  const folder = stored || path;
  if (!existsSync(folder)) {
    throw new UsageError(
      `There is no snapshot "${versionOrFolder}". The stored versions are ${knownVersions(root, environment).join(", ")}.`,
    );
  }
  if (!isSnapshotFolder(folder)) {
    const version = typedVersion(basename(resolve(folder))) ?? "unknown";
    return { ...(await snapshotFromFiles(folder, version)), altered: [] };
  }
  const manifest = readStored(join(folder, MANIFEST), MANIFEST_FORMAT);
  const bytes = new Map<string, Uint8Array>();
  for (const name of new Set([...manifest.entries, ...Object.keys(manifest.files)])) {
    if (!existsSync(join(folder, name)))
      throw new UsageError(`${join(folder, name)} is missing, although the manifest lists it.`);
    bytes.set(name, readFileSync(join(folder, name)));
  }
  const { entries, warnings, texts } = await readEntries(bytes, manifest.entries, folder + sep);
  const altered = [...texts]
    .filter(([name, text]) => hashOf(text) !== manifest.files[name])
    .map(([name]) => join(folder, name));
  const notes = altered.map((file) => `${file} does not match its hash in the manifest.`);
  return {
    apiVersion: manifest.apiVersion,
    origin: manifest.origin,
    files: texts,
    entries,
    altered,
    warnings: [...warnings, ...notes],
  };
}

/** Returns the files of a snapshot's folder as text by name, with `manifest.json`. It writes nothing. */
export function storedForm({ apiVersion, origin, entries, files }: Snapshot): Map<string, string> {
  const hashes = [...files].sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, text]) => [name, hashOf(text)]);
  const manifest = {
    formatVersion: MANIFEST_FORMAT.version,
    apiVersion,
    origin,
    entries: entries.map(({ file }) => file),
    files: Object.fromEntries(hashes),
  };
  return new Map([...files, [MANIFEST, toJson(manifest)]]);
}
