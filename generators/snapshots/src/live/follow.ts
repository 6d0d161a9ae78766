// With a warm cache, the set is linked from JSON. What reads a WSDL is loaded only when one has to be read.

import { pinOf } from "@ccsg/runtime/diagnostics";
import { type ApiSet, linkSet } from "../overlay/api-set.js";
import type { OverlayOptions } from "../overlay/overlay.js";
import { type Cached, cacheFile, readCache } from "./cache.js";
import type { Followed, FollowOptions } from "./followed.js";
import { linkKey } from "./link-key.js";

export type { Followed, FollowOptions };

const linkedIn = (cached: Cached | undefined, options: OverlayOptions): ApiSet | undefined =>
  cached?.linked && cached.linked.key === linkKey(options) ? linkSet(cached.linked.set) : undefined;

/** What is known of an appliance without asking it: its cached WSDL, or else the bundled set. */
export async function lastKnownApi(
  options: OverlayOptions & { readonly host?: string | undefined; readonly port?: number | undefined },
): Promise<ApiSet> {
  const cached = options.host
    ? readCache(cacheFile(options.host, options.port, options.environment))
    : undefined;
  return linkedIn(cached, options) ?? (await import("./follower.js")).describeKnown(cached, options);
}

/** Links an appliance's own WSDL in memory, and keeps the WSDL for the next run. It does not sign on. */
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
