// What was read from each appliance. Whatever goes wrong here costs only another download.

import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAddress } from "@ccsg/runtime/toolkit";
import { type Environment, processEnvironment, userFolder } from "../environment.js";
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
): string {
  const name = hashOf(parseAddress(host, port).authority.toLowerCase()).slice(-32);
  return join(userFolder(environment, "cache"), `${name}.json`);
}

export async function readCache(file: string): Promise<{ snapshot: Snapshot; pin?: string } | undefined> {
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
  file: string,
  { apiVersion, entries, files }: Snapshot,
  pin: string | undefined,
): void {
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
