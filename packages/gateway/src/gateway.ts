import type { Api } from "@ccsg/client";
import type { Followed } from "@ccsg/snapshots";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { createApp } from "./app.js";
import { type ListenOptions, listen, ownNames } from "./http/listen.js";
import { LIMITS, type Limits } from "./limits.js";
import { type SharedConnectOptions, Users } from "./users/users.js";

/** How long the last replies get to reach their callers. */
const LAST_REPLIES_MS = 5000;

export interface GatewayOptions {
  readonly connection: SharedConnectOptions;
  readonly followed: Followed;
  readonly listen: ListenOptions;
  readonly readOnly?: boolean;
  readonly remoteModule?: string;
  readonly limits?: Partial<Limits>;
  readonly log: (line: string) => void;
}

export interface Gateway {
  readonly url: string;
  /** Takes no more requests, cuts reports off, waits for calls and power jobs, and signs everyone off. */
  close(): Promise<void>;
}

/** One object for all clients, so that what one of them learns of new firmware reaches the others at once. */
function sharedApi(followed: Followed): Pick<SharedConnectOptions, "api" | "rereadApi"> {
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
  const { followed, readOnly = false, remoteModule, log } = options;
  const limits = { ...LIMITS, ...options.limits };
  const connection = { ...options.connection, ...sharedApi(followed), concurrency: limits.concurrency };
  const users = new Users(connection, limits, log);
  const stop = new AbortController();
  const isOwnName = ownNames(options.listen);
  const app = createApp({
    followed,
    users,
    limits,
    readOnly,
    remoteModule,
    isOwnName,
    stopping: stop.signal,
    log,
  });

  const inProgress = new Set<Promise<unknown>>();
  const answer = (request: Request, bindings: unknown): Promise<Response> => {
    const response = Promise.resolve(app.fetch(request, bindings as HttpBindings));
    inProgress.add(response);
    return response.finally(() => inProgress.delete(response));
  };
  // By default it would replace the global Request and Response, which the transport uses too.
  const listener = getRequestListener(answer, { overrideGlobalObjects: false });
  const { server, url } = await listen(options.listen, limits, listener);

  return {
    url,
    async close() {
      stop.abort();
      const closed = new Promise((resolve) => server.close(resolve));
      await Promise.allSettled(inProgress);
      await users.close();
      server.closeIdleConnections();
      const timer = setTimeout(() => server.closeAllConnections(), LAST_REPLIES_MS);
      await closed;
      clearTimeout(timer);
    },
  };
}
