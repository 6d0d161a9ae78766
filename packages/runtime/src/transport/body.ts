import { CcsgError } from "../error.js";

export const formatSize = (bytes: number): string =>
  bytes % 2 ** 20 ? `${bytes} bytes` : `${bytes / 2 ** 20} MiB`;

/** Hands over a body chunk by chunk, already decompressed, until it ends or `take` returns false. */
export async function readChunks(
  response: Response,
  { maxBytes, advice, signal }: { maxBytes: number; advice: string; signal: AbortSignal },
  take: (chunk: Uint8Array) => boolean,
): Promise<void> {
  const reader = response.body?.getReader();
  if (!reader) return;
  const requireRoom = (size: number): void => {
    if (size <= maxBytes) return;
    const message = `The reply is larger than the limit of ${formatSize(maxBytes)}. ${advice}`;
    throw new CcsgError("protocol", message, { status: response.status });
  };
  try {
    requireRoom(Number(response.headers.get("content-length")) || 0);
    for (let size = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return;
      signal.throwIfAborted();
      size += value.length;
      requireRoom(size);
      if (!take(value)) break;
    }
  } catch (error) {
    reader.cancel().catch(() => {});
    throw error;
  }
  reader.cancel().catch(() => {});
}
