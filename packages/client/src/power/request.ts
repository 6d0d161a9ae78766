import { CcsgError } from "@ccsg/runtime";
import { type Bag, describeIssues, shapeOf, validate } from "@ccsg/runtime/toolkit";
import type { Catalog } from "../api/catalog.js";
import { NAMES } from "./result.js";

/** The options that go into `setNodePower`. */
export interface RequestOptions {
  readonly reasonForAccess?: string | undefined;
  /** Seconds between interfaces, for `power on` and `power off`. @defaultValue 0 */
  readonly sequenceInterval?: number | undefined;
  /** By default, all of the node's power interfaces. */
  readonly interfaceIDs?: readonly string[] | undefined;
}

/** The input of `setNodePower`. It throws what would keep the job from being sent, for a plan too. */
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
