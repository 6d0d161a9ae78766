import { escapeAttribute } from "@ccsg/runtime/toolkit";
import { WSDL } from "../namespaces.js";
import type { Document } from "./document.js";
import { locationAttribute } from "./load.js";
import { attribute, childrenNamed, type XmlNode } from "./tree.js";

/** Tells `relocate` which locations and addresses to write. */
export interface Relocation {
  /** Returns the new location of an imported document. */
  locationOf(document: Document): string;
  /** Returns the new address of a port, given its present address and its name. */
  addressOf(address: string, port: string): string;
}

/** Replaces or adds one attribute of a start tag, or removes it if there is no value. */
function withAttribute(tag: string, name: string, value: string | undefined): string {
  const written = (space: string): string =>
    value === undefined ? "" : `${space}${name}="${escapeAttribute(value)}"`;
  const old = [...tag.matchAll(/(\s)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)].find((match) => match[2] === name);
  if (!old) return tag.replace(/\/?>$/, (end) => written(" ") + end);
  return tag.slice(0, old.index) + written(old[1] as string) + tag.slice(old.index + old[0].length);
}

/**
 * Returns a document's text with new locations for its imports and new addresses for its ports. The text
 * declares itself as UTF-8.
 *
 * An import of an inline schema loses its location, and a port loses its WS-Addressing `EndpointReference`.
 * Everything else stays as it was written.
 */
export function relocate(document: Document, { locationOf, addressOf }: Relocation): string {
  const edits: [node: XmlNode, name: string, value?: string][] = [];
  for (const [node, imported] of document.imports)
    edits.push([node, locationAttribute(node), locationOf(imported)]);
  for (const node of document.inlined) if (!document.imports.has(node)) edits.push([node, "schemaLocation"]);
  for (const port of childrenNamed(document.root, WSDL, "service").flatMap((each) => each.children)) {
    for (const node of port.children) {
      const address = node.name === "address" ? attribute(node, "location") : undefined;
      if (address !== undefined)
        edits.push([node, "location", addressOf(address, attribute(port, "name") ?? "")]);
      // WS-Addressing repeats the address, with the server's identity, in an element of its own.
      if (node.name === "EndpointReference") edits.push([node, ""]);
    }
  }

  let { text } = document;
  for (const [node, name, value] of edits.sort(([a], [b]) => b.span[0] - a.span[0])) {
    const [start, end] = node.span;
    const tag = text.slice(start, end);
    if (name) {
      text = text.slice(0, start) + withAttribute(tag, name, value) + text.slice(end);
    } else if (!tag.endsWith("/>")) {
      text =
        text.slice(0, start) + text.slice(end).replace(/^[\s\S]*?<\/([^\s<>:]+:)?EndpointReference\s*>/, "");
    }
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text.replace(/^\s*<\?xml\s[^>]*>/, "").trim()}\n`;
}
