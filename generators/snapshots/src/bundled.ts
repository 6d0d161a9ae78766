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

/** The build defines it. */
declare const IS_BUILT: true | undefined;

/** The file that this code is in. A CommonJS bundle does not say, and some bundlers name no file. */
export const fileAt = (moduleUrl: string | undefined): string | undefined =>
  moduleUrl?.startsWith("file:") ? fileURLToPath(moduleUrl) : undefined;

/** Nothing in a consumer's bundle, which has no files of ours. */
export function bundledWsdlFolder(): string | undefined {
  if (typeof IS_BUILT === "undefined")
    return join(folderHolding("wsdl/overlay.json", import.meta.url), "wsdl");
  const file = fileAt(import.meta.url);
  const folder = file && join(dirname(file), "wsdl");
  return folder && existsSync(join(folder, "overlay.schema.json")) ? folder : undefined;
}

/** Where the default snapshots and their owner's overlay lie. */
export function defaultSnapshotFolder(environment: Environment = processEnvironment()): string | undefined {
  const folder = environment.env.CCSG_SNAPSHOTS || bundledWsdlFolder();
  return folder && pathIn(environment, folder);
}

/** The folders that hold snapshots and an owner's overlay. The later one wins. */
export const storesOf = (root: string | undefined, environment: Environment | undefined): string[] =>
  [defaultSnapshotFolder(environment), root === undefined ? undefined : join(root, "wsdl")].filter(
    (each) => each !== undefined,
  );

export const BUNDLED_OVERLAY = "overlay.json";
export const LOCAL_OVERLAY = "overlay.local.json";
