// With a warm cache, the set is linked from JSON. The WSDL reader is loaded only when it is needed.

import { pinOf } from "@ccsg/runtime/diagnostics";
import { type ApiSet, linkSet } from "../overlay/api-set.js";
import type { OverlayOptions } from "../overlay/overlay.js";
import { type Cached, cacheFile, readCache } from "./cache.js";
import type { Followed, FollowOptions } from "./followed.js";
import { linkKey } from "./link-key.js";

export type { Followed, FollowOptions };

const linkedIn = (cached: Cached | undefined, options: OverlayOptions): ApiSet | undefined =>
  cached?.linked && cached.linked.key === linkKey(options) ? linkSet(cached.linked.set) : undefined;

/**
 * Describes an appliance's API without contacting it. It uses the WSDL that `followAppliance` cached for this
 * `host` and `port` (9443 by default), whichever server certificate that came with. Without a host or a
 * cached WSDL, it uses the newest stored snapshot.
 */
export async function lastKnownApi(
  options: OverlayOptions & { readonly host?: string | undefined; readonly port?: number | undefined },
): Promise<ApiSet> {
  const cached = options.host
    ? readCache(cacheFile(options.host, options.port, options.environment))
    : undefined;
  return linkedIn(cached, options) ?? (await import("./follower.js")).describeKnown(cached, options);
}

/**
 * Reads an appliance's own WSDL, so that a client can call through it in place of the generated packages.
 * Give the resulting `api` and `rereadApi` to `connect()`. This function does not sign on.
 *
 * The WSDL is fetched only over mutual TLS, and is cached under `$XDG_CACHE_HOME/ccsg` (by default
 * `~/.cache/ccsg`) for that address and server certificate. If it cannot be fetched, `onWarning` is told, and
 * the cached WSDL or else the newest stored snapshot is used. A TLS failure is thrown instead.
 *
 * The client calls `rereadApi` when the appliance reports another version or does not understand a call, and
 * the WSDL is then read again, at most every 30 s. A read is sent again in its new form. A write fails and is
 * not repeated; only a sign-on that was turned away is sent again.
 *
 * A service that answers 404 stays known until the appliance reports another version. If a call needs a
 * service from Raritan's programming guide that is not known, the appliance is asked at once.
 *
 * @example
 * ```ts
 * import { type ConnectOptions, connect } from "@ccsg/client";
 * import { followAppliance } from "@ccsg/snapshots";
 *
 * declare const options: ConnectOptions;
 *
 * const { api, rereadApi } = await followAppliance({ ...options, onWarning: console.warn });
 * const cc = await connect({ ...options, api, rereadApi });
 * try {
 *   console.log(await cc.node.getNodeByName({ name: "web-*" }));
 * } finally {
 *   await cc.close();
 * }
 * ```
 */
export async function followAppliance(options: FollowOptions): Promise<Followed> {
  const [file, pin] = [cacheFile(options.host, options.port, options.environment), pinOf(options.tls ?? {})];
  const found = readCache(file);
  const cached = found?.pin === pin ? found : undefined;
  const api = options.fresh ? undefined : linkedIn(cached, options);
  const startFollower = async (): Promise<Followed> =>
    (await import("./follower.js")).follow(options, { file, pin, cached, api });
  if (!api) return startFollower();

  options.onLinked?.(api);
  let starting: Promise<Followed> | undefined;
  let follower: Followed | undefined;
  return {
    get api() {
      return follower?.api ?? api;
    },
    get source() {
      return follower?.source ?? "cache";
    },
    async rereadApi(apiVersion, wanted) {
      starting ??= startFollower();
      follower = await starting;
      return follower.rereadApi(apiVersion, wanted);
    },
  };
}
