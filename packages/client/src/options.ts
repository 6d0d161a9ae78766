import { CcsgError, type TransportOptions } from "@ccsg/runtime";
import { type Account, LONGEST_TIMER_MS } from "@ccsg/runtime/toolkit";
import type { Api, RereadApi } from "./api/catalog.js";

/**
 * The options of {@link connect}: every option of `createTransport`, the account, and the client's settings.
 */
export interface ConnectOptions extends TransportOptions, Account {
  /** The user's password. The client keeps it, to sign on again when a session ends. */
  readonly password: string;
  /**
   * The service descriptors to call through, in place of the generated packages, which are the default.
   *
   * Two functions of `@ccsg/snapshots` give one. `describeSet()` makes it from a snapshot.
   * `followAppliance()` reads it from the appliance's own WSDL, as `ccsg` does, and caches that WSDL under
   * `$XDG_CACHE_HOME/ccsg` for the address and server certificate.
   */
  readonly api?: Api | undefined;
  /**
   * Reads the appliance's WSDL again. Pass the function that `followAppliance()` returns. By default, `api`
   * never changes.
   *
   * The client calls it when the appliance reports another version than `api` has, when the appliance does
   * not understand a call, and when a call needs an operation that `api` lacks. If the operation has changed,
   * a read is sent again in its new form. A write fails and is not repeated, except for a sign-on that the
   * appliance turned away.
   *
   * The function from `followAppliance()` asks the appliance at most every 30 s, but at once if a call needs
   * one of the programming guide's services that is not known. A 404 may only mean a restart, so a
   * service counts as gone only once the appliance also reports another version.
   */
  readonly rereadApi?: RereadApi | undefined;
  /** How many requests this client may have under way at once. The others queue. @defaultValue 4 */
  readonly concurrency?: number | undefined;
  /**
   * How many times a read is repeated after a network error or HTTP 502, 503 or 504. A write is never
   * repeated.
   * @defaultValue 3
   */
  readonly retries?: number | undefined;
  /**
   * The wait before the first repeat of a read. It doubles with each repeat, up to 5 s, and random jitter
   * takes off up to half.
   * @defaultValue 250
   */
  readonly retryDelayMs?: number | undefined;
  /**
   * A session that has been unused for this long is replaced before the next call. A session that has handed
   * out a console or client URL is checked and kept if it is alive, because a browser may be using it.
   * @defaultValue 240000
   */
  readonly idleMs?: number | undefined;
  /**
   * The interval between keep-alive calls while a power job, a report, `holdConsole` or `withSession` needs
   * the session.
   * @defaultValue 60000
   */
  readonly keepAliveMs?: number | undefined;
  /**
   * The interval between reads of a power job's status. The first few reads come sooner.
   * @defaultValue 500
   */
  readonly pollMs?: number | undefined;
}

export type Settings = Required<
  Pick<ConnectOptions, "concurrency" | "retries" | "retryDelayMs" | "idleMs" | "keepAliveMs" | "pollMs">
>;

export function requireWhole(
  name: string,
  value: number,
  min: number,
  max: number = LONGEST_TIMER_MS,
): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new CcsgError("validation", `${name} must be a whole number from ${min} to ${max}.`);
}

export function settingsFrom(options: ConnectOptions): Settings {
  return {
    concurrency: requireWhole("concurrency", options.concurrency ?? 4, 1),
    retries: requireWhole("retries", options.retries ?? 3, 0),
    retryDelayMs: requireWhole("retryDelayMs", options.retryDelayMs ?? 250, 0),
    idleMs: requireWhole("idleMs", options.idleMs ?? 240_000, 1),
    keepAliveMs: requireWhole("keepAliveMs", options.keepAliveMs ?? 60_000, 1),
    pollMs: requireWhole("pollMs", options.pollMs ?? 500, 1),
  };
}
