import type { InterfaceData, NodeData, PowerInterfaceStatus } from "@ccsg/node";
import type { CallOptions, CcsgError } from "@ccsg/runtime";
import { Catalog } from "../api/catalog.js";
import type { Client } from "../client.js";
import type { NamedNode } from "../nodes/select-nodes.js";
import { anyOf, isKind } from "../waiting.js";
import { idOf } from "./statuses.js";

/** The most reads that are begun at once. A queued call takes far more memory than a node in a list. */
const MOST_CALLS = 64;

/** One of a node's power interfaces, with its status. */
export interface PowerInterface {
  /** The interface's ID, or `undefined` if the appliance gives none. */
  readonly interfaceID: string | undefined;
  /** The interface's name, or null if the node's data does not give it. */
  readonly name: string | null;
  /** Such as `Power Control - IPMI`, or null if the node's data does not give it. */
  readonly type: string | null;
  /** The interface's entry in the result of `getNodePower`. */
  readonly status: PowerInterfaceStatus;
}

/** One node's power interfaces, as {@link readPower} returns them. */
export interface NodePower {
  readonly nodeName: string;
  readonly interfaces: readonly PowerInterface[];
  /** The fault, if the appliance refused to give this node's statuses. `interfaces` is then empty. */
  readonly error?: CcsgError;
}

export const dataOf = (node: NodeData, id: string | undefined): InterfaceData | undefined =>
  node.interfacesData?.find((each) => each.id === id);

async function readNode(
  client: Pick<Client, "node">,
  node: NamedNode,
  signal: AbortSignal,
): Promise<NodePower> {
  const nodeName = node.name;
  try {
    const power = await client.node.getNodePower({ nodeName }, { signal });
    const interfaces = (power?.powerInterfaceStatus ?? []).map((status) => {
      const interfaceID = idOf(status);
      const data = dataOf(node, interfaceID);
      return { interfaceID, name: data?.name ?? null, type: data?.type ?? null, status };
    });
    return { nodeName, interfaces };
  } catch (error) {
    if (isKind(error, "fault")) return { nodeName, interfaces: [], error };
    throw error;
  }
}

/**
 * Reads the power interfaces of these nodes, each with its name, type and status. The results are in the
 * order of the nodes. It reads as many nodes at once as the client's `concurrency` allows, up to 64.
 *
 * A fault for one node becomes that node's `error`. Any other failure rejects.
 */
export async function readPower(
  client: Pick<Client, "node" | "api">,
  nodes: readonly NamedNode[],
  { signal }: Pick<CallOptions, "signal"> = {},
): Promise<NodePower[]> {
  // Throws, with the remedy, if the WSDL does not fit.
  new Catalog(client.api).target("node", "getNodePower");
  const failed = new AbortController();
  const queue = nodes.entries();
  const powers: NodePower[] = [];
  async function work(): Promise<void> {
    const stop = anyOf(failed.signal, signal);
    for (const [at, node] of queue) powers[at] = await readNode(client, node, stop);
  }
  // After a failure, the reads that still queue would only fail in the same way.
  await Promise.all(Array.from({ length: Math.min(MOST_CALLS, nodes.length) }, work)).finally(() =>
    failed.abort(),
  );
  return powers;
}
