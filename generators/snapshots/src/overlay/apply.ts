import type { AtomicType } from "@ccsg/runtime";
import {
  BUILTINS,
  builtinOf,
  isList,
  leavesOf,
  printable,
  UsageError,
  wireName,
} from "@ccsg/runtime/toolkit";
import {
  compact,
  type FieldModel,
  isRef,
  mapFields,
  type OperationModel,
  type ServiceModel,
} from "@ccsg/wsdl-model";
import { entry, type FieldRules, type Overlay, type ServiceRules } from "./overlay.js";

export interface Application {
  readonly overlay: Overlay;
  readonly apiVersion: string;
  readonly warnings: string[];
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

function withRules(
  field: FieldModel,
  rules: FieldRules | undefined,
  { overlay, apiVersion }: Application,
): FieldModel {
  if (!rules) return field;
  const { doc = field.doc, required, secret, mayBeAbsent, example } = rules;
  const accepts = narrowed(field, rules, overlay);
  return compact({
    ...field,
    doc,
    required,
    secret,
    mayBeAbsent,
    accepts,
    example: example?.replace("{apiVersion}", apiVersion),
  });
}

function typeLabel(field: FieldModel, service: ServiceModel): string {
  const { type } = field;
  const name = isRef(type) ? service.types[type.id]?.name : type === "anyType" ? type : builtinOf(type);
  return `${name}${isList(field) ? "[]" : ""}`;
}

function nameOperation(
  operation: OperationModel,
  service: ServiceModel,
  rules: ServiceRules,
  application: Application,
): OperationModel {
  const own = entry(rules.operations, operation.name);
  const label = printable(`${service.name}.${operation.name}`);
  if (!own) {
    if (rules.operations)
      application.warnings.push(
        `${label} is not in the overlay: it keeps its wire names and counts as a write.`,
      );
    return operation;
  }
  const { parameters, result } = own;
  const { request, reply } = operation;
  const found = leavesOf(request.fields)
    .map((field) => typeLabel(field, service))
    .join(", ");
  const expected = parameters?.map(({ type }) => type).join(", ") ?? found;
  const fits = found === expected;
  if (!fits) {
    application.warnings.push(
      `${label} takes (${printable(found)}) where the overlay expects (${expected}): it keeps its wire names and counts as a write.`,
    );
  }
  // With positions in doubt, any string might be the password.
  const suspect = !fits && parameters?.some(({ secret }) => secret);
  let position = 0;
  const fields = mapFields(request.fields, (field) => {
    const parameter = fits ? parameters?.[position++] : undefined;
    if (parameter)
      return withRules({ ...field, name: parameter.name, wireName: wireName(field) }, parameter, application);
    return suspect && field.type === "string" ? { ...field, secret: true } : field;
  });
  const resultRules = reply?.fields.length === 1 ? result : undefined;
  return compact({
    ...operation,
    doc: own.doc ?? operation.doc,
    effect: (fits && own.effect) || "write",
    request: { ...request, fields },
    reply: reply && {
      ...reply,
      fields: mapFields(reply.fields, (field) => withRules(field, resultRules, application)),
    },
  });
}

/** Adds names, docs and rules. Namespaces, wire names, order and types stay as the WSDL has them. */
export function applyOverlay(
  service: ServiceModel,
  rules: ServiceRules,
  application: Application,
): ServiceModel {
  const types = Object.entries(service.types).map(([id, type]) => {
    const own = entry(rules.types, type.name);
    const fields = mapFields(type.fields, (field) =>
      withRules(field, entry(own?.fields, field.name), application),
    );
    return [id, compact({ ...type, doc: own?.doc ?? type.doc, fields })];
  });
  return compact({
    ...service,
    doc: rules.doc ?? service.doc,
    types: Object.fromEntries(types),
    operations: service.operations
      .filter(({ name }) => !rules.unsupported?.includes(name))
      .map((operation) => nameOperation(operation, service, rules, application)),
  });
}
