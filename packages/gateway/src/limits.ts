/** Each is stated in docs/gateway.md. */
export interface Limits {
  readonly maxBodyBytes: number;
  readonly maxDepth: number;
  /** For a request's headers, and again for its body. */
  readonly receiveMs: number;
  /** How long the reader of a reply may take nothing. */
  readonly stallMs: number;
  readonly maxConnections: number;
  /** Requests in progress for one user, and again for all who wait to be signed on. */
  readonly maxWaiting: number;
  /** Requests toward the appliance at once, across all users. */
  readonly concurrency: number;
  readonly maxUsers: number;
  /** Reports that one user keeps open through `runReport`. */
  readonly maxReports: number;
  readonly idleMs: number;
  /** How long a session is kept after it has handed out a URL, as a sign-off would end the console. */
  readonly consoleMs: number;
  /** How long a sign-on counts as proof that the user may still sign on. */
  readonly recheckMs: number;
  /** How long one user's idempotency keys and power jobs are kept, and how many of each. */
  readonly keptMs: number;
  readonly maxKept: number;
  /** The characters of the replies that are kept for one user's keys. */
  readonly maxKeptText: number;
  /** How long a power request that ended in doubt keeps an identical one from being sent. */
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
