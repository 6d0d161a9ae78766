// Caches each appliance's WSDL and the set that was made from it. A cache that cannot be read or written is
// no error: the WSDL is downloaded again.

import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAddress } from "@ccsg/runtime/toolkit";
import { type Environment, findUserFolder, processEnvironment } from "../files/environment.js";
import { replaceFile } from "../files/replace-file.js";
import type { SetModel } from "../overlay/api-set.js";
import { hashOf } from "../snapshot/hash.js";

/** A cache of another version is not migrated, as it can be downloaded again. */
const VERSION = 1;

export interface Cached {
  /** Identifies the server certificate. Another certificate at this address may mean another appliance. */
  readonly pin: string | undefined;
  readonly apiVersion: string;
  readonly entries: readonly string[];
  readonly files: readonly (readonly [name: string, text: string])[];
  /** The set that was made from the files. It is valid while `linkKey` returns the same key. */
  readonly linked?: { readonly key: string; readonly set: SetModel };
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

export function readCache(file: string | undefined): Cached | undefined {
  if (!file) return undefined;
  try {
    const { formatVersion, hash, ...contents } = JSON.parse(readFileSync(file, "utf8"));
    return formatVersion === VERSION && hash === hashOf(JSON.stringify(contents)) ? contents : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(file: string | undefined, contents: Cached): void {
  if (!file) return;
  const hash = hashOf(JSON.stringify(contents));
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    replaceFile(file, JSON.stringify({ formatVersion: VERSION, hash, ...contents }));
  } catch {
    // The next run downloads again.
  }
}
