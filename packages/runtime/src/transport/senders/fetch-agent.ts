import type { Dispatcher } from "undici";
import { programsDispatcher } from "../../interop/global-dispatcher.js";
import { Agent } from "../../interop/undici.js";
import { parseAddress } from "../address.js";
import { createDialer, MAX_IDLE_MS, type Route } from "../dialer.js";

export interface OpenAgent {
  /** Returns the dispatcher for one request. A program can set its global dispatcher at any time. */
  dispatcher(): Dispatcher;
  close(): Promise<void>;
}

/** Makes the keep-alive agent behind `fetch`. */
export async function createAgent(route: Route): Promise<OpenAgent> {
  const dialer = await createDialer(route);
  const agent = new Agent({
    keepAliveTimeout: MAX_IDLE_MS,
    keepAliveMaxTimeout: MAX_IDLE_MS,
    connect({ hostname, port, protocol }, done) {
      const secure = protocol === "https:";
      dialer.dial(parseAddress(hostname, Number(port || (secure ? 443 : 80))), secure).then(
        (socket) => done(null, socket),
        (error) => done(error, null),
      );
    },
  });
  return {
    // Ignoring a program's own dispatcher would send a mocked call to the real host.
    dispatcher: () => (!route.tls && !route.proxy && programsDispatcher()) || agent,
    async close() {
      const destroyed = agent.destroy();
      dialer.close();
      await destroyed;
    },
  };
}
