import type { Readable } from "node:stream";

/** How far one request got. */
export interface Progress {
  readonly signal?: AbortSignal | null;
  /** False where a mock answered, or a `fetch` went its own way. */
  readonly used: boolean;
  /** The request was given to a connection. Until then, no byte of it has left. */
  readonly started: boolean;
  /** What the connection failed with, before any `fetch` could reword it. */
  readonly failure?: unknown;
}

/** What both senders' responses have. The body is already decompressed. */
export interface Answer {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  readonly body: ReadableStream<Uint8Array> | Readable | null;
}

export interface Outgoing extends Progress {
  /** Sends the request once, and follows no redirect. */
  send(): Promise<Answer>;
}

/** One way to speak HTTP to a connection's host. */
export interface Sender {
  /** Sends nothing yet. It throws if the settings are wrong, or could not be kept to. */
  prepare(path: string, init: RequestInit): Promise<Outgoing> | Outgoing;
  close(): Promise<void>;
}
