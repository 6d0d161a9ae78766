import type { CallOptions } from "@ccsg/runtime";
import { isBag } from "@ccsg/runtime/toolkit";
import type { NamedCalls } from "../api/named-calls.js";

/** The appliance's own time, which stamps its log. Undefined if it does not tell. */
export async function applianceTime(
  cc: Pick<NamedCalls, "apiVersion" | "call">,
  options?: CallOptions,
): Promise<Date | undefined> {
  // The version is known only where this call is understood.
  const info = cc.apiVersion && (await cc.call("system", "getSystemInfo", {}, options));
  return isBag(info) && info.date instanceof Date ? info.date : undefined;
}
