import type { Readable } from "node:stream";

/** How far one request got. */
export interface Progress {
  readonly signal?: AbortSignal | null;
  /** Whether our own connection got the request. It did not if a mock answered or `fetch` bypassed it. */
  readonly used: boolean;
  /** Whether the request was given to a socket. Until then, no byte of it has left. */
  readonly started: boolean;
  /** The connection's own error, before any `fetch` could reword it. */
  readonly failure?: unknown;
}

/** The part of a response that both senders give. The body is already decompressed. */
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
  /** Prepares a request and sends nothing yet. It throws if the settings are wrong or cannot be honoured. */
  prepare(path: string, init: RequestInit): Promise<Outgoing> | Outgoing;
  close(): Promise<void>;
}
