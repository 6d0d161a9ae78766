// Reads XML that the schema leaves open.

import { setProperty } from "../properties.js";
import type { XmlContent, XmlElement } from "../xml/content.js";
import { WEIGHT } from "../xml/memory-budget.js";
import { clarkName, XSI_NAMESPACE } from "../xml/names.js";
import { type Attribute, resolveQName, type Scope } from "../xml/reader.js";
import type { ValueReader } from "./value-reader.js";

export function appendText({ children }: XmlContent, text: string): void {
  const last = children.at(-1);
  if (typeof last === "string") children[children.length - 1] = last + text;
  else if (text) children.push(text);
}

export function openContent(attributes: readonly Attribute[], scope: Scope, values: ValueReader): XmlContent {
  values.budget.spend(WEIGHT.node * (1 + attributes.length));
  const content: XmlContent = { children: [] };
  for (const { namespace, name, value } of attributes) {
    const xsiType = namespace === XSI_NAMESPACE && name === "type" && resolveQName(scope, value.trim());
    if (xsiType) {
      content.xsiType = values.keep(xsiType);
    } else {
      content.attributes ??= {};
      setProperty(content.attributes, values.keep(clarkName(namespace, name)), values.keep(value));
    }
  }
  return content;
}

export function openElement(namespace: string, name: string, content: XmlContent): XmlElement {
  return { name, ...(namespace ? { namespace } : {}), ...content };
}
