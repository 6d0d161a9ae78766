// Without a session, the appliance cannot tell who asks, and answers for any user that the input names.

import type { Route } from "@ccsg/runtime/openapi";
import { type Bag, shapeOf } from "@ccsg/runtime/toolkit";
import { Problem } from "../problem.js";

/** The guide gives these no session, so none of their parameters takes one, whatever it is called. */
const WITHOUT_SESSION = /^(getNodesForUser|getAccessMethodsForNode(ByInterfaceID)?)$/;
const UNLESS = "unless the gateway runs with --any-username";

/** Throws unless the call carries the caller's session, or can tell only of the caller. */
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
  // In a later parameter, the session could be mere padding beside another user's name.
  const [first] = WITHOUT_SESSION.test(operation.name) ? [] : sessionCandidates;
  if ((first && sessionParameter === first) || (fields.length === 0 && operation.effect === "read")) return;
  const remedy = first ? `Give ?session=${first}, or name` : "Name";
  throw new Problem(
    403,
    "forbidden",
    `The appliance could not tell who calls ${operation.name}, so it is refused ${UNLESS}. ${remedy} its sessionID or username in the overlay.`,
  );
}
