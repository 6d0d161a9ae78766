// Creates one user's client, and reports its failed sign-ons to the lockout.

import { type ConnectOptions, connect, findIn } from "@ccsg/client";
import { CcsgError, type Interceptor } from "@ccsg/runtime";
import { isDeclaredFault, messageOf, restate, sessionInput, signOffName } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import type { PendingRequest } from "../pending-request.js";
import { failureOfCall, type Problem } from "../problem.js";
import { inSlot } from "./in-slot.js";
import type { Lockout } from "./lockout.js";
import type { Login } from "./login.js";
import type { Slots } from "./slots.js";
import { User } from "./user.js";

/** What the clients of all users have in common. */
export type SharedConnectOptions = Omit<ConnectOptions, keyof Login["credentials"]>;

interface SignOnContext {
  readonly connection: SharedConnectOptions;
  readonly limits: Limits;
  readonly lockout: Lockout;
  readonly slots: Slots;
  /** Throws if the user may no longer sign on. */
  readonly confirm: (user: User) => Promise<void>;
  readonly onIdle: (user: User) => void;
}

/** Turns off each client's own limit on calls at once, because `Slots` sets one limit for all users. */
const UNLIMITED = 2 ** 30;

/** The problem for a failed sign-on. The caller's operation was never sent, so its outcome is not unknown. */
function unsent(error: CcsgError): Problem {
  const detail = `Signing on failed, so this request sent nothing. ${error.message.replace(/ The outcome is unknown.*/, "")}`;
  const status = error.kind === "timeout" ? 504 : 502;
  return failureOfCall(restate(error, detail, { outcomeUnknown: false }), { status });
}

export async function signOn(
  login: Login,
  pendingRequests: Set<PendingRequest>,
  { connection, limits, lockout, slots, confirm, onIdle }: SignOnContext,
): Promise<User> {
  let user: User | undefined;
  let failure: Problem | undefined;
  // The client signs on again by itself when a session expires, and an interceptor sees those sign-ons too.
  const watch: Interceptor = (next) => async (call) => {
    if (call.operation.name !== "signOn") return next(call);
    try {
      const sessionID = await next(call);
      if (user) user.verifiedAt = Date.now();
      return sessionID;
    } catch (error) {
      if (!(error instanceof CcsgError) || error.kind !== "fault") throw error;
      const refused = isDeclaredFault(error, call.operation);
      failure = refused ? failureOfCall(error, { status: 401, kind: "session" }) : unsent(error);
      lockout.record(login, failure, user?.isBeingRechecked);
      if (user && refused) Object.assign(user, { refusal: failure }).retire();
      throw error;
    }
  };
  // A power job can queue for an hour, in which its user may have been disabled. So check just before it is
  // sent.
  const confirming: Interceptor = (next) => async (call) => {
    if (user && call.operation.name === "setNodePower") {
      await confirm(user).catch((error: unknown) => {
        throw new CcsgError("session", messageOf(error), { outcomeUnknown: false });
      });
    }
    return next(call);
  };
  const interceptors = [
    watch,
    confirming,
    inSlot(slots, { name: login.name, pendingRequests }, connection.timeoutMs),
  ];
  const cc = await connect({
    ...connection,
    ...login.credentials,
    concurrency: UNLIMITED,
    interceptors,
  }).catch((error: unknown) => {
    if (!(error instanceof CcsgError)) throw error;
    throw (error.kind === "fault" && failure) || unsent(error);
  });
  const made = new User(login, cc, pendingRequests, limits, () => onIdle(made));
  user = made;
  return made;
}

/**
 * Checks that the user may still sign on, with a second sign-on and its sign-off. Their own session stays.
 */
export async function recheckSignOn(user: User): Promise<void> {
  const { cc, login } = user;
  const send = (name: string, values: Record<string, string>): Promise<unknown> => {
    const operation = findIn(cc.api.services, "auth", name)?.operation;
    return cc.call("auth", name, operation && sessionInput(operation, values));
  };
  const { username, password } = login.credentials;
  user.isBeingRechecked = true;
  try {
    const sessionID = (await send("signOn", { username, password })) as string;
    // An appliance may answer with the user's existing session, which must not be signed off.
    if (await cc.withSession((own) => own === sessionID).catch(() => false)) return;
    await send("signOff", { username: signOffName(login.credentials), sessionID }).catch(() => {});
  } catch (error) {
    throw user.refusal ?? (error instanceof CcsgError ? unsent(error) : error);
  } finally {
    user.isBeingRechecked = false;
  }
}
