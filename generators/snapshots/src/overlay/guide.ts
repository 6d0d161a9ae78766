// Holds a user's overlay against the guide: a write has to stay a write, and a moved parameter is reported.

import type { Operation } from "@ccsg/runtime";
import { printable, shapeOf, wireName } from "@ccsg/runtime/toolkit";
import { bundledOverlay } from "./overlay.js";
import { entry, type OperationRules } from "./rules.js";

/**
 * The bundled overlay's rules for an operation. On an appliance, the operation is found by its name alone,
 * because a user's overlay can give a service any key and any short name.
 */
export function guideRules(
  service: string,
  operation: string,
  fromAppliance: boolean,
): OperationRules | undefined {
  return Object.values(bundledOverlay().services)
    .filter((rules) => fromAppliance || rules.package === service)
    .map(({ operations }) => entry(operations, operation))
    .find(Boolean);
}

/** A warning if any of the guide's names stands at another position than in the guide. */
export function movedIn(
  label: string,
  { request }: Operation,
  guide: OperationRules | undefined,
): string | undefined {
  const moved = shapeOf(request).fields.filter(({ name, wireName }, at) => {
    const position = guide?.parameters?.findIndex((each) => each.name === name) ?? -1;
    return wireName !== undefined && position >= 0 && position !== at;
  });
  if (moved.length === 0) return undefined;
  const places = moved.map((field) => `${field.name} is sent as ${wireName(field)}`).join(", ");
  return printable(
    `An overlay has moved parameters of ${label}: ${places}. Check that it was written for this appliance.`,
  );
}
