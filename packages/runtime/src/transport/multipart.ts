import { XmlError } from "../xml/reader.js";

interface Part {
  readonly headers: string;
  readonly body: string;
}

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

/** The root part of a `multipart/related` body, with MTOM attachments put back in place as base64. */
export function rootPart(body: Buffer, contentType: string): { bytes: Uint8Array; contentType: string } {
  const boundary = parameter(contentType, "boundary");
  if (!boundary) throw new XmlError("it is multipart but names no boundary");
  // Latin-1 maps bytes to characters one to one.
  const [, ...pieces] = `\r\n${body.toString("latin1")}`.split(`\n--${boundary}`);
  if (!pieces.pop()?.startsWith("--")) throw new XmlError("its multipart body is cut off");
  const parts = pieces.map((piece): Part => {
    const blank = /\r?\n\r?\n/.exec(piece);
    if (!blank) throw new XmlError("a part of its multipart body has no end of headers");
    return {
      headers: piece.slice(0, blank.index).replace(/\r?\n[ \t]+/g, " "),
      body: piece.slice(blank.index + blank[0].length).replace(/\r$/, ""),
    };
  });
  const byId = new Map(parts.map((part) => [bareId(header(part, "content-id")), part]));
  const take = (id: string): Part | undefined => {
    const part = byId.get(bareId(id));
    // Each is used once, so a small body cannot expand without bound.
    byId.delete(bareId(id));
    return part;
  };

  const start = parameter(contentType, "start");
  const root = start === undefined ? parts[0] : take(start);
  if (!root) throw new XmlError("its multipart body has no root part");
  const include = /<([\w.-]+:)?Include\s[^<>]*?href=["']cid:([^"'<>]*)["'][^<>]*?(?:\/>|><\/\1Include>)/g;
  const xml = root.body.replace(include, (_whole, _prefix, id: string) => {
    const attachment = take(id);
    if (!attachment) throw new XmlError("it refers to an attachment that it lacks", id);
    return Buffer.from(attachment.body, "latin1").toString("base64");
  });
  return { bytes: Buffer.from(xml, "latin1"), contentType: header(root, "content-type") };
}
