/** The gateway's limits. docs/gateway.md states each of them. */
export interface Limits {
  readonly maxBodyBytes: number;
  readonly maxDepth: number;
  /** How long a request's headers may take to arrive. Its body gets the same time again. */
  readonly receiveMs: number;
  /** How long a caller may read nothing of a reply before it is cut off. */
  readonly stallMs: number;
  readonly maxConnections: number;
  /** The most requests in progress for one user. It also limits the sign-ons in progress for all users. */
  readonly maxWaiting: number;
  /** The most calls to the appliance at once, across all users. */
  readonly concurrency: number;
  readonly maxUsers: number;
  /** The most reports that one user can keep open through `runReport`. */
  readonly maxReports: number;
  readonly idleMs: number;
  /** How long a session is kept after it has handed out a URL, as a sign-off would end the console. */
  readonly consoleMs: number;
  /** How long a sign-on is trusted before the user's password is checked again. */
  readonly recheckMs: number;
  /** How long one user's idempotency keys and power jobs are kept, and how many of each. */
  readonly keptMs: number;
  readonly maxKept: number;
  /** The most characters of replies that are kept for one user's idempotency keys. */
  readonly maxKeptText: number;
  /** How long a power request blocks an identical one, if its answer was unknown or never delivered. */
  readonly repeatMs: number;
}

export const LIMITS: Limits = {
  maxBodyBytes: 2 ** 20,
  maxDepth: 32,
  receiveMs: 30_000,
  stallMs: 300_000,
  maxConnections: 1024,
  maxWaiting: 128,
  concurrency: 4,
  maxUsers: 64,
  maxReports: 8,
  idleMs: 240_000,
  consoleMs: 8 * 3_600_000,
  recheckMs: 900_000,
  keptMs: 24 * 3_600_000,
  maxKept: 1000,
  maxKeptText: 2 ** 23,
  repeatMs: 300_000,
};
