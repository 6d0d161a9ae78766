// POST /v1/power

import { type Client, DEFAULT_POWER_TIMEOUT_MS, type PowerOptions } from "@ccsg/client";
import type { ComplexType, Field, Operation } from "@ccsg/runtime";
import type { Route } from "@ccsg/runtime/openapi";
import { resultField, shapeOf } from "@ccsg/runtime/toolkit";
import { failureOfCall, Problem } from "../problem.js";
import type { Turns } from "../turns.js";
import { type Exchange, inputOf, jsonResponse } from "./exchange.js";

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

interface Job extends PowerOptions {
  readonly nodeName: string;
  readonly operation: Parameters<Client["power"]>[1];
}

/** Made from the appliance's own operations, so that it has their docs and allowed values. */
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
    doc: "Runs a power job to its outcome. It goes on if the caller hangs up.\n\nOnly a job that succeeded on every interface is a 200. Any other has `outcome` and `interfaces` in its problem.",
    effect: "write",
    request: { kind: "complex", fields: () => inputs },
    reply: { kind: "complex", fields: () => outputs },
    faults: [],
  };
  return { path: "/v1/power", group: "gateway", operation };
}

/** `turns` is shared by all users, whose clients could not tell each other's jobs on a node apart. */
export async function power({ route, user, json }: Exchange, turns: Turns): Promise<Response> {
  const given = Object.entries(inputOf(route.operation.request, json)).filter(([, value]) => value !== null);
  const {
    nodeName,
    operation,
    timeoutMs = DEFAULT_POWER_TIMEOUT_MS,
    ...options
  } = Object.fromEntries(given) as unknown as Job;
  const [since, late] = [Date.now(), AbortSignal.timeout(timeoutMs)];
  let hadTurn = false;
  const start = (): ReturnType<Client["tryPower"]> => {
    hadTurn = true;
    return user.cc.tryPower(nodeName, operation, {
      ...options,
      timeoutMs: Math.max(1, since + timeoutMs - Date.now()),
    });
  };
  const { error, ...result } = await turns.run(nodeName, start, late).catch((cause: unknown) => {
    if (hadTurn) throw cause;
    throw new Problem(504, "timeout", `An earlier job on this node did not end within ${timeoutMs} ms.`, {
      members: { outcome: "not started", interfaces: [] },
    });
  });
  if (!error) return jsonResponse(result);
  if (result.outcome === "not started" && user.refusal) throw user.refusal;
  throw failureOfCall(error, { members: { outcome: result.outcome, interfaces: result.interfaces } });
}
