import { BUILTINS } from "../values/builtins.js";
import { XmlError } from "../xml/error.js";
import { type MemoryBudget, WEIGHT } from "../xml/memory-budget.js";

interface Part {
  readonly headers: string;
  readonly body: Buffer;
}

const MAX_HEADER_BYTES = 2 ** 16;
const INCLUDE = /<([\w.-]+:)?Include(\s[^<>]*)(?:\/>|><\/\1Include>)/g;

const parameter = (contentType: string, name: string): string | undefined => {
  const match = new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^;\\s]+))`, "i").exec(contentType);
  return match?.[1] ?? match?.[2];
};

const header = (part: Part, name: string): string =>
  new RegExp(`^${name}:(.*)$`, "im").exec(part.headers)?.[1]?.trim() ?? "";

const bareId = (id: string): string =>
  id
    .replace(/^<|>$/g, "")
    .replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function partOf(piece: Buffer): Part {
  // Latin-1 maps bytes to characters one to one.
  const head = piece.toString("latin1", 0, MAX_HEADER_BYTES);
  const blank = /\r?\n\r?\n/.exec(head);
  if (!blank) throw new XmlError("a part of its multipart body has no end of headers");
  return {
    headers: piece.toString("latin1", 0, blank.index).replace(/\r?\n[ \t]+/g, " "),
    body: piece.subarray(blank.index + blank[0].length, piece.at(-1) === 0x0d ? -1 : undefined),
  };
}

function partsOf(body: Buffer, boundary: string, budget: MemoryBudget): Part[] {
  const delimiter = Buffer.from(`\n--${boundary}`, "latin1");
  const after = (from: number): number => {
    const found = body.indexOf(delimiter, from);
    if (found < 0) throw new XmlError("its multipart body is cut off");
    return found + delimiter.length;
  };
  const opening = delimiter.subarray(1);
  const parts: Part[] = [];
  let start = opening.equals(body.subarray(0, opening.length)) ? opening.length : after(0);
  while (body.toString("latin1", start, start + 2) !== "--") {
    const next = after(start);
    const part = partOf(body.subarray(start, next - delimiter.length));
    budget.spend(WEIGHT.node + 2 * part.headers.length);
    parts.push(part);
    start = next;
  }
  return parts;
}

/** Decodes quoted-printable. It returns `undefined` if an `=` starts neither a byte nor a soft line break. */
function fromQuotedPrintable(encoded: Buffer): Uint8Array | undefined {
  const text = encoded.toString("latin1");
  const bytes = Buffer.allocUnsafe(encoded.length);
  let [length, at] = [0, 0];
  for (const { 0: whole, 1: hex, index } of text.matchAll(/=(?:([0-9a-f]{2})|[ \t]*(?:\r?\n|$))?/gi)) {
    if (whole === "=" && index < text.length - 1) return undefined;
    length += encoded.copy(bytes, length, at, index);
    if (hex) bytes[length++] = parseInt(hex, 16);
    at = index + whole.length;
  }
  return bytes.subarray(0, length + encoded.copy(bytes, length, at));
}

function contentOf(part: Part): Buffer {
  const encoding = header(part, "content-transfer-encoding").toLowerCase();
  if (["", "binary", "8bit", "7bit"].includes(encoding)) return part.body;
  if (encoding !== "base64" && encoding !== "quoted-printable")
    throw new XmlError("a part of its multipart body has an unknown Content-Transfer-Encoding", encoding);
  const bytes =
    encoding === "base64"
      ? (BUILTINS.base64Binary.parse(part.body.toString("latin1")) as Uint8Array | undefined)
      : fromQuotedPrintable(part.body);
  if (!bytes) throw new XmlError(`a part of its multipart body is not valid ${encoding}`);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Returns the root part of a `multipart/related` body, with MTOM attachments put back in place as base64. */
export function rootPart(
  body: Buffer,
  contentType: string,
  budget: MemoryBudget,
): { chunks: Iterable<Uint8Array>; contentType: string } {
  const boundary = parameter(contentType, "boundary");
  if (!boundary) throw new XmlError("it is multipart but names no boundary");
  const parts = partsOf(body, boundary, budget);
  const byId = new Map(parts.map((part) => [bareId(header(part, "content-id")), part]));
  const take = (id: string): Part | undefined => {
    const part = byId.get(bareId(id));
    // Each part is used only once, so that a small body cannot expand without bound.
    byId.delete(bareId(id));
    return part;
  };

  function* withAttachments(xml: Buffer): Generator<Uint8Array> {
    let at = 0;
    for (const { 0: whole, 2: attributes = "", index } of xml.toString("latin1").matchAll(INCLUDE)) {
      const id = /\shref=["']cid:([^"']*)["']/.exec(attributes)?.[1];
      if (id === undefined) continue;
      yield xml.subarray(at, index);
      const attachment = take(id);
      if (!attachment) throw new XmlError("it refers to an attachment that it lacks", id);
      yield Buffer.from(contentOf(attachment).toString("base64"), "latin1");
      at = index + whole.length;
    }
    yield xml.subarray(at);
  }

  const start = parameter(contentType, "start");
  const root = start === undefined ? parts[0] : take(start);
  if (!root) throw new XmlError("its multipart body has no root part");
  return { chunks: withAttachments(contentOf(root)), contentType: header(root, "content-type") };
}
