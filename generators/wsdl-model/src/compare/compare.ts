import type { Service } from "@ccsg/runtime";
import { reachableTypes } from "@ccsg/runtime/toolkit";
import { link } from "../link.js";
import type { Model } from "../model.js";
import { change, ServiceComparison } from "./compare-service.js";
import type { Change } from "./rules.js";

function typeNames({ operations }: Service): Set<string> {
  const types = reachableTypes(operations.flatMap(({ request, reply }) => [request, reply]));
  return new Set([...types].flatMap(({ name, anonymous }) => (name && !anonymous ? name : [])));
}

/**
 * Lists the changes between two sets of service descriptors. Services are paired by `name`. Within a service
 * only what is on the wire is compared, so an overlay's names and rules for fields make no difference.
 */
export function compareServices(before: readonly Service[], after: readonly Service[]): Change[] {
  const added = after.filter(({ name }) => !before.some((old) => old.name === name));
  const changes = added.map(({ name, portType }) =>
    change("service-added", name, {}, "is a new service", [], portType),
  );
  for (const old of before) {
    const next = after.find(({ name }) => name === old.name);
    if (!next) {
      const all = old.operations.map(({ name }) => name);
      changes.push(change("service-removed", old.name, {}, "is gone", all, old.portType));
      continue;
    }
    const { changes: found, newTypeNames } = new ServiceComparison(old, next);
    const known = typeNames(old);
    const types = [...typeNames(next)].filter((name) => !known.has(name) && !newTypeNames.has(name));
    changes.push(...found, ...types.map((type) => change("type-added", old.name, { type }, "is a new type")));
  }
  return changes;
}

/**
 * Lists the changes between two models, and says of each whether it breaks clients of the older one. Services
 * are paired by `name`.
 *
 * @example
 * ```ts
 * import { compareModels, formatChanges, type Model } from "@ccsg/wsdl-model";
 *
 * declare const before: Model;
 * declare const after: Model;
 *
 * const changes = compareModels(before, after);
 * console.log(formatChanges(changes, { format: "text", from: "1.1.0", to: "1.2.0" }));
 * if (changes.some(({ level }) => level === "breaking")) process.exitCode = 1;
 * ```
 */
export function compareModels(before: Pick<Model, "services">, after: Pick<Model, "services">): Change[] {
  const linked = ({ services }: Pick<Model, "services">): Service[] =>
    services.map((service) => link(service, ""));
  return compareServices(linked(before), linked(after));
}
