import { leavesOf, wireName } from "@ccsg/runtime/toolkit";
import { compact, mapFields, type ServiceModel } from "@ccsg/wsdl-model";

export interface Earlier {
  readonly apiVersion: string;
  readonly services: readonly ServiceModel[];
}

/** Marks the operations and fields that older snapshots lack. `history` is oldest first. */
export function markSince(
  service: ServiceModel,
  apiVersion: string,
  history: readonly Earlier[],
): ServiceModel {
  const past = history.map((each) => each.services.find(({ portType }) => portType === service.portType));
  const since = (lacks: (earlier: ServiceModel | undefined) => boolean): string | undefined => {
    const last = past.findLastIndex(lacks);
    return last < 0 ? undefined : (history[last + 1]?.apiVersion ?? apiVersion);
  };
  const types = Object.entries(service.types).map(([id, type]) => {
    const fields = mapFields(type.fields, (field) => {
      // A type that is new as a whole has no optional fields.
      const lacks = (earlier: ServiceModel | undefined): boolean => {
        const namesakes = Object.values(earlier?.types ?? {}).filter(({ name }) => name === type.name);
        return (
          namesakes.length > 0 &&
          !namesakes.some((old) => leavesOf(old.fields).some((each) => wireName(each) === wireName(field)))
        );
      };
      return compact({ ...field, since: since(lacks) });
    });
    return [id, { ...type, fields }];
  });
  const operations = service.operations.map((operation) =>
    compact({
      ...operation,
      since: since((earlier) => !earlier?.operations.some(({ name }) => name === operation.name)),
    }),
  );
  return { ...service, operations, types: Object.fromEntries(types) };
}
