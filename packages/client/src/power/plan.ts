import type { InterfaceData, NodeData } from "@ccsg/node";
import { type CallOptions, CcsgError } from "@ccsg/runtime";
import { Catalog } from "../api/catalog.js";
import type { Client } from "../client.js";
import { isInterface } from "../nodes/is-interface.js";
import type { NamedNode } from "../nodes/select-nodes.js";
import { chooseInterfaces } from "./choose-interfaces.js";
import type { PowerTarget } from "./power-many.js";
import { dataOf, type NodePower, type PowerInterface, readPower } from "./read-power.js";
import { type RequestOptions, requestFor } from "./request.js";

/** A power interface that a planned job would switch. */
export interface PlannedInterface extends PowerInterface {
  /**
   * The names of other nodes that this outlet feeds: those with the same interface ID, or the same device and
   * port. Nodes that the plan switches too are left out.
   */
  readonly alsoFeeds: readonly string[];
}

/** One node's part of a plan from {@link planPower}. {@link powerMany} takes a list of these. */
export interface PlannedJob extends PowerTarget {
  /** The interfaces that would be switched. It is empty if the job has an `error`. */
  readonly interfaces: readonly PlannedInterface[];
}

/**
 * The options of {@link planPower}. The plan checks `reasonForAccess` and `sequenceInterval` but does not
 * keep them, so pass them to `powerMany` too.
 */
export interface PlanOptions extends Pick<CallOptions, "signal">, Omit<RequestOptions, "interfaceIDs"> {
  /**
   * The operation that will be run. If it is given, each node's request is checked as it will be when it is
   * sent, together with `reasonForAccess` and `sequenceInterval`.
   */
  readonly operation?: string | undefined;
  /**
   * Every node of the appliance, if you have already read them with `getNodeByName({ name: "*" })`. The plan
   * needs them for `alsoFeeds`, and by default downloads them.
   */
  readonly inventory?: readonly NodeData[] | undefined;
  /**
   * Switches only these interfaces. Each is an ID, or a name or type in any letter case. The last part of a
   * type is enough, such as `IPMI` for `Power Control - IPMI`. By default, all power interfaces are switched.
   */
  readonly interfaces?: readonly string[] | undefined;
}

/** Nodes share an outlet if they have the same interface, or interfaces on the same port of a device. */
const outletKeys = ({ id, deviceName, portID }: Partial<InterfaceData>): string[] => [
  ...(id ? [JSON.stringify([id])] : []),
  ...(deviceName && portID ? [JSON.stringify([deviceName, portID])] : []),
];

function nodesByOutlet(nodes: readonly NodeData[]): Map<string, string[]> {
  const fed = new Map<string, string[]>();
  for (const { name, interfacesData = [] } of nodes) {
    for (const key of interfacesData.flatMap(outletKeys)) {
      const names = fed.get(key) ?? [];
      fed.set(key, names);
      names.push(name ?? "a node without a name");
    }
  }
  return fed;
}

const labelOf = ({ interfaceID, name, type }: PowerInterface): string =>
  [interfaceID, name, type].filter(Boolean).join(", ");

function chosenOf({ nodeName, interfaces }: NodePower, wanted: readonly string[]): string[] {
  const statuses = interfaces.map(({ status }) => status);
  if (wanted.length === 0) return chooseInterfaces(nodeName, statuses);
  const ids = interfaces
    .filter((each) => each.interfaceID === undefined || wanted.some((text) => isInterface(each, text)))
    .map(({ interfaceID }) => interfaceID);
  // An interface without an ID may be a wanted one, unless all are wanted by their IDs.
  if (ids.includes(undefined) && !wanted.every((text) => ids.includes(text)))
    return chooseInterfaces(nodeName, statuses);
  if (ids.length > 0) return [...new Set(ids.filter((id) => id !== undefined))];
  const has = interfaces.map(labelOf).join("; ") || "none";
  throw new CcsgError(
    "validation",
    `"${nodeName}" has no power interface "${wanted.join('" or "')}". It has: ${has}.`,
  );
}

/**
 * Works out what switching these nodes would touch, and switches nothing. It resolves with one job for each
 * node, in order, which has either the node's interfaces or the `error` that keeps it from being switched. An
 * interface's `alsoFeeds` names the other nodes on its outlet. Pass the plan to {@link powerMany}.
 *
 * It throws kind `validation` if an entry of `interfaces` fits none of the nodes, because a misspelt entry
 * would leave an outlet on.
 */
export async function planPower(
  client: Pick<Client, "node" | "api"> & Partial<Pick<Client, "apiVersion">>,
  nodes: readonly NamedNode[],
  { interfaces: wanted = [], signal, operation, inventory, ...options }: PlanOptions = {},
): Promise<PlannedJob[]> {
  const catalog = Catalog.of(client);
  catalog.require("power");
  const [everyNode, powers] = await Promise.all([
    inventory ?? client.node.getNodeByName({ name: "*" }, { signal }),
    readPower(client, nodes, { signal }),
  ]);
  const all = powers.flatMap(({ interfaces }) => interfaces);
  const stray = wanted.find((text) => !all.some((each) => isInterface(each, text)));
  if (stray !== undefined && !powers.every(({ error }) => error)) {
    const known = new Set(all.flatMap(({ name, type }) => [name, type]).filter(Boolean));
    const choices =
      known.size > 0 ? ` Their names and types are: ${[...known].slice(0, 20).join(", ")}.` : "";
    throw new CcsgError("validation", `No chosen node has a power interface "${stray}".${choices}`);
  }

  const fed = nodesByOutlet(everyNode);
  const jobs = powers.map((power) => {
    try {
      if (power.error) throw power.error;
      const ids = chosenOf(power, wanted);
      if (operation !== undefined)
        requestFor(catalog, power.nodeName, operation, { ...options, interfaceIDs: ids });
      return { power, ids };
    } catch (error) {
      return { power, ids: [], error: error as CcsgError };
    }
  });
  const inPlan = new Set(jobs.filter(({ error }) => !error).map(({ power }) => power.nodeName));
  return jobs.map(({ power, ids, error }, at) => ({
    nodeName: power.nodeName,
    interfaceIDs: ids,
    interfaces: ids.map((id) => {
      const names = outletKeys({ ...dataOf(nodes[at] as NodeData, id), id }).flatMap(
        (key) => fed.get(key) ?? [],
      );
      const known = power.interfaces.find(({ interfaceID }) => interfaceID === id) as PowerInterface;
      return { ...known, alsoFeeds: [...new Set(names)].filter((name) => !inPlan.has(name)) };
    }),
    ...(error && { error }),
  }));
}
