import type { InterfaceData, NodeData, PowerInterfaceStatus } from "@ccsg/node";
import type { CallOptions, CcsgError } from "@ccsg/runtime";
import { Catalog } from "../api/catalog.js";
import type { Client } from "../client.js";
import type { NamedNode } from "../nodes/select-nodes.js";
import { anyOf, isKind } from "../waiting.js";
import { idOf } from "./statuses.js";

/** A call that waits for its turn holds far more memory than its node does. */
const MOST_CALLS = 64;

export interface PowerInterface {
  /** Lacking if the appliance gives none. */
  readonly interfaceID: string | undefined;
  readonly name: string | null;
  readonly type: string | null;
  readonly status: PowerInterfaceStatus;
}

export interface NodePower {
  readonly nodeName: string;
  readonly interfaces: readonly PowerInterface[];
  /** The appliance's refusal to tell. */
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

/** Reads the nodes' power interfaces, as many at once as the client's `concurrency` allows, up to 64. */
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
