import { compareVersions, leavesOf, wireName } from "@ccsg/runtime/toolkit";
import { compact, mapFields, type ServiceModel } from "@ccsg/wsdl-model";
import { entry, entryInAnyCase, type ServiceRules } from "./rules.js";

export interface Earlier {
  readonly apiVersion: string;
  readonly services: readonly ServiceModel[];
}

/** Whether an earlier service has an operation or a field. It is `undefined` if the service cannot tell. */
type Has = (service: ServiceModel | undefined) => boolean | undefined;

/**
 * Sets `since` on the operations and fields that older appliances lack. It goes by the guide's change log and
 * by `history`, which has the earlier captures, oldest first. Reconstructions are not in it, because what one
 * lacks may only be a gap in our guess.
 */
export function markSince(
  service: ServiceModel,
  rules: ServiceRules,
  apiVersion: string,
  history: readonly Earlier[],
): ServiceModel {
  const past = history.map((each) => each.services.find(({ portType }) => portType === service.portType));
  const since = (has: Has, stated: string | undefined): string | undefined => {
    const lastWithout = past.findLastIndex((each) => has(each) === false);
    const firstWith =
      history[past.findIndex((each, at) => at > lastWithout && has(each))]?.apiVersion ?? apiVersion;
    const without = history[lastWithout]?.apiVersion;
    const borneOut =
      stated && compareVersions(stated, firstWith) <= 0 && (!without || compareVersions(without, stated) < 0);
    return borneOut ? stated : without && (history[lastWithout + 1]?.apiVersion ?? apiVersion);
  };
  const types = Object.entries(service.types).map(([id, type]) => {
    const stated = entryInAnyCase(rules.types, type.name)?.fields;
    const fields = mapFields(type.fields, (field) => {
      const has: Has = (earlier) => {
        const namesakes = Object.values(earlier?.types ?? {}).filter(({ name }) => name === type.name);
        // If the whole type is new, its fields are not marked, as that would make them optional.
        if (namesakes.length === 0) return undefined;
        return namesakes.some((old) =>
          leavesOf(old.fields).some((each) => wireName(each) === wireName(field)),
        );
      };
      return compact({ ...field, since: since(has, entryInAnyCase(stated, field.name)?.since) });
    });
    return [id, { ...type, fields }];
  });
  const operations = service.operations.map((operation) => {
    const has: Has = (earlier) => earlier?.operations.some(({ name }) => name === operation.name) ?? false;
    return compact({ ...operation, since: since(has, entry(rules.operations, operation.name)?.since) });
  });
  return { ...service, operations, types: Object.fromEntries(types) };
}
