import { leavesOf, printable } from "@ccsg/runtime/toolkit";
import {
  compact,
  type FieldModel,
  mapFields,
  type OperationModel,
  type ServiceModel,
  type TypeModel,
} from "@ccsg/wsdl-model";
import { type FieldContext, requireDistinct, withRules } from "./field-rules.js";
import { guideRules } from "./guide.js";
import { isMandatory, isText, nameParameters, type Parameter } from "./parameters.js";
import { entry, entryInAnyCase, keyInAnyCase, rulesFor, type ServiceRules, serviceKey } from "./rules.js";
import { suggestNames, type Unnamed } from "./stub.js";

export interface Application extends FieldContext {
  /** Whether the WSDL is a CC-SG's, which only numbers its parameters. Other people's WSDL names them. */
  readonly fromAppliance: boolean;
  readonly warnings: string[];
  readonly unnamed: Unnamed[];
  /** A warning for each overlay entry that is ignored. */
  readonly overruled: string[];
}

function namedField(parameter: Parameter, maySecretBeUnnamed: boolean, application: Application): FieldModel {
  const { field, rules, added } = parameter;
  // A text parameter without a name may be a password, so it counts as a secret.
  const secret = rules?.secret ?? (maySecretBeUnnamed && !rules?.name && isText(parameter));
  const named = withRules(field, rules || secret ? { ...rules, secret } : undefined, application);
  const optional = rules?.mayBeAbsent ?? (added && !rules?.required);
  return optional && isMandatory(field) ? { ...named, minOccurs: 0 } : named;
}

function nameOperation(
  operation: OperationModel,
  service: ServiceModel,
  rules: ServiceRules,
  application: Application,
): OperationModel {
  const own = entry(rules.operations, operation.name);
  const label = printable(`${service.name}.${operation.name}`);
  const { parameters, certain } = nameParameters(operation, service, own ?? {}, application.apiVersion);
  const typesOf = (all: readonly { type: string }[] = []): string =>
    printable(all.map(({ type }) => type).join(", "));
  if (!own && rules.operations) {
    application.warnings.push(
      `${label} is not in the overlay: it keeps its wire names and counts as a write.`,
    );
  } else if (!certain) {
    application.warnings.push(
      `${label} takes (${typesOf(parameters)}) where the overlay expects (${typesOf(own?.parameters)}): it keeps its wire names and counts as a write.`,
    );
  }
  if (application.fromAppliance && parameters.some((each) => !each.rules?.name)) {
    application.unnamed.push({
      label,
      service: serviceKey(application.overlay, service),
      operation: operation.name,
      parameters: suggestNames(parameters, own?.parameters),
    });
  }

  // An overlay may not turn one of the guide's writes into a read: a read is resent when its reply is lost.
  const isWrite = guideRules(service.name, operation.name, application.fromAppliance)?.effect === "write";
  if (isWrite && own?.effect === "read")
    application.overruled.push(
      `An overlay calls ${label} a read. It stays a write, and is never sent twice.`,
    );

  const { request, reply } = operation;
  const suspect =
    application.fromAppliance || (!certain && own?.parameters?.some(({ secret }) => secret) === true);
  let position = 0;
  const fields = mapFields(request.fields, () =>
    namedField(parameters[position++] as Parameter, suspect, application),
  );
  requireDistinct(label, leavesOf(request.fields), leavesOf(fields));
  const resultRules = reply?.fields.length === 1 ? own?.result : undefined;
  return compact({
    ...operation,
    doc: own?.doc ?? operation.doc,
    effect: (certain && !isWrite && own?.effect) || "write",
    request: { ...request, fields },
    reply: reply && {
      ...reply,
      fields: mapFields(reply.fields, (field) => withRules(field, resultRules, application)),
    },
  });
}

/**
 * Applies the overlay to a type. A field whose name differs from the overlay's only by case takes the
 * overlay's spelling, so that programs need to know only one.
 */
function nameType(type: TypeModel, { types }: ServiceRules, application: Application): TypeModel {
  const own = entryInAnyCase(types, type.name);
  if (!own) return type;
  const before = leavesOf(type.fields);
  const fields = mapFields(type.fields, (field) => {
    const key = keyInAnyCase(own.fields, field.name);
    const takenByAnother = key !== field.name && before.some(({ name }) => name === key);
    if (key === undefined || takenByAnother) return field;
    const { name = key, ...rules } = entry(own.fields, key) ?? {};
    const renamed = name !== field.name && { ...entry(own.fields, name), name };
    return withRules(field, { ...renamed, ...rules }, application);
  });
  requireDistinct(printable(type.name), before, leavesOf(fields));
  return compact({ ...type, doc: own.doc ?? type.doc, fields });
}

/** Adds names, docs and rules. Namespaces, wire names, order and types stay as the WSDL has them. */
export function applyOverlay(service: ServiceModel, application: Application): ServiceModel {
  const rules = rulesFor(application.overlay, service) ?? {};
  const types = Object.entries(service.types).map(([id, type]) => [id, nameType(type, rules, application)]);
  return compact({
    ...service,
    doc: rules.doc ?? service.doc,
    types: Object.fromEntries(types),
    operations: service.operations
      .filter(({ name }) => !rules.unsupported?.includes(name))
      .map((operation) => nameOperation(operation, service, rules, application)),
  });
}
