import { escapeAttribute } from "@ccsg/runtime/toolkit";
import { WSDL } from "../namespaces.js";
import type { Document } from "./document.js";
import { locationAttribute } from "./load.js";
import { attribute, childrenNamed, type XmlNode } from "./tree.js";

export interface Relocation {
  /** The new location of an imported document. */
  locationOf(document: Document): string;
  /** The new address of a port. */
  addressOf(address: string, port: string): string;
}

/** The document as UTF-8 text with its imports and addresses replaced. All else stays as it was written. */
export function relocate(document: Document, { locationOf, addressOf }: Relocation): string {
  const edits: [node: XmlNode, name: string, value: string][] = [];
  for (const [node, imported] of document.imports)
    edits.push([node, locationAttribute(node), locationOf(imported)]);
  for (const port of childrenNamed(document.root, WSDL, "service").flatMap((each) => each.children)) {
    for (const node of port.children) {
      const address = node.name === "address" ? attribute(node, "location") : undefined;
      if (address !== undefined)
        edits.push([node, "location", addressOf(address, attribute(port, "name") ?? "")]);
      // WS-Addressing repeats the address, with the server's identity, in an element of its own.
      if (node.name === "EndpointReference") edits.push([node, "", ""]);
    }
  }

  let { text } = document;
  for (const [node, name, value] of edits.sort(([a], [b]) => b.span[0] - a.span[0])) {
    const [start, end] = node.span;
    const tag = text.slice(start, end);
    if (name) {
      const edited = tag.replace(
        /(\s)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g,
        (whole, space: string, found: string) =>
          found === name ? `${space}${name}="${escapeAttribute(value)}"` : whole,
      );
      text = text.slice(0, start) + edited + text.slice(end);
    } else if (!tag.endsWith("/>")) {
      text =
        text.slice(0, start) + text.slice(end).replace(/^[\s\S]*?<\/([^\s<>:]+:)?EndpointReference\s*>/, "");
    }
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text.replace(/^\s*<\?xml\s[^>]*>/, "").trim()}\n`;
}
