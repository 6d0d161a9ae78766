import { CcsgError, codeOf, rootCause } from "../../error.js";
import { isBlank, tlsError } from "../../tls/options.js";
import type { Address } from "../address.js";
import type { Route } from "../dialer.js";
import { explain, isBlockedPort, plainCause } from "../explain.js";
import type { ConnectionOptions } from "../types.js";
import { Dispatch } from "./dispatch.js";
import type { OpenAgent } from "./fetch-agent.js";
import type { Sender } from "./sender.js";

type Fetch = NonNullable<ConnectionOptions["fetch"]>;

interface FetchOptions {
  readonly address: Address;
  readonly origin: string;
  readonly fetch: Fetch | undefined;
  readonly mask: (text: string) => string;
}

/** Sends with `fetch`. The pin and the proxy are applied by the dispatcher that `fetch` is given. */
export function fetchSender(route: Route, { address, origin, fetch: custom, mask }: FetchOptions): Sender {
  const { tls, proxy } = route;
  const checksServer = tls !== undefined && !tls.insecureSkipServerVerification && !isBlank(tls);
  const needsDispatcher = checksServer || proxy !== undefined;
  /**
   * The global `fetch` functions under which the check of the dispatcher has passed. The custom `fetch` never
   * changes, but the global one behind it can.
   */
  const provenUnder = new WeakSet<Fetch>();
  const engine = ["Bun", "Deno"].find((name) => name.toLowerCase() in process.versions);
  let agent: Promise<OpenAgent> | undefined;

  function openAgent(): Promise<OpenAgent> {
    // The agent is loaded on first use, as undici is large and the other sender does not need it.
    agent ??= import("./fetch-agent.js").then(({ createAgent }) => createAgent(route));
    return agent;
  }

  function refusal(what: string, remedy: string, cause?: Error): CcsgError {
    const lost = checksServer ? "the server's certificate cannot be checked" : "the proxy cannot be used";
    const message = `${what}, so ${lost} and the call was not sent. ${remedy}`;
    return checksServer
      ? tlsError("settings", message, cause)
      : new CcsgError("validation", message, { cause });
  }

  async function requireDispatcher(send: Fetch, url: string, init: RequestInit): Promise<void> {
    const global = globalThis.fetch;
    if (provenUnder.has(global ?? send)) return;
    const { usesDispatcher } = await import("../../interop/check-fetch.js");
    const { used, error } = await usesDispatcher(send, url, init);
    init.signal?.throwIfAborted();
    if (used) return void provenUnder.add(global ?? send);
    // A blocked port, or a wrapper's own system error, does not show whether the dispatcher is used.
    if (isBlockedPort(error) || /^E[A-Z]+$/.test(codeOf(error) ?? ""))
      throw await explain(error, { address, suspectTls: false, mask });
    throw refusal(
      `The ${custom ? "custom" : "global"} fetch does not use init.dispatcher`,
      'Pass init on to Node\'s fetch whole, or do without fetch by http: "node". If it is a stub that never connects, leave out tls and proxy.',
      error === undefined ? undefined : plainCause(rootCause(error), mask),
    );
  }

  return {
    async prepare(path, init) {
      const url = origin + path;
      if (engine && needsDispatcher)
        throw refusal(`${engine}'s fetch takes no dispatcher`, "Run this on Node.");
      // The agent is opened early, so that wrong settings are reported before anything else happens.
      if (tls || proxy) await openAgent();
      // The global fetch is looked up for each request, because msw may have replaced it.
      const send = custom ?? globalThis.fetch;
      if (needsDispatcher) await requireDispatcher(send, url, init);
      const dispatcher = new Dispatch(async () => (await openAgent()).dispatcher(), init.signal);
      const request = { ...init, dispatcher, redirect: "error", window: null };
      return Object.assign(dispatcher, { send: () => send(url, request as unknown as RequestInit) });
    },
    async close() {
      await (await agent?.catch(() => undefined))?.close();
    },
  };
}
