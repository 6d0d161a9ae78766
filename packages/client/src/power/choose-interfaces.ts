import { powerError } from "./result.js";
import { idOf, type Statuses, statusOf } from "./statuses.js";

/** The IDs to send, each once: those wanted, or all. Throws rather than switch only a part of them. */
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
