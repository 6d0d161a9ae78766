// Guards the operations that take no session. For those, the appliance cannot tell who asks, and answers for
// any user that the input names.

import type { Route } from "@ccsg/runtime/openapi";
import { type Bag, shapeOf } from "@ccsg/runtime/toolkit";
import { Problem } from "../problem.js";

/** The operations that take no session according to the guide, whatever their parameters are called. */
const WITHOUT_SESSION = /^(getNodesForUser|getAccessMethodsForNode(ByInterfaceID)?)$/;
const UNLESS = "unless the gateway runs with --any-username";

/** Throws unless the call carries the caller's session, names only the caller, or is a read without input. */
export function requireOwnName(
  { sessionless, sessionCandidates = [], operation }: Route,
  input: Bag,
  sessionParameter: string | undefined,
  ownName: string,
): void {
  if (!sessionless) return;
  const { fields } = shapeOf(operation.request);
  const names = fields.filter(({ name }) => /^user_?name$/i.test(name));
  if (names.length > 0) {
    if (names.every(({ name }) => input[name] === ownName)) return;
    throw new Problem(
      403,
      "forbidden",
      `${operation.name} takes no session, so you can ask only for your own name, ${UNLESS}.`,
    );
  }
  // Only the first candidate counts. With the session in a later one, the first could name another user.
  const [first] = WITHOUT_SESSION.test(operation.name) ? [] : sessionCandidates;
  if ((first && sessionParameter === first) || (fields.length === 0 && operation.effect === "read")) return;
  const remedy = first ? `Give ?session=${first}, or name` : "Name";
  throw new Problem(
    403,
    "forbidden",
    `The appliance could not tell who calls ${operation.name}, so it is refused ${UNLESS}. ${remedy} its sessionID or username in the overlay.`,
  );
}
