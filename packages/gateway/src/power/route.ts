// Describes the request and the reply of POST /v1/power.

import { DEFAULT_POWER_TIMEOUT_MS } from "@ccsg/client";
import type { ComplexType, Field, Operation } from "@ccsg/runtime";
import type { Route } from "@ccsg/runtime/openapi";
import { resultField, shapeOf } from "@ccsg/runtime/toolkit";

const LIST = { minOccurs: 0, maxOccurs: "unbounded" } as const;

const TIMEOUT: Field = {
  name: "timeoutMs",
  type: { kind: "atomic", builtin: "int", facets: { minInclusive: "1", maxInclusive: "3600000" } },
  minOccurs: 0,
  example: `${DEFAULT_POWER_TIMEOUT_MS}`,
  doc: `How long to wait, for earlier jobs too. The default is ${DEFAULT_POWER_TIMEOUT_MS}.`,
};

const PROGRESS: ComplexType = {
  kind: "complex",
  name: "InterfaceProgress",
  fields: () => [
    { name: "interfaceID", type: "string" },
    { name: "state", type: "string", example: "succeeded" },
  ],
};

/** Builds the route from the appliance's own operations, so that it has their docs and allowed values. */
export function powerRoute(setNodePower: Operation, getNodePower: Operation): Route {
  const from = (type: ComplexType, name: string, changes?: Partial<Field>): Field[] => {
    const field = shapeOf(type).byName.get(name);
    return field ? [{ ...field, ...changes }] : [];
  };
  const { request } = setNodePower;
  const inputs = [
    ...from(request, "nodeName"),
    ...from(request, "powerOperation", { name: "operation" }),
    ...from(request, "powerInterfaceID", {
      name: "interfaceIDs",
      required: false,
      minOccurs: 0,
      doc: "By default, all of the node's power interfaces.",
    }),
    ...from(request, "sequenceInterval", { minOccurs: 0 }),
    ...from(request, "reasonForAccess"),
    TIMEOUT,
  ];
  const outputs: Field[] = [
    ...from(request, "nodeName", { nillable: false }),
    { name: "outcome", type: { kind: "atomic", builtin: "string", facets: { enumeration: ["succeeded"] } } },
    { name: "interfaces", type: PROGRESS, ...LIST },
    ...from(resultField(getNodePower)?.type as ComplexType, "powerInterfaceStatus", { name: "statuses" }),
  ];
  const operation: Operation = {
    name: "power",
    doc: "Runs a power job to its outcome. A job that has been sent goes on if the caller hangs up, and an identical request joins it.\n\nOnly a job that succeeded on every interface is a 200. Any other has `outcome` and `interfaces` in its problem.",
    effect: "write",
    request: { kind: "complex", fields: () => inputs },
    reply: { kind: "complex", fields: () => outputs },
    faults: [],
  };
  return { path: "/v1/power", group: "gateway", operation };
}
