// What the client's own calls need of a WSDL, so that a misfit is named before anything is sent.

import type { Field, Service } from "@ccsg/runtime";
import { isComplex, isOptional, resultField, shapeOf } from "@ccsg/runtime/toolkit";
import { findIn, labelOf, type Target } from "./target.js";

export type Feature = "power" | "reports" | "users";

export interface Misfit {
  readonly service: string;
  readonly operation: string;
  readonly message: string;
  /** The field that a result lacks, if that is the trouble. */
  readonly lacking?: { readonly type: string; readonly name: string };
}

interface Need {
  readonly feature: Feature;
  readonly parameters: readonly string[];
  /** Parameters that the client fills if the WSDL has them. */
  readonly fills?: readonly string[];
  /** Paths from the result. */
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

/** Why the client cannot make its own use of an operation, if it cannot. */
export function misfitOf(target: Target): Misfit | undefined {
  const need = NEEDS[labelOf(target)];
  const trouble = need && troubleWith(target, need);
  if (!trouble) return undefined;
  const message = `${labelOf(target)} ${trouble.message}.`;
  return { service: target.service.name, operation: target.operation.name, ...trouble, message };
}

/** The operations that a feature calls, such as `node.getNodePower`. */
export const operationsOf = (feature: Feature): string[] =>
  Object.keys(NEEDS).filter((label) => NEEDS[label]?.feature === feature);

/** What keeps a feature from working with these services. */
export function misfitsOf(feature: Feature, services: readonly Service[]): Misfit[] {
  return operationsOf(feature).flatMap((label) => {
    const [service, operation] = label.split(".") as [string, string];
    const target = findIn(services, service, operation);
    return target
      ? (misfitOf(target) ?? [])
      : { service, operation, message: `${label} is not in the WSDL.` };
  });
}
