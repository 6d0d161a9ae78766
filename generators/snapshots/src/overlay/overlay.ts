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
} from "../bundled.js";
import type { Environment, OrExtra } from "../environment.js";
import { readStored } from "../read-json.js";
import { entry, type Overlay, rulesFor } from "./rules.js";
import { overlaySchema } from "./schema.js";

/** The build puts their bytes here, in base64 and by name, for a consumer's bundle. */
declare const BUILT_IN_OVERLAYS: Readonly<Record<string, string>>;

function builtInOverlay(name: string): Overlay | undefined {
  const bytes = BUILT_IN_OVERLAYS[name];
  return bytes === undefined ? undefined : readStored(name, overlaySchema, Buffer.from(bytes, "base64"));
}

const readOverlay = (file: string): Overlay => readStored(file, overlaySchema);

function merge(base: unknown, over: unknown): unknown {
  if (!isBag(base) || !isBag(over)) return over ?? base;
  return Object.fromEntries(
    Object.keys({ ...base, ...over }).map((key) => [key, merge(entry(base, key), entry(over, key))]),
  );
}

export interface OverlayOptions {
  /** A folder whose `wsdl` holds further snapshots, and the owner's overlay. */
  readonly root?: string | undefined;
  readonly overlayFile?: string | undefined;
  /** Where `CCSG_SNAPSHOTS` and the cache are looked up. By default, in the process. */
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

/** Whether any of these is a service of the CC-SG, by the bundled overlay unless another is given. */
export function isAppliance(models: readonly ServiceModel[], given?: OrExtra<Overlay>): boolean {
  const overlay = typeof given === "object" ? given : bundledOverlay();
  return models.some((model) => rulesFor(overlay, model));
}

/** An owner lists only the values that their appliance adds. */
function withAddedValues(local: Overlay, { valueSets }: Overlay): Overlay {
  const sets = Object.entries(local.valueSets).map(([name, values]) => [
    name,
    [...new Set([...(entry(valueSets, name) ?? []), ...values])],
  ]);
  return { ...local, valueSets: Object.fromEntries(sets) };
}

/**
 * The bundled overlay, then the owner's, then `overlayFile`: objects are merged, and all else is replaced.
 * `own` has what lies over the bundled one, by file.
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
