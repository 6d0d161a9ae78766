import { join } from "node:path";
import { isBag } from "@ccsg/runtime/toolkit";
import type { ServiceModel } from "@ccsg/wsdl-model";
import { z } from "zod";
import { bundledWsdlFolder } from "../bundled.js";
import { FORMAT_VERSION, readStored } from "../read-json.js";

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
}

export interface OperationRules {
  effect?: "read" | "write";
  doc?: string;
  /** By position. `type` is an XML Schema type's local name, with `[]` if it repeats. */
  parameters?: (FieldRules & { name: string; type: string })[];
  result?: FieldRules;
}

export interface ServiceRules {
  package?: string;
  doc?: string;
  unsupported?: string[];
  operations?: Record<string, OperationRules>;
  types?: Record<string, { doc?: string; fields?: Record<string, FieldRules> }>;
}

/** What a WSDL does not say. Services are keyed by port type. */
export interface Overlay {
  valueSets: Record<string, string[]>;
  services: Record<string, ServiceRules>;
}

const text = z.string().optional();
const flag = z.boolean().optional();
const byName = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);
const field = z.strictObject({
  doc: text,
  required: flag,
  secret: flag,
  mayBeAbsent: flag,
  values: text,
  min: z.int().optional(),
  max: z.int().optional(),
  example: text,
});
const parameters = z
  .array(field.extend({ name: z.string().regex(/^[A-Za-z_]\w*$/), type: z.string() }))
  .refine(
    (all) => new Set(all.map(({ name }) => name)).size === all.length,
    "two parameters have the same name",
  );
const operation = z.strictObject({
  effect: z.enum(["read", "write"]).optional(),
  doc: text,
  parameters: parameters.optional(),
  result: field.optional(),
});
const service = z.strictObject({
  package: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,60}$/)
    .optional(),
  doc: text,
  unsupported: z.array(z.string()).optional(),
  operations: byName(operation).optional(),
  types: byName(z.strictObject({ doc: text, fields: byName(field).optional() })).optional(),
});
const overlaySchema = z.strictObject({
  formatVersion: z.literal(FORMAT_VERSION),
  valueSets: byName(z.array(z.string()).min(1)).default({}),
  services: byName(service).default({}),
});

/** Looks a name from a WSDL up without finding `constructor` and its kin. */
export function entry<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function rulesFor({ services }: Overlay, { portType, port }: ServiceModel): ServiceRules | undefined {
  return entry(services, portType) ?? entry(services, port.replace(/Port$/, ""));
}

const readOverlay = (file: string): Overlay => readStored(file, overlaySchema);

function merge(base: unknown, over: unknown): unknown {
  if (!isBag(base) || !isBag(over)) return over ?? base;
  return Object.fromEntries(
    Object.keys({ ...base, ...over }).map((key) => [key, merge(entry(base, key), entry(over, key))]),
  );
}

let bundled: Overlay | undefined;

/** The bundled overlay with a user's `own` on top: objects are merged, and all else is replaced. */
export function loadOverlay(userFile?: string): Overlay & { readonly own?: Overlay } {
  bundled ??= readOverlay(join(bundledWsdlFolder(), "overlay.json"));
  const own = userFile === undefined ? undefined : readOverlay(userFile);
  return { ...(merge(bundled, own) as Overlay), own };
}
