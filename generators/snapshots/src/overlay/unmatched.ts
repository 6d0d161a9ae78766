import { leavesOf, printable } from "@ccsg/runtime/toolkit";
import type { ServiceModel } from "@ccsg/wsdl-model";
import { type Overlay, rulesFor, type ServiceRules } from "./overlay.js";

function unmatchedIn(
  { operations = {}, unsupported = [], types = {} }: ServiceRules,
  model: ServiceModel,
): string[] {
  const ofOperations = [...Object.keys(operations), ...unsupported].filter(
    (name) => !model.operations.some((each) => each.name === name),
  );
  const ofTypes = Object.entries(types).flatMap(([name, { fields = {} }]) => {
    const namesakes = Object.values(model.types).filter((type) => type.name === name);
    if (namesakes.length === 0) return [name];
    const known = namesakes.flatMap((type) => leavesOf(type.fields)).map((field) => field.name);
    return Object.keys(fields).flatMap((field) => (known.includes(field) ? [] : `${name}.${field}`));
  });
  return [...ofOperations, ...ofTypes];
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
