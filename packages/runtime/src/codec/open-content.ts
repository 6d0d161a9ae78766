// Reads XML that the schema leaves open.

import { setProperty } from "../properties.js";
import type { XmlContent, XmlElement } from "../xml/content.js";
import { clarkName, XSI_NAMESPACE } from "../xml/names.js";
import { type Attribute, resolveQName, type Scope } from "../xml/reader.js";

export function appendText({ children }: XmlContent, text: string): void {
  const last = children.at(-1);
  if (typeof last === "string") children[children.length - 1] = last + text;
  else if (text) children.push(text);
}

export function openContent(attributes: readonly Attribute[], scope: Scope): XmlContent {
  const content: XmlContent = { children: [] };
  for (const { namespace, name, value } of attributes) {
    const xsiType = namespace === XSI_NAMESPACE && name === "type" && resolveQName(scope, value.trim());
    if (xsiType) {
      content.xsiType = xsiType;
    } else {
      content.attributes ??= {};
      setProperty(content.attributes, clarkName(namespace, name), value);
    }
  }
  return content;
}

export function openElement(
  namespace: string,
  name: string,
  attributes: readonly Attribute[],
  scope: Scope,
): XmlElement {
  return { name, ...(namespace ? { namespace } : {}), ...openContent(attributes, scope) };
}
