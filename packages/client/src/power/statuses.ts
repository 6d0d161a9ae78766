import type { NodePowerStatus, PowerInterfaceStatus } from "@ccsg/node";
import type { Caller } from "../session/caller.js";
import { throwIfAborted } from "../waiting.js";

/** One entry for each of a node's power interfaces. */
export type Statuses = readonly PowerInterfaceStatus[];

export const idOf = (status: PowerInterfaceStatus): string | undefined =>
  status.availabilityAndStatus?.interfaceID || undefined;

/** Of an interface that is listed twice, the entry that promises least. */
export function statusOf(statuses: Statuses, interfaceID: string): PowerInterfaceStatus | undefined {
  const own = statuses.filter((status) => idOf(status) === interfaceID);
  return own.find(({ inProgress }) => inProgress) ?? own.find(({ successful }) => !successful) ?? own[0];
}

export async function readStatuses(
  caller: Caller,
  nodeName: string,
  signal: AbortSignal | undefined,
): Promise<Statuses> {
  const getNodePower = caller.catalog.target("node", "getNodePower");
  const power = await caller
    .call<NodePowerStatus | null>(getNodePower, { nodeName }, { signal })
    .catch((error: unknown) => {
      // A fault whose session was still being checked is no refusal.
      throwIfAborted(signal);
      throw error;
    });
  return power?.powerInterfaceStatus ?? [];
}
