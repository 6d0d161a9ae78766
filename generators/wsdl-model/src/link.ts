import type { ComplexType, Field, Message, Service } from "@ccsg/runtime";
import { compact, type FieldModel, isRef, type MessageModel, mapFields, type ServiceModel } from "./model.js";

export type { ServiceModel };

/** The URL of this package's code, so that a cache of models can tell when the code has changed. @internal */
export const CODE_URL: string | undefined = import.meta.url;

/**
 * Turns a service's model into descriptors that the runtime can call or serve at once, with no code
 * generated. A model without a `path` gets its port's name as the path.
 *
 * @param apiVersion The version to record in the result.
 */
export function link(model: ServiceModel, apiVersion: string): Service {
  const types = new Map<string, ComplexType>();
  const typeAt = (id: string): ComplexType => types.get(id) as ComplexType;
  const linkField = ({ type, ...field }: FieldModel): Field => ({
    ...field,
    type: isRef(type) ? typeAt(type.id) : type,
  });

  for (const [id, { base, fields, subtypes, ...type }] of Object.entries(model.types)) {
    let linked: ReturnType<ComplexType["fields"]> | undefined;
    types.set(
      id,
      compact({
        kind: "complex",
        ...type,
        base: base === undefined ? undefined : () => typeAt(base),
        fields: () => {
          linked ??= mapFields(fields, linkField);
          return linked;
        },
        subtypes: subtypes && (() => subtypes.map(typeAt)),
      }),
    );
  }

  function linkMessage(message: MessageModel): Message {
    const fields = mapFields(message.fields, linkField);
    const headers = message.headers?.map(linkField);
    return compact({
      kind: "complex",
      ...message,
      fields: () => fields,
      headers: headers && (() => headers),
    });
  }

  return compact({
    name: model.name,
    portType: model.portType,
    apiVersion,
    path: model.path ?? `/${encodeURIComponent(model.port)}`,
    doc: model.doc,
    operations: model.operations.map(({ request, reply, faults, ...operation }) =>
      compact({
        ...operation,
        request: linkMessage(request),
        reply: reply && linkMessage(reply),
        faults: faults.map(linkField),
      }),
    ),
  });
}
