import type { Operation } from "@ccsg/runtime";
import { type Bag, shapeOf } from "@ccsg/runtime/toolkit";
import { entry, loadOverlay } from "@ccsg/snapshots";

/** Gives an input under the guide's parameter names, or nothing if it cannot be understood. */
export type GuideInput = (operation: Operation, input: Bag) => Bag | undefined;

/**
 * Makes the function that puts an input under the guide's parameter names. The behaviours know only those
 * names, whatever parameters an appliance adds and whatever an owner's overlay calls them.
 */
export function createGuideInput(): GuideInput {
  const services = Object.values(loadOverlay().services);
  return ({ name, request }, input) => {
    const listed = services.map(({ operations }) => entry(operations, name)).find(Boolean)?.parameters ?? [];
    const { fields, byName } = shapeOf(request);
    const inPlace = listed.every((each, at) => !byName.has(each.name) || fields[at]?.name === each.name);
    const understood = { ...input };
    for (const [at, parameter] of listed.entries()) {
      if (byName.has(parameter.name)) continue;
      const field = fields[at];
      // A field without a `wireName` was not named by an overlay, so its position cannot be trusted.
      if (inPlace && field?.wireName !== undefined) understood[parameter.name] = input[field.name];
      else if (parameter.required || !fields.some(({ wireName }) => wireName)) return undefined;
    }
    return understood;
  };
}
