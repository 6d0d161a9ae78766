import { type ConnectOptions, connect } from "@ccsg/client";

/** The guide's Java sample: sign on, rename a node, sign off. */
export async function renameNode(options: ConnectOptions, from: string, to: string): Promise<boolean> {
  await using cc = await connect(options);
  return await cc.node.renameNode({ currentNodeName: from, newNodeName: to });
}
