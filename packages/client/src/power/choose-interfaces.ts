import { powerError } from "./result.js";
import { idOf, type Statuses, statusOf } from "./statuses.js";

/**
 * Returns the interface IDs to send, each once: the wanted ones, or else all of the node's. It throws if any
 * of them cannot be sent, so that a node is never switched only in part.
 */
export function chooseInterfaces(nodeName: string, statuses: Statuses, wanted?: readonly string[]): string[] {
  const ids = wanted ?? statuses.map(idOf);
  if (!ids.every((id) => id !== undefined))
    throw powerError(
      `The appliance gives no ID for a power interface of "${nodeName}", so it cannot be switched whole. Nothing was sent.`,
    );
  const lacking = ids.find((id) => !statusOf(statuses, id));
  if (ids.length === 0 || lacking !== undefined)
    throw powerError(
      `"${nodeName}" has no power interface${lacking ? ` "${lacking}"` : ""}. Check the node's name and its interfaces.`,
    );
  return [...new Set(ids)];
}
