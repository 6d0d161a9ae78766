import type { NodePowerStatus, PowerInterfaceStatus } from "@ccsg/node";
import type { Caller } from "../session/caller.js";
import { throwIfAborted } from "../waiting.js";

/** One entry for each of a node's power interfaces. */
export type Statuses = readonly PowerInterfaceStatus[];

export const idOf = (status: PowerInterfaceStatus): string | undefined =>
  status.availabilityAndStatus?.interfaceID || undefined;

/**
 * Finds an interface's status. If the interface is listed twice, an entry in progress is preferred, and then
 * one that is not a success.
 */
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
      // After an abort, the session check behind a fault may be unfinished, so the abort is reported instead.
      throwIfAborted(signal);
      throw error;
    });
  return power?.powerInterfaceStatus ?? [];
}
