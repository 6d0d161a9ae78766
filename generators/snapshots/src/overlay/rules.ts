// What an overlay holds, and how its entries are looked up.

import type { ServiceModel } from "@ccsg/wsdl-model";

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
  /** An overlay file's `parameters`, if they are an object. These rules override those by position. */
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

/** What the survey gives a parameter. */
export interface InputRules {
  /** A path into an earlier result, such as `getNodeByName.interfacesData.id`. */
  from?: string;
  /** Prefers the first item whose value at `path` contains this text, in any letter case. */
  prefer?: { path: string; contains: string };
  /**
   * A fixed value. With `from`, it is used if the result has this value or has none at all. For a local user,
   * `{user}` is used without looking at the result.
   */
  value?: string | number | boolean;
}

export interface SurveyRules {
  /** The values to try reads with, by `operation.parameter` or else by the parameter's name alone. */
  inputs?: Record<string, InputRules>;
  /** What a recording may keep, by field name: `version`, `words`, `code`, or the name of a value set. */
  harmless?: Record<string, string>;
}

/** What a WSDL does not say. Services are keyed by port type. */
export interface Overlay {
  valueSets: Record<string, string[]>;
  services: Record<string, ServiceRules>;
  survey?: SurveyRules;
}

/**
 * Looks up a table's own property, so that a name from a WSDL cannot find `constructor` or the like.
 *
 * @internal
 */
export function entry<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/**
 * Finds a key in any letter case, and prefers an exact match. Java's tools differ on the case of names, as in
 * `WSAPIVersion` and `wsAPIVersion`.
 */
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
