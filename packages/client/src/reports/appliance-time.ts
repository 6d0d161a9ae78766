import type { CallOptions } from "@ccsg/runtime";
import { isBag } from "@ccsg/runtime/toolkit";
import type { NamedCalls } from "../api/named-calls.js";

/**
 * Reads the appliance's clock, which stamps the records of its log. Resolves to `undefined` if the appliance
 * does not tell its time.
 */
export async function applianceTime(
  cc: Pick<NamedCalls, "apiVersion" | "call">,
  options?: CallOptions,
): Promise<Date | undefined> {
  // Without a version, the appliance did not understand `getSystemInfo`, so it is not asked again.
  const info = cc.apiVersion && (await cc.call("system", "getSystemInfo", {}, options));
  return isBag(info) && info.date instanceof Date ? info.date : undefined;
}
