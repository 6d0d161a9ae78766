import type { SetNodePowerRequest } from "@ccsg/node";
import { isBag } from "@ccsg/runtime/toolkit";
import { type Feature, misfitsOf } from "./api/fit.js";
import { labelOf, sessionParameterOf, type Target, takesSession } from "./api/target.js";
import type { Power } from "./power/power.js";
import type { OpenReports } from "./reports/open-reports.js";
import type { Caller } from "./session/caller.js";
import type { AnyCallOptions } from "./session/sender.js";
import type { Session } from "./session/session.js";

export type Route = (target: Target, input: unknown, options: AnyCallOptions) => Promise<unknown>;

/** Sends a service method's call on its way. Those that leave state on a session get that session held. */
export function createRouter(caller: Caller, power: Power, reports: OpenReports): Route {
  const owners = new Map<unknown, Session>();
  const fits = (feature: Feature): boolean => misfitsOf(feature, caller.catalog.api.services).length === 0;
  return async (target, input, options) => {
    const label = labelOf(target);
    if (
      label === "auth.signOn" ||
      !isBag(input) ||
      (takesSession(target) && input[sessionParameterOf(target)] !== undefined)
    ) {
      return caller.callUnmanaged(target, input, options);
    }
    if (!takesSession(target)) return caller.call(target, input, options);
    if (label === "node.setNodePower" && fits("power"))
      return power.startOnly(input as unknown as SetNodePowerRequest, options);
    if (label === "logging.runReport" && fits("reports")) {
      const { data, session } = await reports.run(input, options);
      if (data?.reportID) owners.set(data.reportID, session);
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
