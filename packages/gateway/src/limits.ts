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
};
