import { powerOperationsOf } from "@ccsg/client";
import { type Surroundings, UsageError } from "@ccsg/command-line";
import { type Flags, knownApi } from "../session/appliance.js";

const SHORT_NAMES: ReadonlyMap<string, string> = new Map([
  ["on", "power on"],
  ["off", "power off"],
  ["cycle", "power cycle"],
  ["shutdown", "graceful shutdown"],
  ["suspend", "suspend"],
]);

export const ACTIONS: readonly string[] = ["status", ...SHORT_NAMES.keys()];

const plain = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");

/** Returns the operation for an action, or nothing for `status`. It does not contact the appliance. */
export async function operationFor(
  surroundings: Surroundings,
  action: string,
  flags: Flags,
): Promise<string | undefined> {
  const wanted = plain(action);
  if (ACTIONS.includes(wanted)) return SHORT_NAMES.get(wanted);
  const allowed = powerOperationsOf(await knownApi(surroundings, flags));
  const operation = allowed.find((name) => plain(name) === wanted);
  if (operation) return operation;
  const added = allowed.filter((name) => ![...SHORT_NAMES.values()].includes(name));
  throw new UsageError(
    `"${action}" is no power action. Allowed choices are ${[...ACTIONS, ...added].join(", ")}.`,
  );
}
