import { allowedValues, shapeOf } from "@ccsg/runtime/toolkit";
import type { Api } from "../api/catalog.js";
import { findIn } from "../api/target.js";

const IN_THE_GUIDE = ["power on", "power off", "power cycle", "graceful shutdown", "suspend"];

/**
 * Lists the operations that `power()` takes with this API: the programming guide's, and any that the WSDL or
 * an overlay adds.
 *
 * @internal
 */
export function powerOperationsOf({ services }: Api): readonly string[] {
  const request = findIn(services, "node", "setNodePower")?.operation.request;
  const field = request && shapeOf(request).byName.get("powerOperation");
  return (field && allowedValues(field)) ?? IN_THE_GUIDE;
}

const letters = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");

/**
 * Finds the known operation that a status names. The spelling in statuses is not documented, so `POWER_ON`
 * and `On` both count as "power on".
 */
export function recognise(spelling: string | null | undefined, known: readonly string[]): string | undefined {
  const wanted = letters(spelling ?? "");
  const byLastWord = known.filter((name) => letters(name.split(" ").at(-1) ?? "") === wanted);
  return (
    known.find((name) => letters(name) === wanted) ?? (byLastWord.length === 1 ? byLastWord[0] : undefined)
  );
}
