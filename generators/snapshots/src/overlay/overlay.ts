import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isBag } from "@ccsg/runtime/toolkit";
import type { ServiceModel } from "@ccsg/wsdl-model";
import { bundledWsdlFolder, defaultSnapshotFolder } from "../bundled.js";
import { readStored } from "../read-json.js";
import { overlaySchema } from "./schema.js";

export const LOCAL_OVERLAY = "overlay.local.json";

export interface FieldRules {
  doc?: string;
  required?: boolean;
  secret?: boolean;
  mayBeAbsent?: boolean;
  /** The name of a value set. */
  values?: string;
  min?: number;
  max?: number;
  example?: string;
  /** The version that added it, by the guide's change log. */
  since?: string;
}

export type NamingRules = FieldRules & { name?: string };
export type ParameterRules = FieldRules & { name: string; type: string };

export interface OperationRules {
  effect?: "read" | "write";
  doc?: string;
  /** By position. `type` is an XML Schema type's local name, with `[]` if it repeats. */
  parameters?: ParameterRules[];
  /** What a file gives as `parameters` in the form of an object. It is laid over the positions. */
  byWireName?: Record<string, NamingRules>;
  since?: string;
  result?: FieldRules;
}

export interface ServiceRules {
  package?: string;
  doc?: string;
  unsupported?: string[];
  operations?: Record<string, OperationRules>;
  types?: Record<string, { doc?: string; fields?: Record<string, NamingRules> }>;
}

/** What a WSDL does not say. Services are keyed by port type. */
export interface Overlay {
  valueSets: Record<string, string[]>;
  services: Record<string, ServiceRules>;
}

/** Looks a name from a WSDL up without finding `constructor` and its kin. */
export function entry<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Java's tools differ on the case of names, as in `WSAPIVersion` and `wsAPIVersion`. An exact match wins. */
export function keyInAnyCase(table: object | undefined, name: string): string | undefined {
  const keys = Object.keys(table ?? {}).filter((key) => key.toLowerCase() === name.toLowerCase());
  return keys.includes(name) ? name : keys[0];
}

export const entryInAnyCase = <Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined => entry(table, keyInAnyCase(table, name) ?? name);

/** The key under which an overlay has a service, or would have it. */
export function serviceKey({ services }: Overlay, { portType, port }: ServiceModel): string {
  return [portType, port.replace(/Port$/, "")].find((key) => entry(services, key)) ?? portType;
}

export const rulesFor = (overlay: Overlay, model: ServiceModel): ServiceRules | undefined =>
  entry(overlay.services, serviceKey(overlay, model));

const readOverlay = (file: string): Overlay => readStored(file, overlaySchema);

function merge(base: unknown, over: unknown): unknown {
  if (!isBag(base) || !isBag(over)) return over ?? base;
  return Object.fromEntries(
    Object.keys({ ...base, ...over }).map((key) => [key, merge(entry(base, key), entry(over, key))]),
  );
}

export interface OverlayOptions {
  /** A folder whose `wsdl` holds further snapshots, and the owner's overlay. */
  readonly root?: string;
  readonly overlayFile?: string;
}

let bundled: Overlay | undefined;

function bundledOverlay(): Overlay {
  bundled ??= readOverlay(join(bundledWsdlFolder(), "overlay.json"));
  return bundled;
}

/** Whether any of these is a service of the CC-SG. */
export const isAppliance = (models: readonly ServiceModel[]): boolean =>
  models.some((model) => rulesFor(bundledOverlay(), model));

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
}: OverlayOptions = {}): Overlay & { readonly own: ReadonlyMap<string, Overlay> } {
  const folders = [defaultSnapshotFolder(), ...(root === undefined ? [] : [join(root, "wsdl")])];
  const locals = new Set(folders.map((folder) => resolve(folder, LOCAL_OVERLAY)).filter(existsSync));
  const own = new Map<string, Overlay>();
  let overlay = bundledOverlay();
  for (const file of [...locals, ...(overlayFile === undefined ? [] : [overlayFile])]) {
    const layer = readOverlay(file);
    own.set(file, layer);
    overlay = merge(overlay, locals.has(resolve(file)) ? withAddedValues(layer, overlay) : layer) as Overlay;
  }
  return { ...overlay, own };
}
