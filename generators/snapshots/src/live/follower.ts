import { isDeepStrictEqual } from "node:util";
import { CcsgError } from "@ccsg/runtime";
import { messageOf, UsageError } from "@ccsg/runtime/toolkit";
import { type ApiSet, linkSet, type SetModel } from "../overlay/api-set.js";
import { type DescribeOptions, describeSet, modelOfSet } from "../overlay/describe-set.js";
import { bundledOverlay, isAppliance } from "../overlay/overlay.js";
import { captureSnapshot } from "../snapshot/capture.js";
import { GUIDE_VERSION, modelsOf, readEntries, type Snapshot } from "../snapshot/snapshot.js";
import { knownVersions, openSnapshot } from "../snapshot/store.js";
import { type Cached, writeCache } from "./cache.js";
import type { Followed, FollowOptions } from "./followed.js";
import { keepServices } from "./keep-services.js";
import { linkKey } from "./link-key.js";

/** An appliance that keeps failing is not asked for its WSDL on every call. */
const REREAD_PAUSE_MS = 30_000;

async function download(options: FollowOptions, known: Snapshot | undefined): Promise<Snapshot> {
  // Descriptors say where a password goes, so they never come over plain HTTP.
  if (!options.tls?.pfx && !options.tls?.cert)
    throw new UsageError("There is no client certificate to ask for it with.");
  const optionalServices = [
    ...(options.optionalServices ?? []),
    ...(known ? modelsOf(known) : []).map(({ port }) => port),
  ];
  return captureSnapshot({ ...options, optionalServices, credentials: undefined, apiVersion: GUIDE_VERSION });
}

/** Opens the newest stored snapshot. It passes over `root` if that one is damaged or not a CC-SG's. */
async function openBundled({ root, environment }: DescribeOptions): Promise<Snapshot> {
  const newestUnder = (folder?: string): Promise<Snapshot> =>
    openSnapshot(knownVersions(folder, environment).at(-1) as string, folder, environment);
  const own = await newestUnder(root).catch(() => undefined);
  return own && isAppliance(modelsOf(own)) ? own : newestUnder();
}

const lacksGuideService = ({ services }: ApiSet, name: string | undefined): boolean =>
  Object.values(bundledOverlay().services).some((rules) => rules.package === name) &&
  !services.some((service) => service.name === name);

async function snapshotIn(cached: Cached | undefined): Promise<Snapshot | undefined> {
  if (!cached) return undefined;
  try {
    const files = new Map(cached.files);
    const { entries, warnings } = await readEntries(files, cached.entries, "");
    return { apiVersion: cached.apiVersion, origin: "captured", files, entries, warnings };
  } catch {
    return undefined;
  }
}

/** Describes the cached WSDL, or else the newest stored snapshot. */
export const describeKnown = async (cached: Cached | undefined, options: DescribeOptions): Promise<ApiSet> =>
  describeSet((await snapshotIn(cached)) ?? (await openBundled(options)), options);

export interface Start {
  readonly file: string | undefined;
  readonly pin: string | undefined;
  /** What the cache had under this pin. */
  readonly cached: Cached | undefined;
  /** The set that was linked from `cached`, if it is in use already. */
  readonly api?: ApiSet;
}

/** Reads, links and caches an appliance's WSDL. */
export async function follow(options: FollowOptions, { file, pin, ...start }: Start): Promise<Followed> {
  let snapshot = await snapshotIn(start.cached);
  const stored = snapshot;
  let source: Followed["source"] = snapshot ? "cache" : "bundled";
  let askedAt = Number.NEGATIVE_INFINITY;
  /** What the last download gave, if it succeeded. */
  let served: Snapshot | undefined;

  function keep(next: Snapshot, apiVersion: string): void {
    const isKnown =
      source !== "bundled" &&
      apiVersion === snapshot?.apiVersion &&
      isDeepStrictEqual(next.files, snapshot.files);
    if (!isKnown) snapshot = { ...next, apiVersion };
  }

  /** Links a snapshot and caches it. The WSDL is cached even if an overlay makes the linking fail. */
  async function linkAndStore(next: Snapshot): Promise<ApiSet> {
    const key = source === "bundled" ? undefined : linkKey(options);
    let set: SetModel | undefined;
    try {
      set = await modelOfSet(next, options);
      return linkSet(set);
    } finally {
      const { apiVersion, entries, files } = next;
      // The key is computed again, because an overlay may have changed during the linking.
      const linked = set && key && key === linkKey(options) ? { key, set } : undefined;
      const isStored = next === stored && linked?.key === start.cached?.linked?.key;
      if (source !== "bundled" && !isStored)
        writeCache(file, {
          pin,
          apiVersion,
          entries: entries.map((each) => each.file),
          files: [...files],
          linked,
        });
    }
  }

  async function ask(): Promise<void> {
    try {
      const known = source === "bundled" ? undefined : snapshot;
      served = await download(options, known);
      const { whole, kept } = await keepServices(known, served);
      keep(whole, (known ?? served).apiVersion);
      source = "appliance";
      if (kept.length > 0)
        options.onWarning?.(
          `The appliance answered 404 for ${kept.join(", ")}, so the WSDL that was read earlier is used.`,
        );
    } catch (error) {
      if (error instanceof CcsgError && error.kind === "tls") throw error;
      // A consumer's bundle has no snapshot to stand in.
      if (source === "bundled" && knownVersions(options.root, options.environment).length === 0) throw error;
      served = undefined;
      const standIn = source === "bundled" ? "the bundled set" : "the WSDL that was read earlier";
      options.onWarning?.(
        `The appliance's WSDL could not be read, so ${standIn} is used. ${messageOf(error)}`,
      );
    } finally {
      askedAt = Date.now();
    }
  }

  if (!snapshot || options.fresh) await ask();
  snapshot ??= await openBundled(options);
  let linked = snapshot;
  let api = start.api ?? (await linkAndStore(linked));
  if (!start.api) options.onLinked?.(api);

  async function reread(
    apiVersion: string | undefined,
    wanted: string | undefined,
    since: number,
  ): Promise<ApiSet> {
    // Callers who have waited together share one download.
    const isUrgent = lacksGuideService(api, wanted) && askedAt <= since;
    if (isUrgent || Date.now() - askedAt >= REREAD_PAUSE_MS) await ask();
    // Only another version is evidence that a service has gone.
    if (served && apiVersion && apiVersion !== snapshot?.apiVersion) keep(served, apiVersion);
    if (!snapshot || snapshot === linked) return api;
    [linked, api] = [snapshot, await linkAndStore(snapshot)];
    options.onLinked?.(api);
    return api;
  }

  let last: Promise<unknown> = Promise.resolve();
  return {
    get api() {
      return api;
    },
    get source() {
      return source;
    },
    rereadApi(apiVersion, wanted) {
      const since = Date.now();
      const next = last.then(() => reread(apiVersion, wanted, since));
      last = next.catch(() => {});
      return next;
    },
  };
}
