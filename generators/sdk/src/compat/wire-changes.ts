import type { ApiSet } from "@ccsg/snapshots";
import { type Change, compareServices } from "@ccsg/wsdl-model";

/**
 * Compares two WSDLs. A change is lowered to `info` if it reaches only operations that the overlay
 * marks as unsupported, because those are left out of every client.
 */
export function wireChanges(before: ApiSet | undefined, after: ApiSet): Change[] {
  return compareServices(before?.wireServices ?? [], after.wireServices).map((each) =>
    each.operations.length > 0 &&
    each.operations.every((name) => before?.unsupported.includes(`${each.service}.${name}`))
      ? { ...each, level: "info", impact: "none" }
      : each,
  );
}
