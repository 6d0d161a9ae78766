import { decodeBytes, detectCharset, XmlError } from "@ccsg/runtime/toolkit";
import { type Warn, WsdlError } from "../error.js";
import { WSDL, WSDL_2, XSD } from "../namespaces.js";
import { is, parseTree, type XmlNode } from "./tree.js";

/** A parsed WSDL or schema file. */
export interface Document {
  /** A path or URL, as the source knows it. */
  readonly location: string;
  /** The document's text. As `DocumentLoader` reads it, it has no byte-order mark and has LF line ends. */
  readonly text: string;
  readonly kind: "wsdl" | "schema";
  /** The root element. */
  readonly root: XmlNode;
  /** The document that each import or include element leads to. */
  readonly imports: Map<XmlNode, Document>;
  /** The imports whose location leads nowhere, because their schema stands inside a WSDL. */
  readonly inlined: Set<XmlNode>;
}

/**
 * Decodes the bytes of a WSDL or a schema, however the file was saved, and turns its line ends into LF. If a
 * file should be UTF-8 and is not, it is read as Windows-1252 with a warning, unless it also holds valid
 * UTF-8 beyond ASCII.
 *
 * @param headerCharset The charset of the HTTP `Content-Type` header, if there was one.
 * @throws A `WsdlError` if the bytes cannot be decoded.
 */
export function decodeDocument(file: string, bytes: Uint8Array, warn: Warn, headerCharset?: string): string {
  const charset = detectCharset(bytes, headerCharset);
  let text: string;
  try {
    text = decodeBytes(bytes, charset);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (charset !== "utf-8") throw new WsdlError({ file }, `cannot be read because ${error.message}`);
    const lenient = new TextDecoder().decode(bytes);
    if (/[^\p{ASCII}\uFFFD]/u.test(lenient)) {
      const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
      throw new WsdlError(
        { file, line },
        "has a byte that is not UTF-8, among others that are. Save it again as UTF-8.",
      );
    }
    // Saving as "ANSI" in Notepad changes the bytes but keeps the XML declaration.
    warn({ file }, "is not the UTF-8 that it claims to be, and was read as Windows-1252");
    text = decodeBytes(bytes, "windows-1252");
  }
  return text.replace(/\r\n?/g, "\n");
}

/**
 * Parses the text of a WSDL 1.1 or XML Schema document. It does not load imports, as `DocumentLoader` does.
 *
 * @throws A `WsdlError` if the text is anything else, such as an HTML page.
 */
export function parseDocument(location: string, text: string): Document {
  const start = text.slice(0, 2000).replace(/^\s*(<\?xml[^>]*>)?(\s*<!--[^>]*-->)*\s*/, "");
  if (/^<(!doctype html|html|head|body|h1|title)\b/i.test(start)) {
    const title = /<(?:title|h1)[^>]*>([^<]{1,100})/i.exec(start)?.[1]?.trim();
    const remedy = "Fetch the service's URL with ?wsdl again and save the XML itself.";
    throw new WsdlError(
      { file: location },
      `is an HTML page${title ? ` ("${title}")` : ""}, not a WSDL. ${remedy}`,
    );
  }
  if (start && !start.startsWith("<")) {
    const remedy = "If it was copied from a browser window, save the page's source instead.";
    throw new WsdlError(
      { file: location, line: 1 },
      `is not XML: it starts with "${start.slice(0, 40)}". ${remedy}`,
    );
  }
  const root = parseTree(location, text);
  const kind = is(root, WSDL, "definitions") ? "wsdl" : is(root, XSD, "schema") ? "schema" : undefined;
  if (kind) return { location, text, kind, root, imports: new Map(), inlined: new Set() };
  if (root.namespace === WSDL_2) throw new WsdlError(root, "WSDL 2.0 is not supported; only WSDL 1.1 is");
  throw new WsdlError(
    root,
    `is neither WSDL 1.1 nor XML Schema: its root is <${root.name}> in "${root.namespace}"`,
  );
}

/** Lists the documents and all that they import, each once, in the order of first mention. */
export function withImports(entries: readonly Document[]): Document[] {
  const all = new Set(entries);
  for (const document of all) for (const imported of document.imports.values()) all.add(imported);
  return [...all];
}
