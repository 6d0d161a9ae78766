import type { ComplexType, Field } from "../descriptor.js";
import { type Bag, getProperty } from "../properties.js";
import { canBeNil, isComplex, isList, minOccurs, shapeOf, taggedType, wireName } from "../shape.js";
import { formatSimple } from "../values/simple-type.js";
import type { XmlAttributes, XmlContent, XmlElement } from "../xml/content.js";
import { escapeAttribute, escapeText } from "../xml/escape.js";
import { SOAP_NAMESPACE, splitClarkName, XML_NAMESPACE, XSI_NAMESPACE } from "../xml/names.js";
import { activeFields, isGiven } from "./choice.js";

/**
 * Writes a validated value as an XML document. Every namespace gets a prefix on the root, because under a
 * default namespace Java would read unqualified arguments as null.
 */
export function encode(root: Field, value: unknown): string {
  return new Encoder().document(root, value);
}

/** An element's attributes and content, as they are gathered. */
interface Markup {
  attributes: string;
  content: string;
}

const USUAL_PREFIXES = new Map([
  [SOAP_NAMESPACE, "soap"],
  [XSI_NAMESPACE, "xsi"],
]);

const element = (name: string, { attributes, content }: Markup): string =>
  content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;

class Encoder {
  readonly #prefixes = new Map<string, string>();

  document(root: Field, value: unknown): string {
    const name = this.#name(root.namespace, root.name);
    const markup = this.#markup(root, value);
    for (const [namespace, prefix] of this.#prefixes) {
      markup.attributes += ` xmlns:${prefix}="${escapeAttribute(namespace)}"`;
    }
    return `<?xml version="1.0" encoding="UTF-8"?>${element(name, markup)}`;
  }

  #name(namespace: string | undefined, name: string): string {
    if (!namespace) return name;
    if (namespace === XML_NAMESPACE) return `xml:${name}`;
    let prefix = this.#prefixes.get(namespace);
    if (!prefix) {
      prefix = USUAL_PREFIXES.get(namespace) ?? `ns${this.#prefixes.size}`;
      this.#prefixes.set(namespace, prefix);
    }
    return `${prefix}:${name}`;
  }

  readonly #prefixed = (clark: string): string => {
    const { namespace, name } = splitClarkName(clark);
    return this.#name(namespace, name);
  };

  #xsi(name: string, value: string): string {
    return ` ${this.#name(XSI_NAMESPACE, name)}="${value}"`;
  }

  #markup({ type }: Field, value: unknown): Markup {
    if (value === null) return { attributes: this.#xsi("nil", "true"), content: "" };
    if (type === "anyType") return this.#openMarkup(value as XmlContent);
    if (!isComplex(type))
      return { attributes: "", content: escapeText(formatSimple(type, value, this.#prefixed)) };
    const actual = taggedType(type, (value as Bag).$type) ?? type;
    const attributes =
      actual === type ? "" : this.#xsi("type", this.#name(actual.namespace, actual.name ?? ""));
    return this.#fields(actual, value as Bag, { attributes, content: "" });
  }

  #fields(type: ComplexType, owner: Bag, into: Markup): Markup {
    for (const field of activeFields(shapeOf(type).particles, (each) => isGiven(each, owner))) {
      for (const value of occurrences(field, getProperty(owner, field.name))) this.#field(field, value, into);
    }
    return into;
  }

  #field(field: Field, value: unknown, into: Markup): void {
    switch (field.kind) {
      case undefined:
        into.content += element(this.#name(field.namespace, wireName(field)), this.#markup(field, value));
        break;
      case "attribute": {
        const text = escapeAttribute(formatSimple(field.type as "string", value, this.#prefixed));
        into.attributes += ` ${this.#name(field.namespace, wireName(field))}="${text}"`;
        break;
      }
      case "text":
        into.content += this.#markup(field, value).content;
        break;
      case "group":
        this.#fields(field.type as ComplexType, value as Bag, into);
        break;
      case "any":
        into.content += this.#openElement(value as XmlElement);
        break;
      case "anyAttribute":
        into.attributes += this.#openAttributes(value as XmlAttributes);
    }
  }

  #openElement(open: XmlElement): string {
    return element(this.#name(open.namespace, open.name), this.#openMarkup(open));
  }

  #openMarkup({ xsiType, attributes = {}, children }: XmlContent): Markup {
    return {
      attributes:
        (xsiType ? this.#xsi("type", this.#prefixed(xsiType)) : "") + this.#openAttributes(attributes),
      content: children
        .map((child) => (typeof child === "string" ? escapeText(child) : this.#openElement(child)))
        .join(""),
    };
  }

  #openAttributes(attributes: XmlAttributes): string {
    return Object.entries(attributes)
      .map(([name, text]) => ` ${this.#prefixed(name)}="${escapeAttribute(text)}"`)
      .join("");
  }
}

/** Returns one entry for each time that the field is written. A `null` is written as nil. */
function occurrences(field: Field, value: unknown): readonly unknown[] {
  if (isList(field)) {
    const items = (value ?? []) as unknown[];
    const lacking = minOccurs(field) - items.length;
    return lacking > 0 ? [...items, ...Array<null>(lacking).fill(null)] : items;
  }
  if (value !== undefined && value !== null) return [value];
  return (value === null || minOccurs(field) > 0) && canBeNil(field) ? [null] : [];
}
