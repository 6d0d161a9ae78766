import type { ServerResponse } from "node:http";
import type { Followed } from "@ccsg/snapshots";
import type { HttpBindings } from "@hono/node-server";
import { type Context, type Handler, Hono } from "hono";
import { readJson, requireJson } from "./http/body.js";
import { callerAddress } from "./http/caller-address.js";
import { requireOwnHost, requireOwnPage } from "./http/other-sites.js";
import type { Limits } from "./limits.js";
import type { Facts, Log } from "./log.js";
import { PendingRequest } from "./pending-request.js";
import { PowerJobs } from "./power/jobs.js";
import { busy, Problem, problemOf, wrongMethod } from "./problem.js";
import type { Readiness } from "./readiness.js";
import type { Writes } from "./retries/writes.js";
import { RouteTable, serviceOf } from "./route-table.js";
import { call } from "./routes/call.js";
import { docsPage, docsScript } from "./routes/docs.js";
import { jsonResponse, toJson } from "./routes/exchange.js";
import { report } from "./routes/report.js";
import { type Login, loginFrom } from "./users/login.js";
import type { Users } from "./users/users.js";

type Env = { Bindings: HttpBindings; Variables: { facts: Facts; address: string } };

export interface AppOptions {
  readonly followed: Followed;
  readonly users: Users;
  readonly writes: Writes;
  readonly readiness: Readiness;
  readonly limits: Limits;
  readonly readOnly: boolean;
  readonly anyUsername: boolean;
  readonly remoteModule: string | undefined;
  readonly behindReverseProxy: boolean;
  readonly basePath: string;
  readonly isOwnName: (name: string) => boolean;
  readonly stopping: AbortSignal;
  readonly log: Log;
}

/** The health routes. They skip the Host check, as a load balancer may send an address or no Host at all. */
const PROBES = ["/healthz", "/readyz"];

function hangUpOf(outgoing: ServerResponse): AbortSignal {
  const controller = new AbortController();
  outgoing.once("close", () => outgoing.writableFinished || controller.abort());
  return controller.signal;
}

/** Wraps a handler so that it refuses every method but GET and HEAD. Hono answers HEAD with GET's handler. */
const onlyGet =
  (handler: (c: Context<Env>) => Response | Promise<Response>): Handler<Env> =>
  (c) => {
    if (!["GET", "HEAD"].includes(c.req.method)) throw wrongMethod("GET, HEAD");
    return handler(c);
  };

export function createApp(options: AppOptions): Hono<Env> {
  const { followed, users, writes, limits, readOnly, basePath, stopping, log } = options;
  const jobs = new PowerJobs(writes, limits, basePath, log);
  let table = new RouteTable(followed.api, readOnly);

  function routes(): RouteTable {
    if (table.api !== followed.api) table = new RouteTable(followed.api, readOnly);
    return table;
  }

  /** Returns the path without the base path. A proxy may pass the base path on, or take it off. */
  function getPath(request: Request): string {
    const { pathname } = new URL(request.url);
    return `${pathname}/`.startsWith(`${basePath}/`) ? pathname.slice(basePath.length) || "/" : pathname;
  }

  function loginOf({ env: { incoming }, var: { address } }: Context<Env>): Login {
    return loginFrom(incoming.headers.authorization, options.remoteModule, address);
  }

  function showJob(c: Context<Env>): Promise<Response> {
    const login = loginOf(c);
    return users.run(login, new PendingRequest(stopping).join(hangUpOf(c.env.outgoing)), async () => {
      c.var.facts.user = login.name;
      return jobs.show(login.name, c.req.param("id") ?? "");
    });
  }

  async function serve(c: Context<Env>): Promise<Response> {
    const { incoming, outgoing } = c.env;
    const [{ method, path }, { facts }] = [c.req, c.var];
    routes().requireMethod(method, path);
    const login = loginOf(c);
    if (method === "POST") requireJson(incoming);
    const hungUp = hangUpOf(outgoing);
    const pending = new PendingRequest(stopping).join(hungUp);
    // The body is read during the sign-on, because an unread body is lost if the caller hangs up.
    const body = method === "POST" ? readJson(incoming, limits) : undefined;
    body?.catch(() => {});

    return users.run(login, pending, async (user) => {
      facts.user = login.name;
      // New firmware may have added the operation, or its service may have been starting at the last read.
      if (!routes().has(path)) await followed.rereadApi(undefined, serviceOf(path));
      const route = routes().route(method, path);
      const query = c.req.url.includes("?") ? new URL(c.req.url).searchParams : new URLSearchParams();
      const confirmUser = (): Promise<void> => users.confirm(user);
      const exchange = {
        route,
        user,
        json: await body,
        query,
        incoming,
        outgoing,
        hungUp,
        pending,
        facts,
        confirmUser,
      };
      if (route.streams) return report(exchange, { stallMs: limits.stallMs, stopping, log });
      return path === "/v1/power" ? jobs.run(exchange) : call(exchange, options);
    });
  }

  async function ready(): Promise<Response> {
    if (await options.readiness.check()) return jsonResponse(toJson({ status: "ready" }));
    // Anyone can ask, so the cause goes only to the log.
    throw new Problem(503, "network", "The appliance does not answer. The gateway's log says why.", {
      headers: { "retry-after": "5" },
    });
  }

  return new Hono<Env>({ getPath })
    .use(async (c, next) => {
      const { incoming, outgoing } = c.env;
      const [since, facts, address] = [Date.now(), {}, callerAddress(incoming, options.behindReverseProxy)];
      c.set("facts", facts);
      c.set("address", address);
      outgoing.setHeader("cache-control", "no-store").setHeader("x-content-type-options", "nosniff");
      await next();
      // Without a timeout, a reply that nobody reads would stay in memory.
      outgoing.setTimeout(limits.stallMs);
      const [{ method, path }, { status }] = [c.req, c.res];
      if (path.startsWith("/v1/") || (status >= 400 && !PROBES.includes(path)))
        log.request({ since, address, method, path, status, ...facts });
    })
    .use((c, next) => {
      if (stopping.aborted) throw busy("The gateway is shutting down.");
      if (!PROBES.includes(c.req.path)) requireOwnHost(c.env.incoming, options.isOwnName);
      if (c.req.path.startsWith("/v1/")) requireOwnPage(c.env.incoming);
      return next();
    })
    .all("/v1/power/:id{[0-9a-f-]{36}}", onlyGet(showJob))
    .all("/v1/*", serve)
    .all(
      "/healthz",
      onlyGet(() => jsonResponse(toJson({ status: "ok" }))),
    )
    .all("/readyz", onlyGet(ready))
    .all(
      "/openapi.json",
      onlyGet(() => jsonResponse(toJson(routes().document(basePath, users.apiVersion)))),
    )
    .all(
      "/docs",
      onlyGet(() => docsPage(basePath)),
    )
    .all("/docs/rapidoc.js", onlyGet(docsScript))
    .all(
      "/",
      onlyGet((c) => c.redirect(`${basePath}/docs`)),
    )
    .notFound(() => {
      throw new Problem(404, "unsupported", `There is no such route. See ${basePath}/docs.`);
    })
    .onError((error, c) => {
      const problem = problemOf(error, log);
      c.var.facts.cause = problem.summary;
      return problem.response();
    });
}
