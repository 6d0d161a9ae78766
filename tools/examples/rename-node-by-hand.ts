import { createAuthClient } from "@ccsg/auth";
import { createNodeClient } from "@ccsg/node";
import { createTransport, type TransportOptions } from "@ccsg/runtime";

/**
 * The guide's C# sample: rename a node with one generated client for each service, and no managed session.
 */
export async function renameNodeByHand(
  { username, password, ...options }: TransportOptions & { username: string; password: string },
  from: string,
  to: string,
): Promise<boolean> {
  const transport = createTransport(options);
  try {
    const auth = createAuthClient(transport);
    const sessionID = await auth.signOn({ username, password });
    try {
      return await createNodeClient(transport).renameNode({
        sessionID,
        currentNodeName: from,
        newNodeName: to,
      });
    } finally {
      await auth.signOff({ username, sessionID });
    }
  } finally {
    await transport.close();
  }
}
