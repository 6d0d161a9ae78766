import { Decoder } from "../codec/decode.js";
import type { Drift } from "../codec/drift.js";
import { type EnvelopeValue, headerNotUnderstood, replyEnvelope } from "../codec/envelope.js";
import { ShortPath } from "../codec/short-path.js";
import type { Operation } from "../descriptor.js";
import { CcsgError } from "../error.js";
import { ChunkDecoder, decodeBytes, detectCharset, InvalidBytes } from "../xml/charset.js";
import { XmlError } from "../xml/error.js";
import { DEFAULT_MEMORY_BYTES, MemoryBudget, OverBudget } from "../xml/memory-budget.js";
import { XmlReader } from "../xml/reader.js";
import { formatSize, readChunks } from "./body.js";
import { rootPart } from "./multipart.js";
import type { Answer } from "./senders/sender.js";

/**
 * How much of a body is kept for an excerpt. It is far more than is shown, so that no secret in the shown
 * part is cut in two.
 */
const HEAD_BYTES = 8192;
/** The memory limit is checked at least this often, however a body is delivered. */
const STEP_BYTES = 2 ** 16;
const MOST_WAITING = 64;
const ADVICE = "Ask for less at a time, or raise maxResponseBytes.";

export interface Reply {
  readonly status: number;
  readonly contentType: string;
  /** The decoded envelope. It is missing if the body is empty or unreadable. */
  readonly envelope?: EnvelopeValue;
  readonly unreadable?: XmlError;
  /** The complete items of the list in which the body became unreadable. */
  readonly itemsBefore?: unknown[];
  readonly drift: readonly Drift[];
  /** Returns as much of the body as was kept. Secrets are not masked. */
  text(): string;
  /** Like `text`, but of a multipart body it returns only the root part, with its attachments in place. */
  xml(): string;
}

export interface ReadOptions {
  readonly maxBytes: number;
  /**
   * How much of the body to keep. `readable` keeps all of it, but stops waiting for the rest once the body
   * turns out to be unreadable.
   */
  readonly keeps: "head" | "readable" | "all";
  readonly signal: AbortSignal;
}

/** Decodes a reply while it arrives. */
export async function readReply(
  response: Answer,
  operation: Operation,
  options: ReadOptions,
): Promise<Reply> {
  const contentType = response.headers.get("content-type") ?? "";
  const multipart = /^\s*multipart\/related/i.test(contentType);
  const budget = new MemoryBudget(Math.max(DEFAULT_MEMORY_BYTES, 2 * options.maxBytes));
  const decoder = new Decoder(replyEnvelope(operation), budget);
  const reader = new XmlReader(decoder, { budget, onReplaced: () => decoder.noteReplacedCharacter() });
  const kept: Uint8Array[] = [];
  let chunks = new ChunkDecoder(contentType);
  let input = new ShortPath({ chunks, reader, decoder });
  const keepAll = options.keeps !== "head";
  let keptBytes = 0;
  let unreadable: XmlError | undefined;

  const attempt = (step: () => void): void => {
    try {
      if (!unreadable) step();
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      if (error instanceof OverBudget) {
        const message = `Decoded, the reply would pass the memory limit of ${formatSize(budget.limit)}. ${ADVICE}`;
        throw new CcsgError("protocol", message, { status: response.status });
      }
      if (error instanceof InvalidBytes) attempt(() => reader.write(error.before));
      unreadable ??= error;
    }
  };
  // Java sends 4 kB at a time, and the short path loses an item at each cut. So the chunks of a long reply
  // are collected and joined.
  let [waiting, waitingBytes, seenBytes] = [[] as Uint8Array[], 0, 0];
  const pass = (): void => {
    if (waiting.length > 0) input.write(...waiting);
    [waiting, waitingBytes] = [[], 0];
  };
  const write = (bytes: Uint8Array): void => {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      const piece = bytes.length > STEP_BYTES ? bytes.subarray(at, at + STEP_BYTES) : bytes;
      waiting.push(piece);
      waitingBytes += piece.length;
      seenBytes += piece.length;
      // The start is read at once, so that a body that is not SOAP is refused without waiting.
      if (seenBytes <= STEP_BYTES || waitingBytes >= STEP_BYTES || waiting.length >= MOST_WAITING) pass();
    }
  };
  await readChunks(response, { ...options, advice: ADVICE }, (chunk) => {
    if (multipart || keepAll || keptBytes < HEAD_BYTES) {
      kept.push(chunk);
      keptBytes += chunk.length;
    }
    if (!multipart) attempt(() => write(chunk));
    return !unreadable || options.keeps === "all" || keptBytes < HEAD_BYTES;
  });
  attempt(() => {
    if (multipart) {
      const root = rootPart(Buffer.concat(kept), contentType, budget);
      chunks = new ChunkDecoder(root.contentType);
      input = new ShortPath({ chunks, reader, decoder });
      for (const chunk of root.chunks) write(chunk);
    }
    pass();
    input.flush();
    reader.write(chunks.end()).end();
  });

  const envelope = unreadable ? undefined : ((decoder.value ?? {}) as EnvelopeValue);
  const drift = decoder.drift.filter(({ kind }) => kind !== "order");
  const header = envelope && headerNotUnderstood(envelope);
  if (header)
    drift.unshift({
      kind: "unknown",
      path: `Header.${header}`,
      message: "must be understood, and is not in the WSDL",
    });
  return {
    status: response.status,
    contentType,
    envelope,
    unreadable,
    itemsBefore: unreadable && decoder.itemsSoFar,
    drift,
    text: () => looseText(Buffer.concat(kept, keepAll ? keptBytes : Math.min(keptBytes, HEAD_BYTES)), chunks),
    xml: () => looseText(multipart ? rootOf(Buffer.concat(kept), contentType) : Buffer.concat(kept), chunks),
  };
}

/** Returns the root part of a multipart body, or the whole body if no root part can be found. */
function rootOf(body: Buffer, contentType: string): Buffer {
  try {
    return Buffer.concat([...rootPart(body, contentType, new MemoryBudget()).chunks]);
  } catch {
    return body;
  }
}

function looseText(bytes: Buffer, chunks: ChunkDecoder): string {
  const charset = detectCharset(bytes, chunks.headerCharset);
  try {
    return decodeBytes(bytes, charset);
  } catch {
    return new TextDecoder(charset.startsWith("utf-16") ? charset : "utf-8").decode(bytes);
  }
}
