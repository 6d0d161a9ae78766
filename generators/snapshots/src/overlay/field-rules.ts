import type { AtomicType } from "@ccsg/runtime";
import { BUILTINS, UsageError, wireName } from "@ccsg/runtime/toolkit";
import { compact, type FieldModel } from "@ccsg/wsdl-model";
import { entry, type FieldRules, type NamingRules, type Overlay } from "./rules.js";

export interface FieldContext {
  readonly overlay: Overlay;
  readonly apiVersion: string;
}

function narrowed(
  { type }: FieldModel,
  { values, min, max }: FieldRules,
  { valueSets }: Overlay,
): AtomicType | undefined {
  const enumeration = values === undefined ? undefined : entry(valueSets, values);
  if (values !== undefined && !enumeration)
    throw new UsageError(`The overlay names the value set "${values}" but does not define it.`);
  // Where the WSDL has restrictions of its own, they win.
  if (typeof type !== "string" || type === "anyType") return undefined;
  const { js, range } = BUILTINS[type];
  if (enumeration && js === "string")
    return { kind: "atomic", name: values, builtin: type, facets: { enumeration } };
  if (!range || (min ?? max) === undefined) return undefined;
  return {
    kind: "atomic",
    builtin: type,
    facets: compact({ minInclusive: min?.toString(), maxInclusive: max?.toString() }),
  };
}

export function withRules(
  field: FieldModel,
  rules: NamingRules | undefined,
  { overlay, apiVersion }: FieldContext,
): FieldModel {
  if (!rules) return field;
  const { name, doc = field.doc, required, secret, mayBeAbsent, example } = rules;
  return compact({
    ...field,
    ...(name === undefined ? {} : { name, wireName: wireName(field) }),
    doc,
    required,
    secret,
    mayBeAbsent,
    accepts: narrowed(field, rules, overlay),
    example: example?.replace("{apiVersion}", apiVersion),
  });
}

/** Throws if the overlay gives two fields the same name, which would silently lose a value. */
export function requireDistinct(
  owner: string,
  before: readonly FieldModel[],
  after: readonly FieldModel[],
): void {
  const formerNames = new Map<string, string | undefined>();
  for (const [at, { name }] of after.entries()) {
    const former = before[at]?.name;
    if ((formerNames.get(name) ?? former) !== former)
      throw new UsageError(
        `The overlay gives the name ${name} to both ${formerNames.get(name)} and ${former} of ${owner}. Rename one.`,
      );
    formerNames.set(name, former);
  }
}
