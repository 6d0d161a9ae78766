import type { Readable } from "node:stream";
import { CcsgError } from "../error.js";
import type { Answer } from "./senders/sender.js";

type Take = (chunk: Uint8Array) => boolean;

/** Spells a size in MiB if it is a whole number of them, and otherwise in bytes. @internal */
export const formatSize = (bytes: number): string =>
  bytes % 2 ** 20 ? `${bytes} bytes` : `${bytes / 2 ** 20} MiB`;

async function readWebStream(body: ReadableStream<Uint8Array>, begin: () => void, take: Take): Promise<void> {
  const reader = body.getReader();
  let done = false;
  try {
    begin();
    for (;;) {
      const next = await reader.read();
      done = next.done;
      if (next.done || !take(next.value)) return;
    }
  } finally {
    if (!done) reader.cancel().catch(() => {});
  }
}

/** Reads a stream by its events, which spares every call the set-up of an async iterator. */
function readNodeStream(body: Readable, begin: () => void, take: Take): Promise<void> {
  return new Promise((resolve, reject) => {
    const attempt = (goOn: () => boolean): void => {
      try {
        if (goOn()) return;
        resolve();
      } catch (error) {
        reject(error);
      }
      body.destroy();
    };
    body.on("error", reject).on("end", resolve);
    body.on("data", (chunk) => body.destroyed || attempt(() => take(chunk)));
    attempt(() => {
      if (body.destroyed) throw body.errored ?? new Error("it was closed before the reply was read");
      begin();
      return true;
    });
  });
}

/**
 * Gives each chunk of a decompressed body to `take`, until the body ends or `take` returns false. It throws
 * if the body is larger than `maxBytes`.
 *
 * @internal
 */
export async function readChunks(
  { body, status, headers }: Answer,
  { maxBytes, advice, signal }: { maxBytes: number; advice: string; signal: AbortSignal },
  take: Take,
): Promise<void> {
  if (!body) return;
  let size = 0;
  const requireRoom = (needed: number): void => {
    if (needed <= maxBytes) return;
    const message = `The reply is larger than the limit of ${formatSize(maxBytes)}. ${advice}`;
    throw new CcsgError("protocol", message, { status });
  };
  const begin = (): void => requireRoom(Number(headers.get("content-length")) || 0);
  const checked: Take = (chunk) => {
    signal.throwIfAborted();
    size += chunk.length;
    requireRoom(size);
    return take(chunk);
  };
  await ("getReader" in body ? readWebStream(body, begin, checked) : readNodeStream(body, begin, checked));
}
