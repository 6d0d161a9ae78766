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
  /** Whether a damaged file could just as well be something else, such as documentation. */
  readonly doubtful?: boolean;
  readonly namespace?: string;
  /** A hash of the text. Copies have the same one, whatever their encoding. */
  readonly digest?: string;
  /** Why a file that starts as a schema cannot be read. A damaged schema matters only if it is imported. */
  readonly schemaFault?: string;
}

/**
 * How much is read to identify a file: enough to get past a licence, and little of a large PDF or archive.
 */
const HEAD_BYTES = 2 ** 16;

const PROLOG = /^(?:\s|<\?[^>]*>|<!--[\s\S]*?-->|<!DOCTYPE(?:[^>[]|\[[^\]]*\])*>)*/i;
const OUR_NAMESPACE =
  /^https?:\/\/(schemas\.xmlsoap\.org\/wsdl|www\.w3\.org\/(ns\/wsdl|\d{4}\/(\d\d\/)?XMLSchema))/;
/** Matches names such as `a.wsdl` or `Port?xsd=1`, also with the suffixes that a browser adds. */
const WSDL_NAME = /[.?@_](wsdl|xsd)(=\w+)?( ?\(\d+\))?(\.(xml|txt|html?))?$/i;
const SERVICE_NAME = /Service(Port)?( ?\(\d+\))?(\.(xml|txt|html?))?$/;
const STATUS_TITLE = /<(title|h1)[^>]*>[^<]*\b[45]\d\d\b/i;
const ERROR_TITLE =
  /<(title|h1)[^>]*>[^<]*\b(error|not found|unauthori[sz]ed|forbidden|denied|unavailable|(log|sign) ?[io]n)\b/i;

export const readUpTo = (file: string, maxBytes: number): Promise<Buffer> =>
  buffer(createReadStream(file, { end: maxBytes }));

/** Decodes a file's start well enough to find its markup. Markup is ASCII, so dropping zero bytes will do. */
function markupIn(head: Buffer): string {
  const narrow = Buffer.from(head.filter((byte) => byte !== 0)).toString("latin1");
  return narrow.replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)+/, "");
}

function rootOf(head: string): { name?: string; namespace?: string; complete: boolean } {
  const [tag = "", prefix = "", name] =
    /^<(?:([\w.-]+):)?([\w.-]+)[^>]*>?/.exec(head.replace(PROLOG, "")) ?? [];
  const declarations = [...tag.matchAll(/\sxmlns:?([\w.-]*)\s*=\s*["']([^"']*)/g)];
  return {
    name,
    namespace: declarations.find((each) => each[1] === prefix)?.[2],
    complete: tag.endsWith(">"),
  };
}

/** Whether a file was meant to be a WSDL or a schema. Passing over a failed download would lose a service. */
function wasMeant(name: string, head: string): "surely" | "probably" | undefined {
  const root = rootOf(head);
  // The namespace matters, because BPMN also has a root called `definitions`, and Solr one called `schema`.
  const ours = !root.complete || OUR_NAMESPACE.test(root.namespace ?? "");
  if (ours && /^(definitions|description|schema)$/.test(root.name ?? "")) return "surely";
  if (head.startsWith("#!")) return undefined;
  const isPage = /^(html|head|body|h1|title)$/i.test(root.name ?? "");
  if (WSDL_NAME.test(name) || (isPage && STATUS_TITLE.test(head))) return "surely";
  const signs = [
    SERVICE_NAME.test(name),
    isPage && (ERROR_TITLE.test(head) || !/<title/i.test(head) || /wsdl|service\.\w+$|^[^.]*$/i.test(name)),
    (isPage || !root.complete) && /\.xml$/i.test(name),
    // This is a WSDL that was copied together with a browser's banner or the HTTP headers.
    !root.complete && /^[^.]*$|\.txt$/i.test(name) && /<([\w.-]+:)?definitions\s/.test(head),
  ];
  return signs.includes(true) ? "probably" : undefined;
}

export async function inspect(path: string): Promise<SavedFile> {
  const head = markupIn(await readUpTo(path, HEAD_BYTES).catch(() => Buffer.alloc(0)));
  const meant = wasMeant(basename(path), head);
  if (!meant) return { path, kind: "stray" };
  try {
    const document = parseDocument(
      path,
      decodeDocument(path, await readUpTo(path, MAX_BYTES), () => {}),
    );
    const namespace = document.root.attributes.get("targetNamespace")?.trim();
    return { path, kind: document.kind, namespace, digest: hashOf(document.text.trim()) };
  } catch (error) {
    const schemaFault = rootOf(head).name === "schema" ? messageOf(error) : undefined;
    return { path, kind: "damaged", doubtful: meant === "probably", schemaFault };
  }
}
