import { CcsgError, type TransportOptions } from "@ccsg/runtime";
import { type Account, LONGEST_TIMER_MS } from "@ccsg/runtime/toolkit";
import type { Api, RereadApi } from "./api/catalog.js";

export interface ConnectOptions extends TransportOptions, Account {
  readonly password: string;
  /** The descriptors to call through. By default, the generated set. */
  readonly api?: Api | undefined;
  /** Asked when the appliance has another version than `api`, or does not understand a call. */
  readonly rereadApi?: RereadApi | undefined;
  /** How many requests may be under way at once. @defaultValue 4 */
  readonly concurrency?: number | undefined;
  /** How often a read is repeated after a network error or HTTP 502, 503 or 504. @defaultValue 3 */
  readonly retries?: number | undefined;
  /** The longest wait before the first repeat. It doubles each time, up to 5 s. @defaultValue 250 */
  readonly retryDelayMs?: number | undefined;
  /** A session unused for this long is replaced before the next call. @defaultValue 240000 */
  readonly idleMs?: number | undefined;
  /** How often a session is checked on while a job or report needs it. @defaultValue 60000 */
  readonly keepAliveMs?: number | undefined;
  /** How often a power job's status is read. @defaultValue 500 */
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
