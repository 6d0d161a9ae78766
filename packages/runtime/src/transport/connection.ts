import { CcsgError, codeOf, restate, rootCause } from "../error.js";
import { checkTlsOptions, isBlank, tlsError } from "../tls/options.js";
import { withRequire } from "../with-require.js";
import { type Address, parseAddress } from "./address.js";
import type { OpenAgent } from "./agent.js";
import { Dispatch } from "./dispatch.js";
import { explain, isBlockedPort, plainCause } from "./explain.js";
import { parseProxy, proxyHint } from "./proxy.js";
import type { ConnectionOptions } from "./types.js";

/** HTTP to one host and port. Redirects are refused, so no other host is ever contacted, but for a proxy. */
export interface Connection {
  readonly address: Address;
  /**
   * Failures up to the end of `read` come out as a `CcsgError`. `onSend` is called just before sending,
   * with a way to ask later whether any of the request can have left.
   */
  exchange<Result>(
    path: string,
    init: RequestInit,
    read: (response: Response) => Promise<Result>,
    onSend?: (mayHaveLeft: () => boolean) => void,
  ): Promise<Result>;
  /** A sentence to add to a timeout's message, or nothing. */
  advice(): string;
  close(): Promise<void>;
}

type Fetch = NonNullable<ConnectionOptions["fetch"]>;

/** `mask` hides secrets in what a `fetch` says when it fails. */
export function createConnection(
  options: ConnectionOptions,
  mask: (text: string) => string = (text) => text,
): Connection {
  const { tls, protocol = "https" } = options;
  const address = parseAddress(options.host, options.port);
  if (tls) checkTlsOptions(tls, protocol);
  const proxy = parseProxy(options.proxy);
  const checksServer = tls !== undefined && !tls.insecureSkipServerVerification && !isBlank(tls);
  const needsDispatcher = checksServer || proxy !== undefined;
  const requests = new Set<Dispatch>();
  /** The custom `fetch` never changes, but the global one behind it can. */
  const provenUnder = new WeakSet<Fetch>();
  let agent: Promise<OpenAgent> | undefined;
  let answered = false;

  function openAgent(): Promise<OpenAgent> {
    if (agent) return agent;
    // This loads Node's own undici. Whichever comes first becomes the whole program's global dispatcher.
    new Headers();
    // Loaded on first use: undici takes longer to load than everything else together.
    agent = withRequire(() => import("./agent.js")).then(({ createAgent }) =>
      createAgent({ tls, proxy, requests }),
    );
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
    const { usesDispatcher } = await import("./check-fetch.js");
    const { used, error } = await usesDispatcher(send, url, init);
    init.signal?.throwIfAborted();
    if (used) return void provenUnder.add(global ?? send);
    // A blocked port, or a wrapper's own system error, says nothing of what becomes of the dispatcher.
    if (isBlockedPort(error) || /^E[A-Z]+$/.test(codeOf(error) ?? ""))
      throw await explain(error, { address, suspectTls: false, mask });
    throw refusal(
      `The ${options.fetch ? "custom" : "global"} fetch does not use init.dispatcher`,
      "Pass init on to Node's fetch whole. If it is a stub that never connects, leave out tls and proxy.",
      error === undefined ? undefined : plainCause(rootCause(error), mask),
    );
  }

  const advice = (): string => (answered ? "" : proxyHint(options.proxy));

  return {
    address,
    advice,
    async exchange(path, init, read, onSend) {
      const url = `${protocol}://${address.authority}${path}`;
      const engine = ["Bun", "Deno"].find((name) => name.toLowerCase() in process.versions);
      if (engine && needsDispatcher)
        throw refusal(`${engine}'s fetch takes no dispatcher`, "Run this on Node.");
      // Wrong settings come out before anything else happens.
      if (tls || proxy) await openAgent();
      // The global fetch is looked up now, so that msw can have replaced it.
      const send = options.fetch ?? globalThis.fetch;
      if (needsDispatcher) await requireDispatcher(send, url, init);

      const dispatcher = new Dispatch(async () => (await openAgent()).dispatcher(), init.signal);
      const end = (): void => void requests.delete(dispatcher);
      try {
        init.signal?.throwIfAborted();
        requests.add(dispatcher);
        init.signal?.addEventListener("abort", end);
        onSend?.(() => dispatcher.started || !dispatcher.used);
        const request = { ...init, dispatcher, redirect: "error", window: null };
        const response = await send(url, request as unknown as RequestInit);
        answered = true;
        return await read(response);
      } catch (thrown) {
        if (init.signal?.aborted) throw init.signal.reason;
        const suspectTls = protocol === "https" && !answered;
        const error = await explain(thrown, {
          ...options,
          address,
          dispatch: dispatcher.used ? dispatcher : undefined,
          suspectTls,
          mask,
        });
        const hint = error.kind === "network" || error.kind === "timeout" ? advice() : "";
        throw hint ? restate(error, error.message + hint) : error;
      } finally {
        init.signal?.removeEventListener("abort", end);
        end();
      }
    },
    async close() {
      await (await agent?.catch(() => undefined))?.close();
    },
  };
}
