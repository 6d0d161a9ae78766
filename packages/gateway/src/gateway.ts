import { isDeepStrictEqual } from "node:util";
import type { Api } from "@ccsg/client";
import type { Followed } from "@ccsg/snapshots";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { createApp } from "./app.js";
import { type ListenOptions, listen, ownNames, requireUsable } from "./http/listen.js";
import { LIMITS, type Limits } from "./limits.js";
import type { Log } from "./log.js";
import { Problem } from "./problem.js";
import { Readiness } from "./readiness.js";
import { Writes } from "./retries/writes.js";
import type { SharedConnectOptions } from "./users/sign-on.js";
import { Users } from "./users/users.js";

/** How long the last replies get to reach their callers. */
const LAST_REPLIES_MS = 5000;

export interface GatewayOptions {
  readonly connection: SharedConnectOptions;
  readonly followed: Followed;
  readonly listen: ListenOptions;
  readonly readOnly?: boolean;
  /** Lets users ask about other users through the operations that take no session. */
  readonly anyUsername?: boolean;
  readonly remoteModule?: string;
  readonly limits?: Partial<Limits>;
  readonly log: Log;
}

export interface Gateway {
  readonly url: string;
  /** Whether the appliance answers, as `/readyz` reports it. */
  isReady(): Promise<boolean>;
  /** Switches to these certificates. If the gateway's own are not usable, it throws and changes nothing. */
  renew(own: ListenOptions["tls"], toAppliance: SharedConnectOptions["tls"]): void;
  /**
   * Shuts the gateway down. It takes no more requests, drops the queued ones, cuts reports off, waits for
   * calls and power jobs, and signs everyone off.
   */
  close(): Promise<void>;
}

/** Makes one API object for all clients, so that they all see new firmware as soon as one of them does. */
function sharedApi(followed: Followed): Required<Pick<SharedConnectOptions, "api" | "rereadApi">> {
  const api: Api = {
    get apiVersion() {
      return followed.api.apiVersion;
    },
    get services() {
      return followed.api.services;
    },
  };
  return { api, rereadApi: (...asked) => followed.rereadApi(...asked).then(() => api) };
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { followed, readOnly = false, anyUsername = false, remoteModule, log } = options;
  const { behindReverseProxy = false, basePath = "" } = options.listen;
  const limits = { ...LIMITS, ...options.limits };
  const connection = { ...options.connection, ...sharedApi(followed) };
  const [users, writes, stop] = [
    new Users(connection, limits, log),
    new Writes(limits),
    new AbortController(),
  ];
  const readiness = new Readiness(connection, log);
  let isOwnName = ownNames(options.listen);
  const app = createApp({
    followed,
    users,
    writes,
    readiness,
    limits,
    readOnly,
    anyUsername,
    remoteModule,
    behindReverseProxy,
    basePath,
    isOwnName: (name) => isOwnName(name),
    stopping: stop.signal,
    log,
  });

  const inProgress = new Set<Promise<unknown>>();
  const answer = (request: Request, bindings: unknown): Promise<Response> => {
    const response = Promise.resolve(app.fetch(request, bindings as HttpBindings));
    inProgress.add(response);
    return response.finally(() => inProgress.delete(response));
  };
  const listener = getRequestListener(answer, {
    // By default the adapter replaces the global Request and Response, which the transport uses too.
    overrideGlobalObjects: false,
    errorHandler: () => new Problem(400, "validation", "The request's target is not valid.").response(),
  });
  const { server, url } = await listen(options.listen, limits, (incoming, outgoing) => {
    // The adapter would refuse a malformed Host without an RFC 9457 body, so it gets a harmless one. The app
    // checks the real one in `headersDistinct`.
    incoming.headers.host = "gateway";
    return listener(incoming, outgoing);
  });

  return {
    url: url + basePath,
    isReady: () => readiness.check(),
    renew(own, toAppliance) {
      requireUsable(own);
      if (own && "setSecureContext" in server) server.setSecureContext(own);
      isOwnName = ownNames({ ...options.listen, tls: own });
      if (isDeepStrictEqual(toAppliance, connection.tls)) return;
      connection.tls = toAppliance;
      users.retireAll();
    },
    async close() {
      stop.abort();
      users.dropWaiting();
      const closed = new Promise((resolve) => server.close(resolve));
      await Promise.allSettled(inProgress);
      await writes.drain();
      await users.close();
      server.closeIdleConnections();
      const timer = setTimeout(() => server.closeAllConnections(), LAST_REPLIES_MS);
      await closed;
      clearTimeout(timer);
    },
  };
}
