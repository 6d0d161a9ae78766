import { CcsgError } from "@ccsg/runtime";
import { type Bag, describeIssues, shapeOf, validate } from "@ccsg/runtime/toolkit";
import type { Catalog } from "../api/catalog.js";
import { NAMES } from "./result.js";

/** The options that go into `setNodePower`. */
export interface RequestOptions {
  /**
   * The reason for the job, which goes into the appliance's log. It is needed if the user's group has node
   * auditing.
   */
  readonly reasonForAccess?: string | undefined;
  /**
   * The seconds between one interface and the next, for `power on` and `power off`. The default is sent as 0
   * and not as nil, because a public client for real appliances sends 0.
   * @defaultValue 0
   */
  readonly sequenceInterval?: number | undefined;
  /** Switches only these interfaces. By default, all of the node's power interfaces are switched. */
  readonly interfaceIDs?: readonly string[] | undefined;
}

/**
 * Builds the input of `setNodePower`, and throws if it could not be sent. `planPower` uses this to check a
 * job in advance.
 */
export function requestFor(
  catalog: Catalog,
  nodeName: string,
  operation: string,
  options: RequestOptions,
): Bag {
  const { request } = catalog.target("node", "setNodePower").operation;
  catalog.require("power");
  // Intel's public client, mfd-powermanagement, sends 0 to real appliances. No known client sends nil.
  const interval = shapeOf(request).byName.has("sequenceInterval") ? 0 : undefined;
  const input = Object.fromEntries(
    Object.entries({
      nodeName,
      powerOperation: operation,
      powerInterfaceID: options.interfaceIDs ?? ["any"],
      reasonForAccess: options.reasonForAccess,
      sequenceInterval: options.sequenceInterval ?? interval,
    }).filter(([, value]) => value !== undefined),
  );
  const issues = validate(request, { ...input, sessionID: "any" }, "input");
  if (issues.length === 0) return input;
  const message = `node.setNodePower: Nothing was sent, as the input is not valid. ${describeIssues(issues)}`;
  throw new CcsgError("validation", message, { ...NAMES, issues });
}
