import { Decoder } from "../codec/decode.js";
import type { Drift } from "../codec/drift.js";
import { type EnvelopeValue, replyEnvelope } from "../codec/envelope.js";
import type { Operation } from "../descriptor.js";
import { ChunkDecoder, decodeBytes, detectCharset } from "../xml/charset.js";
import { XmlError, XmlReader } from "../xml/reader.js";
import { readChunks } from "./body.js";
import { rootPart } from "./multipart.js";

/** How much of a body is kept for an excerpt: far more than is shown, so no shown secret is cut in two. */
const HEAD_BYTES = 8192;

export interface Reply {
  readonly status: number;
  readonly contentType: string;
  /** Missing when the body is empty or unreadable. */
  readonly envelope?: EnvelopeValue;
  readonly unreadable?: XmlError;
  readonly drift: readonly Drift[];
  /** The start of the body, or all of it if `keepAll` was set. Not masked. */
  text(): string;
}

export interface ReadOptions {
  readonly maxBytes: number;
  readonly keepAll: boolean;
  readonly signal: AbortSignal;
}

/** Decodes a reply while it arrives. */
export async function readReply(
  response: Response,
  operation: Operation,
  options: ReadOptions,
): Promise<Reply> {
  const contentType = response.headers.get("content-type") ?? "";
  const multipart = /^\s*multipart\/related/i.test(contentType);
  const decoder = new Decoder(replyEnvelope(operation));
  const reader = new XmlReader(decoder);
  const kept: Uint8Array[] = [];
  let chunks = new ChunkDecoder(contentType);
  let keptBytes = 0;
  let unreadable: XmlError | undefined;

  const attempt = (step: () => void): void => {
    try {
      if (!unreadable) step();
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      unreadable = error;
    }
  };
  const advice = "Ask for less at a time, or raise maxResponseBytes.";
  await readChunks(response, { ...options, advice }, (chunk) => {
    if (multipart || options.keepAll || keptBytes < HEAD_BYTES) {
      kept.push(chunk);
      keptBytes += chunk.length;
    }
    if (!multipart) attempt(() => reader.write(chunks.write(chunk)));
    return !unreadable || keptBytes < HEAD_BYTES;
  });
  attempt(() => {
    if (multipart) {
      const root = rootPart(Buffer.concat(kept), contentType);
      chunks = new ChunkDecoder(root.contentType);
      reader.write(chunks.write(root.bytes));
    }
    reader.write(chunks.end()).end();
  });

  return {
    status: response.status,
    contentType,
    envelope: unreadable ? undefined : ((decoder.value ?? {}) as EnvelopeValue),
    unreadable,
    drift: decoder.drift.filter(({ kind }) => kind !== "order"),
    text: () =>
      looseText(Buffer.concat(kept, options.keepAll ? keptBytes : Math.min(keptBytes, HEAD_BYTES)), chunks),
  };
}

function looseText(bytes: Buffer, chunks: ChunkDecoder): string {
  const charset = detectCharset(bytes, chunks.headerCharset);
  try {
    return decodeBytes(bytes, charset);
  } catch {
    return new TextDecoder(charset.startsWith("utf-16") ? charset : "utf-8").decode(bytes);
  }
}
