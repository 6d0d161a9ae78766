import type { ServerResponse } from "node:http";
import type { Followed } from "@ccsg/snapshots";
import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { readJson, requireJson } from "./http/body.js";
import { requireOwnHost, requireOwnPage } from "./http/other-sites.js";
import type { Limits } from "./limits.js";
import { Offer, serviceOf } from "./offer.js";
import { busy, Problem, problemOf } from "./problem.js";
import { call } from "./routes/call.js";
import { docsPage, docsScript } from "./routes/docs.js";
import { jsonResponse } from "./routes/exchange.js";
import { power } from "./routes/power.js";
import { report } from "./routes/report.js";
import { Turns } from "./turns.js";
import { loginFrom } from "./users/login.js";
import type { Users } from "./users/users.js";

type Env = { Bindings: HttpBindings; Variables: { userName?: string } };

export interface AppOptions {
  readonly followed: Followed;
  readonly users: Users;
  readonly limits: Limits;
  readonly readOnly: boolean;
  readonly remoteModule: string | undefined;
  readonly isOwnName: (name: string) => boolean;
  readonly stopping: AbortSignal;
  readonly log: (line: string) => void;
}

function hangUpOf(outgoing: ServerResponse): AbortSignal {
  const controller = new AbortController();
  outgoing.once("close", () => outgoing.writableFinished || controller.abort());
  return controller.signal;
}

export function createApp(options: AppOptions): Hono<Env> {
  const { followed, users, limits, readOnly, stopping, log } = options;
  const powerTurns = new Turns();
  let offered = new Offer(followed.api, readOnly);

  function offer(): Offer {
    if (offered.api !== followed.api) offered = new Offer(followed.api, readOnly);
    return offered;
  }

  async function serve(c: Context<Env>): Promise<Response> {
    const { incoming, outgoing } = c.env;
    const { method = "" } = incoming;
    const { pathname, searchParams: query } = new URL(c.req.url);
    requireOwnPage(incoming);
    const login = loginFrom(incoming.headers.authorization, options.remoteModule);
    if (method === "POST") requireJson(incoming);
    const hungUp = hangUpOf(outgoing);
    // Read during the sign-on, as a caller who hangs up takes an unread body along.
    const body = method === "POST" ? readJson(incoming, limits) : undefined;
    body?.catch(() => {});

    return users.run(login, incoming.socket.remoteAddress ?? "", async (user) => {
      c.set("userName", login.name);
      // New firmware may have brought it, or its service may have been starting.
      if (!offer().has(pathname)) await followed.rereadApi(undefined, serviceOf(pathname));
      const route = offer().route(method, pathname);
      const exchange = { route, user, json: await body, query, outgoing, hungUp };
      if (route.streams) return report(exchange, { stallMs: limits.stallMs, stopping, log });
      return pathname === "/v1/power" ? power(exchange, powerTurns) : call(exchange, limits);
    });
  }

  return new Hono<Env>()
    .use("/v1/*", async (c, next) => {
      const [since, address] = [Date.now(), c.env.incoming.socket.remoteAddress];
      await next();
      // A reply that nobody takes would stay in memory.
      c.env.outgoing.setTimeout(limits.stallMs);
      // A name that was not signed on may be a password in the wrong place.
      const who = `${address} ${c.get("userName") ?? "-"}`;
      log(
        `${new Date(since).toISOString()} ${who} ${c.req.method} ${c.req.path} ${c.res.status} ${Date.now() - since} ms`,
      );
    })
    .use((c, next) => {
      c.env.outgoing.setHeader("cache-control", "no-store").setHeader("x-content-type-options", "nosniff");
      if (stopping.aborted) throw busy("The gateway is shutting down.");
      requireOwnHost(c.env.incoming, options.isOwnName);
      return next();
    })
    .all("/v1/*", serve)
    .get("/healthz", () => jsonResponse({ status: "ok" }))
    .get("/openapi.json", () => jsonResponse(offer().document))
    .get("/docs", docsPage)
    .get("/docs/rapidoc.js", docsScript)
    .get("/", (c) => c.redirect("/docs"))
    .notFound(() => new Problem(404, "unsupported", "There is no such route. See /docs.").response())
    .onError((error) => problemOf(error, log).response());
}
