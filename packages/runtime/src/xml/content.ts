/** XML that the schema leaves open: the value of an `xsd:anyType` element. */
export interface XmlContent {
  /** `xsi:type`, as `{namespace}name`. */
  xsiType?: string;
  /** The attributes, keyed by name or by `{namespace}name`. */
  attributes?: XmlAttributes;
  /** The child elements and the text between them, in document order. */
  children: (XmlElement | string)[];
}

/** An element that an `xsd:any` wildcard admits. */
export interface XmlElement extends XmlContent {
  /** The local name, without a prefix. */
  name: string;
  namespace?: string;
}

/** The values of attributes, keyed by name or by `{namespace}name`. */
export type XmlAttributes = Record<string, string>;

export const textOf = (content: XmlContent): string =>
  content.children.map((child) => (typeof child === "string" ? child : textOf(child))).join("");
