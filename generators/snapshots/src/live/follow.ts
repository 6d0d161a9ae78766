import { isDeepStrictEqual } from "node:util";
import { CcsgError } from "@ccsg/runtime";
import { pinOf } from "@ccsg/runtime/diagnostics";
import { messageOf, UsageError } from "@ccsg/runtime/toolkit";
import { type ApiSet, type DescribeOptions, describeSet } from "../overlay/describe-set.js";
import { bundledOverlay, isAppliance } from "../overlay/overlay.js";
import { type CaptureOptions, captureSnapshot } from "../snapshot/capture.js";
import { GUIDE_VERSION, modelsOf, type Snapshot } from "../snapshot/snapshot.js";
import { knownVersions, openSnapshot } from "../snapshot/store.js";
import { cacheFile, readCache, writeCache } from "./cache.js";
import { keepServices } from "./keep-services.js";

/** An appliance that keeps failing is not asked for its WSDL on every call. */
const REREAD_PAUSE_MS = 30_000;

export interface FollowOptions extends Omit<CaptureOptions, "apiVersion" | "credentials" | "wsdlPort"> {
  /** Reads the WSDL even if it is cached. */
  readonly fresh?: boolean;
  /** Told when the WSDL cannot be had, and what is used in its place. */
  readonly onWarning?: (message: string) => void;
  /** Given the first set, and each that replaces it. */
  readonly onLinked?: (api: ApiSet) => void;
}

/** Can be spread into the options of `connect()`. */
export interface Followed {
  readonly api: ApiSet;
  /** Where `api` came from. `bundled` means that the appliance's own WSDL could not be had. */
  readonly source: "appliance" | "cache" | "bundled";
  /**
   * Reads the WSDL again, at most every 30 s unless `api` lacks the `wanted` service of the guide.
   * The result is the same object if nothing has changed.
   */
  readonly rereadApi: (apiVersion?: string, wanted?: string) => Promise<ApiSet>;
}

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

/** The newest snapshot under `root` serves, unless it is another project's. */
async function openBundled({ root, environment }: DescribeOptions): Promise<Snapshot> {
  const newestUnder = (folder?: string): Promise<Snapshot> =>
    openSnapshot(knownVersions(folder, environment).at(-1) as string, folder, environment);
  const own = await newestUnder(root).catch(() => undefined);
  return own && isAppliance(modelsOf(own)) ? own : newestUnder();
}

const lacksGuideService = ({ services }: ApiSet, name: string | undefined): boolean =>
  Object.values(bundledOverlay().services).some((rules) => rules.package === name) &&
  !services.some((service) => service.name === name);

/** What is known of an appliance without asking it: its cached WSDL, or else the bundled set. */
export async function lastKnownApi(
  options: DescribeOptions & { readonly host?: string; readonly port?: number },
): Promise<ApiSet> {
  const cached = options.host
    ? await readCache(cacheFile(options.host, options.port, options.environment))
    : undefined;
  return describeSet(cached?.snapshot ?? (await openBundled(options)), options);
}

/** Links an appliance's own WSDL in memory, and keeps the WSDL for the next run. It does not sign on. */
export async function followAppliance(options: FollowOptions): Promise<Followed> {
  const [file, pin] = [cacheFile(options.host, options.port, options.environment), pinOf(options.tls ?? {})];
  const cached = await readCache(file);
  let snapshot = cached?.pin === pin ? cached?.snapshot : undefined;
  let source: Followed["source"] = snapshot ? "cache" : "bundled";
  let askedAt = Number.NEGATIVE_INFINITY;
  /** What the last download gave, if it succeeded. */
  let served: Snapshot | undefined;

  function keep(next: Snapshot, apiVersion: string): void {
    const isKnown =
      source !== "bundled" &&
      apiVersion === snapshot?.apiVersion &&
      isDeepStrictEqual(next.files, snapshot.files);
    if (isKnown) return;
    snapshot = { ...next, apiVersion };
    writeCache(file, snapshot, pin);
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
  let api = await describeSet(linked, options);
  options.onLinked?.(api);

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
    [linked, api] = [snapshot, await describeSet(snapshot, options)];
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
