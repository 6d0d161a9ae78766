import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isBag } from "@ccsg/runtime/toolkit";
import type { ServiceModel } from "@ccsg/wsdl-model";
import {
  BUNDLED_OVERLAY,
  bundledWsdlFolder,
  defaultSnapshotFolder,
  LOCAL_OVERLAY,
  storesOf,
} from "../files/bundled.js";
import type { Environment, OrExtra } from "../files/environment.js";
import { readStored } from "../files/stored.js";
import { entry, type Overlay, rulesFor } from "./rules.js";
import { OVERLAY_FORMAT } from "./schema.js";

/** The overlay files in base64, by name. The build defines this for a consumer's bundle, which lacks them. */
declare const BUILT_IN_OVERLAYS: Readonly<Record<string, string>>;

function builtInOverlay(name: string): Overlay | undefined {
  const bytes = BUILT_IN_OVERLAYS[name];
  return bytes === undefined ? undefined : readStored(name, OVERLAY_FORMAT, Buffer.from(bytes, "base64"));
}

const readOverlay = (file: string): Overlay => readStored(file, OVERLAY_FORMAT);

function merge(base: unknown, over: unknown): unknown {
  if (!isBag(base) || !isBag(over)) return over ?? base;
  return Object.fromEntries(
    Object.keys({ ...base, ...over }).map((key) => [key, merge(entry(base, key), entry(over, key))]),
  );
}

/** Where to find overlays and snapshots besides the bundled ones. */
export interface OverlayOptions {
  /**
   * A project folder. The snapshots in its `wsdl` folder join the bundled ones, and its
   * `wsdl/overlay.local.json` is laid over the bundled overlay. By default no project folder is read.
   */
  readonly root?: string | undefined;
  /** The path of one more overlay, which is laid over all the others. */
  readonly overlayFile?: string | undefined;
  /** The environment in which `CCSG_SNAPSHOTS` and the cache are looked up. By default, the process's. */
  readonly environment?: Environment | undefined;
}

let bundled: Overlay | undefined;

export function bundledOverlay(): Overlay {
  if (bundled) return bundled;
  const folder = bundledWsdlFolder();
  bundled = folder
    ? readOverlay(join(folder, BUNDLED_OVERLAY))
    : (builtInOverlay(BUNDLED_OVERLAY) as Overlay);
  return bundled;
}

/**
 * Whether any of these services is a CC-SG's. The bundled overlay decides, unless another is given.
 *
 * @internal
 */
export function isAppliance(models: readonly ServiceModel[], given?: OrExtra<Overlay>): boolean {
  const overlay = typeof given === "object" ? given : bundledOverlay();
  return models.some((model) => rulesFor(overlay, model));
}

/** Adds the earlier values to a local overlay's value sets, as a user lists only what the appliance adds. */
function withAddedValues(local: Overlay, { valueSets }: Overlay): Overlay {
  const sets = Object.entries(local.valueSets).map(([name, values]) => [
    name,
    [...new Set([...(entry(valueSets, name) ?? []), ...values])],
  ]);
  return { ...local, valueSets: Object.fromEntries(sets) };
}

/**
 * Merges the bundled overlay, each `overlay.local.json` and `overlayFile`, in that order. Objects are merged
 * by key and other values are replaced, except that the value sets of `overlay.local.json` add to the earlier
 * ones. `own` has the overlays that lie over the bundled one, by file.
 *
 * @internal
 */
export function loadOverlay({
  root,
  overlayFile,
  environment,
}: OverlayOptions = {}): Overlay & { readonly own: ReadonlyMap<string, Overlay> } {
  const locals = new Set(
    storesOf(root, environment)
      .map((folder) => resolve(folder, LOCAL_OVERLAY))
      .filter(existsSync),
  );
  const own = new Map<string, Overlay>();
  let overlay = bundledOverlay();
  const builtIn = defaultSnapshotFolder(environment) ? undefined : builtInOverlay(LOCAL_OVERLAY);
  if (builtIn) {
    own.set(LOCAL_OVERLAY, builtIn);
    overlay = merge(overlay, withAddedValues(builtIn, overlay)) as Overlay;
  }
  for (const file of [...locals, ...(overlayFile === undefined ? [] : [overlayFile])]) {
    const layer = readOverlay(file);
    own.set(file, layer);
    overlay = merge(overlay, locals.has(resolve(file)) ? withAddedValues(layer, overlay) : layer) as Overlay;
  }
  return { ...overlay, own };
}
