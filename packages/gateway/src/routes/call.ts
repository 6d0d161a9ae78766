// POST /v1/{service}/{operation}

import { jsonValue } from "@ccsg/runtime/json";
import { withoutFields } from "@ccsg/runtime/openapi";
import { isBag } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import { Problem } from "../problem.js";
import type { User } from "../users/user.js";
import { type Exchange, inputOf, jsonResponse } from "./exchange.js";

/** The field of a URL that holds its token. */
const TOKEN = "tokenValue";

function sessionParameterIn({ route: { sessionCandidates = [] }, query }: Exchange): string | undefined {
  const [first, ...others] = query;
  if (!first) return undefined;
  if (first[0] === "session" && sessionCandidates.includes(first[1]) && others.length === 0) return first[1];
  const allowed = sessionCandidates.map((name) => `?session=${name}`).join(" or ") || "no query";
  throw new Problem(400, "validation", `This operation takes ${allowed}. Its input goes in the body.`);
}

/** Past the limit, the oldest report is deleted. */
async function noteReport(user: User, id: unknown, { maxReports }: Limits): Promise<void> {
  user.reports.add(id);
  for (const reportID of [...user.reports].slice(0, -maxReports)) {
    user.reports.delete(reportID);
    // If this fails, the report goes with the session.
    await user.cc.call("logging", "deleteReport", { reportID }).catch(() => {});
  }
}

export async function call(exchange: Exchange, limits: Limits): Promise<Response> {
  const { route, user, json, hungUp } = exchange;
  const { name, request, effect } = route.operation;
  const sessionParameter = sessionParameterIn(exchange);
  const input = inputOf(sessionParameter ? withoutFields(request, [sessionParameter]) : request, json);
  // An appliance may not tie a report to its session.
  if ((input.reportID ?? undefined) !== undefined && !user.reports.has(input.reportID))
    throw new Problem(
      404,
      "unsupported",
      "You have no report with this ID. It may have ended with your session.",
    );

  async function send(): Promise<unknown> {
    // Cutting a write short would only make its outcome unknown.
    const signal = effect === "read" ? hungUp : undefined;
    const result = await user.cc.call(route.group, name, input, { sessionParameter, signal });
    if (name === "deleteReport") user.reports.delete(input.reportID);
    else if (isBag(result) && result.reportID) await noteReport(user, result.reportID, limits);
    return result;
  }

  if (!sessionParameter) return jsonResponse(await send());
  // The caller may have chosen a parameter that the appliance echoes.
  return user.cc.withSession(async (sessionID) =>
    jsonResponse(await send(), (key, value) =>
      typeof value === "string" && key !== TOKEN ? value.replaceAll(sessionID, "***") : jsonValue(key, value),
    ),
  );
}
