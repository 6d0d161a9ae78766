// What was read from each appliance. Whatever goes wrong here costs only another download.

import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAddress } from "@ccsg/runtime/toolkit";
import { type Environment, findUserFolder, processEnvironment } from "../environment.js";
import { FORMAT_VERSION } from "../read-json.js";
import { replaceFile } from "../replace-file.js";
import { hashOf } from "../snapshot/hash.js";
import { readEntries, type Snapshot } from "../snapshot/snapshot.js";

interface Contents {
  /** Another certificate at the same address may be another appliance. */
  readonly pin: string | undefined;
  readonly apiVersion: string;
  readonly entries: readonly string[];
  readonly files: readonly (readonly [name: string, text: string])[];
}

export function cacheFile(
  host: string,
  port: number | undefined,
  environment: Environment = processEnvironment(),
): string | undefined {
  const name = hashOf(parseAddress(host, port).authority.toLowerCase()).slice(-32);
  const folder = findUserFolder(environment, "cache");
  return folder && join(folder, `${name}.json`);
}

export async function readCache(
  file: string | undefined,
): Promise<{ snapshot: Snapshot; pin?: string } | undefined> {
  if (!file) return undefined;
  try {
    const { formatVersion, hash, ...contents } = JSON.parse(readFileSync(file, "utf8")) as Contents & {
      formatVersion: unknown;
      hash: unknown;
    };
    if (formatVersion !== FORMAT_VERSION || hash !== hashOf(JSON.stringify(contents))) return undefined;
    const files = new Map(contents.files);
    const { entries, warnings } = await readEntries(files, contents.entries, "");
    return {
      snapshot: { apiVersion: contents.apiVersion, origin: "captured", files, entries, warnings },
      pin: contents.pin,
    };
  } catch {
    return undefined;
  }
}

export function writeCache(
  file: string | undefined,
  { apiVersion, entries, files }: Snapshot,
  pin: string | undefined,
): void {
  if (!file) return;
  const contents: Contents = {
    pin,
    apiVersion,
    entries: entries.map((each) => each.file),
    files: [...files],
  };
  const hash = hashOf(JSON.stringify(contents));
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    replaceFile(file, JSON.stringify({ formatVersion: FORMAT_VERSION, hash, ...contents }));
  } catch {
    // The next run downloads again.
  }
}
