// Checks a WSDL against what the client's own calls need, so that a problem is reported before any is sent.

import type { Field, Service } from "@ccsg/runtime";
import { isComplex, isOptional, resultField, shapeOf } from "@ccsg/runtime/toolkit";
import { findIn, labelOf, type Target } from "./target.js";

/**
 * A part of the client that builds its own calls, and so needs operations, parameters and result fields to
 * have the programming guide's names.
 */
export type Feature = "power" | "reports" | "users";

/** A reason why a {@link Feature} cannot use one operation of a WSDL. */
export interface Misfit {
  readonly service: string;
  readonly operation: string;
  /** A sentence that names the operation and says what is wrong with it. */
  readonly message: string;
  /** The missing field and the type that should have it, if the problem is in the operation's result. */
  readonly lacking?: { readonly type: string; readonly name: string };
}

interface Need {
  readonly feature: Feature;
  readonly parameters: readonly string[];
  /** Parameters that the client fills if the WSDL has them. */
  readonly fills?: readonly string[];
  /** The fields that the client reads, as dotted paths from the result. */
  readonly reads?: readonly string[];
}

const NEEDS: Readonly<Record<string, Need>> = {
  "node.getNodePower": {
    feature: "power",
    parameters: ["sessionID", "nodeName"],
    reads: ["availabilityAndStatus.interfaceID", "inProgress", "successful"].map(
      (path) => `powerInterfaceStatus.${path}`,
    ),
  },
  "node.setNodePower": {
    feature: "power",
    parameters: ["sessionID", "nodeName", "powerInterfaceID", "powerOperation"],
    fills: ["sequenceInterval"],
  },
  "logging.runReport": {
    feature: "reports",
    parameters: ["sessionID", "numberOfRecordsToGet"],
    reads: ["reportID", "totalNumberOfRecords", "records"],
  },
  "logging.getReportRecords": {
    feature: "reports",
    parameters: ["sessionID", "reportID", "startingAtRecord", "numberOfRecords"],
  },
  "logging.deleteReport": { feature: "reports", parameters: ["sessionID", "reportID"] },
  "user.getAllUsers": { feature: "users", parameters: ["sessionID"], reads: ["name"] },
  "user.addUser": { feature: "users", parameters: ["sessionID", "user"] },
};

function lackingAlong(start: Field | undefined, path: string): Misfit["lacking"] {
  let field = start;
  for (const name of path.split(".")) {
    const type = field && isComplex(field.type) ? field.type : undefined;
    field = type && shapeOf(type).byName.get(name);
    if (!field) return { type: type?.name ?? "its result", name };
  }
  return undefined;
}

function troubleWith(
  { operation }: Target,
  { parameters, fills = [], reads = [] }: Need,
): Pick<Misfit, "message" | "lacking"> | undefined {
  const { byName, fields } = shapeOf(operation.request);
  const unnamed = parameters.filter((name) => !byName.has(name));
  if (unnamed.length > 0) return { message: `has no parameter named ${unnamed.join(", ")}` };
  const demanded = fields.find(
    (field) => ![...parameters, ...fills].includes(field.name) && !isOptional(field, "input"),
  );
  if (demanded) return { message: `demands ${demanded.name}, for which the client has no value` };
  const lacking = reads.map((path) => lackingAlong(resultField(operation), path)).find(Boolean);
  return lacking && { message: `has no field ${lacking.name} in ${lacking.type}`, lacking };
}

/** Says why the client cannot build its own calls to an operation. Returns `undefined` if it can. */
export function misfitOf(target: Target): Misfit | undefined {
  const need = NEEDS[labelOf(target)];
  const trouble = need && troubleWith(target, need);
  if (!trouble) return undefined;
  const message = `${labelOf(target)} ${trouble.message}.`;
  return { service: target.service.name, operation: target.operation.name, ...trouble, message };
}

/**
 * Lists the operations that a feature calls, such as `node.getNodePower`.
 *
 * @internal
 */
export const operationsOf = (feature: Feature): string[] =>
  Object.keys(NEEDS).filter((label) => NEEDS[label]?.feature === feature);

/**
 * Lists the reasons why a feature cannot work with these services, as in
 * `misfitsOf("power", cc.api.services)`. The list is empty if it can work.
 *
 * An operation may be missing, lack a parameter or result field with the programming guide's name, or require
 * a parameter that the client has no value for. An overlay can supply missing names. Each feature makes this
 * check first, and fails with kind `unsupported` without sending anything.
 */
export function misfitsOf(feature: Feature, services: readonly Service[]): Misfit[] {
  return operationsOf(feature).flatMap((label) => {
    const [service, operation] = label.split(".") as [string, string];
    const target = findIn(services, service, operation);
    return target
      ? (misfitOf(target) ?? [])
      : { service, operation, message: `${label} is not in the WSDL.` };
  });
}
