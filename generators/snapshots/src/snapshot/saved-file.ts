// Tells what a file in a download folder is, by what it holds and, where that says nothing, by its name.

import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { messageOf } from "@ccsg/runtime/toolkit";
import { type Document, decodeDocument, MAX_BYTES, parseDocument } from "@ccsg/wsdl-model";
import { hashOf } from "./hash.js";

export interface SavedFile {
  readonly path: string;
  /** `damaged` was meant to be a WSDL or a schema, and cannot be read as one. */
  readonly kind: Document["kind"] | "damaged" | "stray";
  readonly namespace?: string;
  /** The same for copies, in whichever encoding. */
  readonly digest?: string;
  /** Why a file that starts as a schema cannot be read. Unlike a WSDL, it matters only if it is imported. */
  readonly schemaFault?: string;
}

/** Enough for the root element to follow a licence. A large PDF or archive is read no further. */
const HEAD_BYTES = 2 ** 16;

const PROLOG = /^(?:\s|<\?[^>]*>|<!--[\s\S]*?-->|<!DOCTYPE(?:[^>[]|\[[^\]]*\])*>)*/i;
const OUR_NAMESPACE =
  /^https?:\/\/(schemas\.xmlsoap\.org\/wsdl|www\.w3\.org\/(ns\/wsdl|\d{4}\/(\d\d\/)?XMLSchema))/;
/** `a.wsdl`, `Port?xsd=1` or `NodeServicePort`, with what a browser adds. */
const WSDL_NAME = /([.?@_](wsdl|xsd)(=\w+)?|ServicePort)( ?\(\d+\))?(\.(xml|txt|html?))?$/i;
const PAGE_NAME = /wsdl|Service( ?\(\d+\))?(\.\w+)?$|\.xml$/i;
const ERROR_TITLE =
  /<(title|h1)[^>]*>[^<]*\b([45]\d\d|error|not found|unauthori[sz]ed|forbidden|denied|unavailable|(log|sign) ?[io]n)\b/i;

export const readUpTo = (file: string, maxBytes: number): Promise<Buffer> =>
  buffer(createReadStream(file, { end: maxBytes }));

/** Markup is ASCII, so only the width of the characters matters here. */
function markupIn(head: Buffer): string {
  const narrow = Buffer.from(head.filter((byte) => byte !== 0)).toString("latin1");
  return narrow.replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)+/, "");
}

/** Passing over a failed download would lose a service without anyone's noticing. */
function isFailedDownload(name: string, head: string, root: string | undefined): boolean {
  if (head.startsWith("#!")) return false;
  if (WSDL_NAME.test(name)) return true;
  if (/^(html|head|body|h1|title)$/i.test(root ?? "")) return PAGE_NAME.test(name) || ERROR_TITLE.test(head);
  if (root !== undefined && /^[^>]*>/.test(head.replace(PROLOG, ""))) return false;
  // Cut off before its root, or copied with a browser's banner or the HTTP headers.
  return /\.xml$/i.test(name) || (/^[^.]*$|\.txt$/i.test(name) && /<([\w.-]+:)?definitions\s/.test(head));
}

export async function inspect(path: string): Promise<SavedFile> {
  const head = markupIn(await readUpTo(path, HEAD_BYTES).catch(() => Buffer.alloc(0)));
  const body = head.replace(PROLOG, "");
  const [tag = "", prefix = "", root] = /^<(?:([\w.-]+):)?([\w.-]+)[^>]*>?/.exec(body) ?? [];
  const declared = [...tag.matchAll(/\sxmlns:?([\w.-]*)\s*=\s*["']([^"']*)/g)].find(
    (each) => each[1] === prefix,
  );
  // BPMN has definitions too, and Solr a schema.
  const ours = !tag.endsWith(">") || OUR_NAMESPACE.test(declared?.[2] ?? "");
  const declares = ours && /^(definitions|description|schema)$/.test(root ?? "");
  if (!declares && !isFailedDownload(basename(path), head, root)) return { path, kind: "stray" };
  try {
    const document = parseDocument(
      path,
      decodeDocument(path, await readUpTo(path, MAX_BYTES), () => {}),
    );
    const namespace = document.root.attributes.get("targetNamespace")?.trim();
    return { path, kind: document.kind, namespace, digest: hashOf(document.text.trim()) };
  } catch (error) {
    return { path, kind: "damaged", schemaFault: root === "schema" ? messageOf(error) : undefined };
  }
}
