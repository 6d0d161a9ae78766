import { leavesOf, printable, wireName } from "@ccsg/runtime/toolkit";
import type { ServiceModel } from "@ccsg/wsdl-model";
import { entry, type Overlay, rulesFor, type ServiceRules } from "./rules.js";

function unmatchedIn(
  { operations = {}, unsupported = [], types = {} }: ServiceRules,
  model: ServiceModel,
): string[] {
  const ofOperations = [...Object.keys(operations), ...unsupported].filter(
    (name) => !model.operations.some((each) => each.name === name),
  );
  const ofParameters = model.operations.flatMap(({ name, request }) => {
    const known = leavesOf(request.fields).map(wireName);
    return Object.keys(entry(operations, name)?.byWireName ?? {}).flatMap((each) =>
      known.includes(each) ? [] : `${name}.${each}`,
    );
  });
  const ofTypes = Object.entries(types).flatMap(([name, { fields = {} }]) => {
    const namesakes = Object.values(model.types).filter(
      (type) => type.name.toLowerCase() === name.toLowerCase(),
    );
    if (namesakes.length === 0) return [name];
    const known = namesakes.flatMap((type) => leavesOf(type.fields)).map((field) => field.name.toLowerCase());
    return Object.keys(fields).flatMap((field) =>
      known.includes(field.toLowerCase()) ? [] : `${name}.${field}`,
    );
  });
  return [...ofOperations, ...ofParameters, ...ofTypes];
}

/** Warnings for the names in a user's overlay that the WSDL lacks, which are most often typing mistakes. */
export function unmatchedNames(file: string, overlay: Overlay, models: readonly ServiceModel[]): string[] {
  return Object.entries(overlay.services)
    .flatMap(([service, rules]) => {
      const model = models.find((each) => rulesFor(overlay, each) === rules);
      return model ? unmatchedIn(rules, model).map((name) => `${service}.${name}`) : [service];
    })
    .map((name) => printable(`${file}: ${name} is not in the WSDL, so that entry has no effect.`));
}
