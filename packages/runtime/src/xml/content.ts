/** XML that the schema leaves open: the value of an `xsd:anyType` element. */
export interface XmlContent {
  /** `xsi:type`, as `{namespace}name`. */
  xsiType?: string;
  /** Keyed by name, or by `{namespace}name`. */
  attributes?: XmlAttributes;
  children: (XmlElement | string)[];
}

/** An element that an `xsd:any` wildcard admits. */
export interface XmlElement extends XmlContent {
  name: string;
  namespace?: string;
}

export type XmlAttributes = Record<string, string>;

export const textOf = (content: XmlContent): string =>
  content.children.map((child) => (typeof child === "string" ? child : textOf(child))).join("");
