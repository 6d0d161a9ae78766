// POST /v1/{service}/{operation}

import { jsonValue } from "@ccsg/runtime/json";
import { withoutFields } from "@ccsg/runtime/openapi";
import { type Bag, isBag } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import { Problem } from "../problem.js";
import { SharedWrite } from "../retries/shared-write.js";
import type { Writes } from "../retries/writes.js";
import type { User } from "../users/user.js";
import { attend, type Exchange, inputOf, jsonResponse, toJson } from "./exchange.js";
import { requireOwnName } from "./own-name.js";

/** The field of a URL that holds its token. */
const TOKEN = "tokenValue";

export interface Calling {
  readonly limits: Limits;
  readonly writes: Writes;
  readonly anyUsername: boolean;
}

function sessionParameterIn({ route: { sessionCandidates = [] }, query }: Exchange): string | undefined {
  const [first, ...others] = query;
  if (!first) return undefined;
  if (first[0] === "session" && sessionCandidates.includes(first[1]) && others.length === 0) return first[1];
  const allowed = sessionCandidates.map((name) => `?session=${name}`).join(" or ") || "no query";
  throw new Problem(400, "validation", `This operation takes ${allowed}. Its input goes in the body.`);
}

/** Records a user's new report, and deletes their oldest if they then have too many. */
async function noteReport(user: User, id: unknown, { maxReports }: Limits): Promise<void> {
  user.reports.add(id);
  for (const reportID of [...user.reports].slice(0, -maxReports)) {
    user.reports.delete(reportID);
    // If this fails, the report ends with the session.
    await user.cc.call("logging", "deleteReport", { reportID }).catch(() => {});
  }
}

/** Calls the operation, and resolves to the reply's body. */
async function send(
  { route, user, hungUp, pending }: Exchange,
  input: Bag,
  sessionParameter: string | undefined,
  limits: Limits,
): Promise<string> {
  const { name, effect } = route.operation;
  // An appliance might let any session use a report, so the gateway checks who owns it.
  if ((input.reportID ?? undefined) !== undefined && !user.reports.has(input.reportID))
    throw new Problem(
      404,
      "unsupported",
      "You have no report with this ID. It may have ended with your session.",
    );

  async function resultOf(): Promise<unknown> {
    // Cutting a write short would only make its outcome unknown.
    const signal = effect === "read" ? hungUp : undefined;
    const result = await user.cc.call(route.group, name, input, {
      sessionParameter,
      signal,
      stopSignal: pending.signal,
    });
    if (name === "deleteReport") user.reports.delete(input.reportID);
    else if (isBag(result) && result.reportID) await noteReport(user, result.reportID, limits);
    return result;
  }

  if (!sessionParameter) return toJson(await resultOf());
  // The caller may have put the session ID in a parameter that the appliance echoes, so it is masked.
  return user.cc.withSession(async (sessionID) =>
    toJson(await resultOf(), (key, value) =>
      typeof value === "string" && key !== TOKEN ? value.replaceAll(sessionID, "***") : jsonValue(key, value),
    ),
  );
}

export async function call(exchange: Exchange, { limits, writes, anyUsername }: Calling): Promise<Response> {
  const { route, user, json, pending, facts } = exchange;
  const { name, request, effect } = route.operation;
  const sessionParameter = sessionParameterIn(exchange);
  const input = inputOf(sessionParameter ? withoutFields(request, [sessionParameter]) : request, json);
  if (!anyUsername) requireOwnName(route, input, sessionParameter, user.login.name);
  const run = (): Promise<string> => attend(exchange, () => send(exchange, input, sessionParameter, limits));
  if (effect === "read") return jsonResponse(await run());

  const isPower = name === "setNodePower";
  if (isPower) Object.assign(facts, { node: input.nodeName, operation: input.powerOperation });
  const write = writes.once(exchange, () => new SharedWrite(pending, run()), isPower ? input : undefined);
  return jsonResponse(await write.reply);
}
