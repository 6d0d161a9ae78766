import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Environment, pathIn, processEnvironment } from "./environment.js";

/**
 * Finds the nearest folder above a module that holds `path`, and throws if there is none. It has to search,
 * because a checkout, a tarball and a git install keep their assets at different levels.
 *
 * @internal
 */
export function folderHolding(path: string, moduleUrl: string): string {
  for (let folder = dirname(fileURLToPath(moduleUrl)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, path))) return folder;
    if (folder === dirname(folder)) throw new Error(`This installation lacks ${path}. Install it again.`);
  }
}

/** The build defines this constant. It is undefined when the sources run directly. */
declare const IS_BUILT: true | undefined;

/** The path of a module's file, or `undefined` if its URL names no file, as in a CommonJS bundle. */
export const fileAt = (moduleUrl: string | undefined): string | undefined =>
  moduleUrl?.startsWith("file:") ? fileURLToPath(moduleUrl) : undefined;

/** The `wsdl` folder that this package ships. It is `undefined` in a consumer's bundle, which lacks it. */
export function bundledWsdlFolder(): string | undefined {
  if (typeof IS_BUILT === "undefined")
    return join(folderHolding("wsdl/overlay.json", import.meta.url), "wsdl");
  const file = fileAt(import.meta.url);
  const folder = file && join(dirname(file), "wsdl");
  return folder && existsSync(join(folder, "overlay.schema.json")) ? folder : undefined;
}

/** The folder of the default snapshots and the user's overlay: `CCSG_SNAPSHOTS`, or the bundled one. */
export function defaultSnapshotFolder(environment: Environment = processEnvironment()): string | undefined {
  const folder = environment.env.CCSG_SNAPSHOTS || bundledWsdlFolder();
  return folder && pathIn(environment, folder);
}

/** The folders that hold snapshots and a user's overlay. A later folder overrides an earlier one. */
export const storesOf = (root: string | undefined, environment: Environment | undefined): string[] =>
  [defaultSnapshotFolder(environment), root === undefined ? undefined : join(root, "wsdl")].filter(
    (each) => each !== undefined,
  );

export const BUNDLED_OVERLAY = "overlay.json";
/**
 * The file name of the user's own overlay in a `wsdl` folder.
 *
 * @internal
 */
export const LOCAL_OVERLAY = "overlay.local.json";
