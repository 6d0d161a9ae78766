import { isAscii, isUtf8 } from "node:buffer";
import { XmlError } from "./error.js";

/** This many bytes are enough to hold a byte-order mark and an XML declaration. */
const SNIFF_BYTES = 256;
const NO_BYTES = new Uint8Array();

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");

const declaredCharset = (head: Uint8Array): string | undefined =>
  /^[ \t\r\n]*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(latin1(head.subarray(0, SNIFF_BYTES)))?.[1];

/**
 * Finds a document's encoding from its byte-order mark, then the HTTP header's charset, then the XML
 * declaration.
 *
 * @internal
 */
export function detectCharset(head: Uint8Array, headerCharset?: string): string {
  const [first, second, third, fourth] = head;
  // UTF-32 cannot be decoded. It is detected so that the error can name it.
  if ((third === 0 && fourth === 0 && first) || (first === 0 && second === 0 && fourth)) return "utf-32";
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  const label = (headerCharset ?? declaredCharset(head) ?? "utf-8").toLowerCase();
  // Real UTF-16 was caught above, so such a label is left over from a conversion to single bytes.
  return label.startsWith("utf-16") ? "utf-8" : label;
}

type Decode = (bytes: Uint8Array, last: boolean) => string;

export class InvalidBytes extends XmlError {
  /** The chunk's text up to the bad bytes, where that is known. */
  readonly before: string;

  constructor(charset: string, before = "") {
    super(`its bytes are not valid ${charset}`);
    this.before = before;
  }
}

function validStart(bytes: Buffer): string {
  const mended = Buffer.from(bytes.toString());
  const length = bytes.findIndex((byte, at) => byte !== mended[at]);
  return bytes.toString("utf8", 0, length).replace(/\uFFFD$/, "");
}

/** Counts the bytes at the end that belong to a character which may go on in the next chunk. */
function unfinished(bytes: Uint8Array): number {
  for (let count = 1; count <= 3; count++) {
    const byte = bytes[bytes.length - count] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return count;
  }
  return 0;
}

/**
 * Decodes UTF-8 without a streaming TextDecoder, which is slow to make and whose strings take two bytes for
 * every character.
 */
function utf8Decoder(): Decode {
  let carried: Uint8Array | undefined;
  let started = false;
  return (chunk, last) => {
    const all = carried ? Buffer.concat([carried, chunk]) : chunk;
    const length = all.length - (last ? 0 : unfinished(all));
    carried = length < all.length ? all.subarray(length) : undefined;
    const bytes = Buffer.from(all.buffer, all.byteOffset, length);
    if (!isUtf8(bytes)) throw new InvalidBytes("utf-8", validStart(bytes));
    const text = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
    const marked = !started && text.startsWith("\uFEFF");
    started ||= length > 0;
    return marked ? text.slice(1) : text;
  };
}

function decoderFor(charset: string): Decode {
  if (charset === "utf-8") return utf8Decoder();
  // TextDecoder takes this label for windows-1252, which differs from it in 27 places.
  if (/^(iso[-_]?8859[-_]1|latin-?1)$/.test(charset)) return latin1;
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(charset, { fatal: true });
  } catch {
    throw new XmlError(`its character encoding "${charset}" is not known`);
  }
  return (bytes, last) => {
    try {
      // This always streams, because Node 20's one-shot path reads windows-1252 as Latin-1.
      return decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : "");
    } catch {
      throw new InvalidBytes(charset);
    }
  };
}

/** Decodes a whole document. It throws an `XmlError` for bad bytes or an unknown charset. @internal */
export const decodeBytes = (bytes: Uint8Array, charset: string): string => decoderFor(charset)(bytes, true);

/** Turns the chunks of an XML document into text, wherever they were cut. */
export class ChunkDecoder {
  readonly headerCharset: string | undefined;
  /** The encoding. It is set once enough of the document has come. */
  charset: string | undefined;
  #head: Uint8Array = NO_BYTES;
  #decode: Decode | undefined;

  constructor(contentType: string) {
    this.headerCharset = /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
  }

  write(chunk: Uint8Array, last = false): string {
    if (this.#decode) return this.#decode(chunk, last);
    this.#head = this.#head.length ? Buffer.concat([this.#head, chunk]) : chunk;
    if (this.#head.length < SNIFF_BYTES && !last) return "";
    this.charset = detectCharset(this.#head, this.headerCharset);
    this.#decode = decoderFor(this.charset);
    return this.#decode(this.#head, last);
  }

  end(): string {
    return this.write(NO_BYTES, true);
  }
}
