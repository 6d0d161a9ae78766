// Works out which of an operation's parameters can be given the overlay's names.

import { builtinOf, isList, leavesOf, minOccurs, parseVersion, wireName } from "@ccsg/runtime/toolkit";
import { type FieldModel, isRef, type OperationModel, type ServiceModel } from "@ccsg/wsdl-model";
import { entry, type NamingRules, type OperationRules, type ParameterRules } from "./rules.js";

/** The major version that the overlay's positions come from. */
const GUIDE_MAJOR = 1;
const SESSION: NamingRules = { required: true, secret: true };

export interface Parameter {
  readonly field: FieldModel;
  /** The parameter's type as an overlay spells it, such as `string[]`. */
  readonly type: string;
  readonly rules: NamingRules | undefined;
  /** Whether it comes after the parameters that the guide lists. Clients written from the guide omit it. */
  readonly added: boolean;
}

export interface Naming {
  readonly parameters: readonly Parameter[];
  /**
   * Whether this is the operation that the overlay describes: its types fit, or all its parameters are named.
   */
  readonly certain: boolean;
}

function typeLabel(field: FieldModel, service: ServiceModel): string {
  const { type } = field;
  const name = isRef(type) ? service.types[type.id]?.name : type === "anyType" ? type : builtinOf(type);
  return `${name}${isList(field) ? "[]" : ""}`;
}

export const sameType = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const isText = ({ type }: Parameter): boolean => /^(string|normalizedString|token)(\[\])?$/.test(type);

export const isMandatory = (field: FieldModel): boolean => !field.nillable && minOccurs(field) > 0;

function positionsHold(
  found: readonly string[],
  expected: readonly ParameterRules[],
  apiVersion: string,
): boolean {
  if (found.length !== expected.length && parseVersion(apiVersion)?.[0] !== GUIDE_MAJOR) return false;
  return expected.slice(0, found.length).every(({ type }, at) => sameType(type, found[at] as string));
}

export function nameParameters(
  operation: OperationModel,
  service: ServiceModel,
  { parameters: listed, byWireName }: OperationRules,
  apiVersion: string,
): Naming {
  const fields = leavesOf(operation.request.fields);
  const types = fields.map((field) => typeLabel(field, service));
  const fits = !listed || positionsHold(types, listed, apiVersion);
  const parameters = fields.map((field, at): Parameter => {
    const own = entry(byWireName, wireName(field));
    // A name from the guide brings its rules along, wherever the parameter now stands.
    const known = listed?.find(({ name }) => name === own?.name) ?? (fits ? listed?.[at] : undefined);
    const rules = (own || known) && { ...(own?.name === "sessionID" && SESSION), ...known, ...own };
    return {
      field,
      type: types[at] as string,
      rules,
      added: fits && listed !== undefined && at >= listed.length,
    };
  });
  return { parameters, certain: fits || parameters.every(({ rules }) => rules?.name) };
}
