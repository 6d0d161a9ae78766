import { isBag } from "@ccsg/runtime/toolkit";
import { misfitsOf } from "./api/fit.js";
import { labelOf, sessionParameterOf, type Target, takesSession } from "./api/target.js";
import { sendPlainCall } from "./power/plain-call.js";
import type { PowerContext } from "./power/power.js";
import type { OpenReports } from "./reports/open-reports.js";
import type { Caller } from "./session/caller.js";
import type { AnyCallOptions } from "./session/sender.js";
import type { Lease } from "./session/session.js";

export type Router = (target: Target, input: unknown, options: AnyCallOptions) => Promise<unknown>;

/**
 * Makes the function that decides how each service call is sent. A call that leaves a power job or a report
 * on its session gets a lease on that session, which lasts until the job is over or the report is deleted.
 */
export function createRouter(caller: Caller, power: PowerContext, reports: OpenReports): Router {
  const owners = new Map<unknown, Lease>();
  return async (target, input, options) => {
    const label = labelOf(target);
    if (label === "auth.signOn" || !isBag(input)) return caller.callUnmanaged(target, input, options);
    const isFilledIn = takesSession(target) && input[sessionParameterOf(target)] === undefined;
    const lent = isFilledIn ? undefined : caller.sessions.within(input);
    if (label === "node.setNodePower" && (isFilledIn || lent))
      return sendPlainCall(power, target, input, options, lent);
    if (!isFilledIn && takesSession(target)) return caller.callUnmanaged(target, input, options);
    if (!isFilledIn) return caller.call(target, input, options);
    if (label === "logging.runReport" && misfitsOf("reports", caller.catalog.api.services).length === 0) {
      const { data, lease } = await reports.run(input, options);
      if (lease) owners.set(data?.reportID, lease);
      return data;
    }
    const owner = owners.get(input.reportID);
    if (owner && label === "logging.getReportRecords") return reports.read(owner, input, options);
    if (owner && label === "logging.deleteReport") {
      owners.delete(input.reportID);
      return reports.delete(owner, input, options);
    }
    return caller.call(target, input, options);
  };
}
