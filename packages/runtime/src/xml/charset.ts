import { isAscii } from "node:buffer";
import { XmlError } from "./reader.js";

/** Enough to hold a byte-order mark and an XML declaration. */
const SNIFF_BYTES = 256;

/** By byte-order mark, then the HTTP header's charset, then the XML declaration. */
export function detectCharset(head: Uint8Array, headerCharset?: string): string {
  const [first, second, third] = head;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  const start = String.fromCharCode(...head.subarray(0, SNIFF_BYTES));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  const label = (headerCharset ?? declared ?? "utf-8").toLowerCase();
  // Real UTF-16 was caught above. This label outlived a conversion to single bytes.
  return label.startsWith("utf-16") ? "utf-8" : label;
}

type Decode = (bytes: Uint8Array, last: boolean) => string;

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");

function decoderFor(charset: string): Decode {
  // TextDecoder takes this label for windows-1252, which differs from it in 27 places.
  if (/^(iso[-_]?8859[-_]1|latin-?1)$/.test(charset)) {
    return latin1;
  }
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(charset, { fatal: true });
  } catch {
    throw new XmlError(`its character encoding "${charset}" is not known`);
  }
  let betweenCharacters = false;
  return (bytes, last) => {
    // Most chunks are plain ASCII, which needs no decoding and makes one-byte strings.
    if (betweenCharacters && isAscii(bytes)) return latin1(bytes);
    betweenCharacters = charset === "utf-8" && (bytes.at(-1) ?? 0x80) < 0x80;
    try {
      // Always streaming: Node 20's one-shot path reads windows-1252 as Latin-1.
      return decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : "");
    } catch {
      throw new XmlError(`its bytes are not valid ${charset}`);
    }
  };
}

export const decodeBytes = (bytes: Uint8Array, charset: string): string => decoderFor(charset)(bytes, true);

/** Turns the chunks of an XML document into text, wherever they were cut. */
export class ChunkDecoder {
  readonly headerCharset: string | undefined;
  #head: Uint8Array = new Uint8Array();
  #decode: Decode | undefined;

  constructor(contentType: string) {
    this.headerCharset = /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
  }

  write(chunk: Uint8Array, last = false): string {
    if (this.#decode) return this.#decode(chunk, last);
    this.#head = this.#head.length ? Buffer.concat([this.#head, chunk]) : chunk;
    if (this.#head.length < SNIFF_BYTES && !last) return "";
    this.#decode = decoderFor(detectCharset(this.#head, this.headerCharset));
    return this.#decode(this.#head, last);
  }

  end(): string {
    return this.write(new Uint8Array(), true);
  }
}
