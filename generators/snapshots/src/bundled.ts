import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Environment, pathIn, processEnvironment } from "./environment.js";

/** Assets lie at different heights above a module in a checkout, a tarball and a git install. */
export function folderHolding(path: string, moduleUrl: string): string {
  for (let folder = dirname(fileURLToPath(moduleUrl)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, path))) return folder;
    if (folder === dirname(folder)) throw new Error(`This installation lacks ${path}. Install it again.`);
  }
}

export const bundledWsdlFolder = (): string =>
  join(folderHolding("wsdl/overlay.json", import.meta.url), "wsdl");

/** Where the default snapshots and their owner's overlay lie. */
export const defaultSnapshotFolder = (environment: Environment = processEnvironment()): string =>
  pathIn(environment, environment.env.CCSG_SNAPSHOTS || bundledWsdlFolder());
