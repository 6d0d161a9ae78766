import { isDeepStrictEqual } from "node:util";
import { CcsgError } from "@ccsg/runtime";
import { pinOf } from "@ccsg/runtime/diagnostics";
import { messageOf, UsageError } from "@ccsg/runtime/toolkit";
import { type ApiSet, type DescribeOptions, describeSet } from "../overlay/describe-set.js";
import { type CaptureOptions, captureSnapshot } from "../snapshot/capture.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { knownVersions, openSnapshot } from "../snapshot/store.js";
import { cacheFile, readCache, writeCache } from "./cache.js";

/** An appliance that keeps failing is not asked for its WSDL on every call. */
const REREAD_PAUSE_MS = 30_000;
/** Until an appliance has told its version, it is taken to have the guide's. */
const GUIDE_VERSION = "1.2.0";

export interface FollowOptions extends Omit<CaptureOptions, "apiVersion" | "credentials" | "wsdlPort"> {
  /** Reads the WSDL even if it is cached. */
  readonly fresh?: boolean;
  /** Told when the WSDL cannot be had, and what is used in its place. */
  readonly onWarning?: (message: string) => void;
}

/** Can be spread into the options of `connect()`. */
export interface Followed {
  readonly api: ApiSet;
  /** Where `api` came from. `bundled` means that the appliance's own WSDL could not be had. */
  readonly source: "appliance" | "cache" | "bundled";
  /** Reads the WSDL again. The result is the same object if nothing has changed. */
  readonly rereadApi: (apiVersion?: string) => Promise<ApiSet>;
}

async function download(options: FollowOptions): Promise<Snapshot> {
  // Descriptors say where a password goes, so they never come over plain HTTP.
  if (!options.tls?.pfx && !options.tls?.cert)
    throw new UsageError("There is no client certificate to ask for it with.");
  return captureSnapshot({ ...options, credentials: undefined, apiVersion: GUIDE_VERSION });
}

const openBundled = ({ root, environment }: DescribeOptions): Promise<Snapshot> =>
  openSnapshot(knownVersions(root, environment).at(-1) as string, root, environment);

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
  /** Whether the last download succeeded. */
  let current = false;

  async function ask(): Promise<void> {
    try {
      const read = await download(options);
      if (!isDeepStrictEqual(read.files, snapshot?.files) || source === "bundled") {
        snapshot = {
          ...read,
          apiVersion: source === "bundled" ? read.apiVersion : (snapshot as Snapshot).apiVersion,
        };
        writeCache(file, snapshot, pin);
      }
      [source, current] = ["appliance", true];
    } catch (error) {
      if (error instanceof CcsgError && error.kind === "tls") throw error;
      current = false;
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

  async function reread(apiVersion: string | undefined): Promise<ApiSet> {
    if (Date.now() - askedAt >= REREAD_PAUSE_MS) await ask();
    if (snapshot && current && apiVersion && apiVersion !== snapshot.apiVersion) {
      snapshot = { ...snapshot, apiVersion };
      writeCache(file, snapshot, pin);
    }
    if (snapshot && snapshot !== linked) [linked, api] = [snapshot, await describeSet(snapshot, options)];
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
    rereadApi(apiVersion) {
      const next = last.then(() => reread(apiVersion));
      last = next.catch(() => {});
      return next;
    },
  };
}
