// Passes every text and attribute value of a reply through the censor, and leaves the markup as it is.

import type { ComplexType, Field, Operation } from "@ccsg/runtime";
import {
  escapeAttribute,
  escapeText,
  isComplex,
  namespaceOf,
  type Scope,
  SOAP_NAMESPACE,
  shapeOf,
  wireName,
  XmlError,
  XmlReader,
  XSI_NAMESPACE,
} from "@ccsg/runtime/toolkit";
import { type Censor, isSecretAt, SECRET_NAME, type Spot } from "./censor.js";
import { isHarmlessAs } from "./harmless.js";

interface Attribute {
  readonly namespace: string;
  readonly name: string;
  readonly value: string;
}

interface Open extends Spot {
  /** What the WSDL says is inside. */
  readonly type?: ComplexType;
}

const DECLARATION = /^<\?xml\s+version=(["'])1\.[01]\1(\s+encoding=(["'])[\w-]{1,20}\3)?[^>]*>(\s*)/;
const ATTRIBUTE = /(\s)([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')/g;

const holding = (...fields: Field[]): ComplexType => ({ kind: "complex", fields: () => fields });

function documentOf({ reply, faults }: Operation): ComplexType {
  const fault = { name: "Fault", type: holding({ name: "detail", type: holding(...faults) }) };
  const content = reply?.element
    ? [{ name: reply.element.name, type: reply }]
    : reply
      ? shapeOf(reply).fields
      : [];
  const header = { name: "Header", type: holding(...(reply?.headers?.() ?? [])) };
  return holding({
    name: "Envelope",
    type: holding(header, { name: "Body", type: holding(...content, fault) }),
  });
}

function elementIn(type: ComplexType | undefined, name: string): Field | undefined {
  const field = type && shapeOf(type).elements.get(name)?.[0]?.field;
  return field?.kind === "group" ? elementIn(field.type as ComplexType, name) : field;
}

function typeOf(field: Field | undefined, attributes: readonly Attribute[]): ComplexType | undefined {
  if (!field || !isComplex(field.type)) return undefined;
  const spelled = attributes.find(({ namespace, name }) => namespace === XSI_NAMESPACE && name === "type");
  const subtype =
    spelled && field.type.subtypes?.().find(({ name }) => name === spelled.value.split(":").at(-1));
  return subtype ?? field.type;
}

function attributeValue(
  { namespace, name, value }: Attribute,
  element: Open,
  scope: Scope,
  censor: Censor,
): string {
  if (namespace === XSI_NAMESPACE || namespace === SOAP_NAMESPACE) {
    const [local = "", prefix] = value.split(":").reverse();
    const isType =
      /^([^:]+:)?[^:]+$/.test(value) &&
      censor.vocabulary.hasType(local) &&
      (!prefix || namespaceOf(scope, prefix));
    if (isType || isHarmlessAs("boolean", value) || censor.vocabulary.hasNamespace(value)) return value;
  }
  const field =
    element.type &&
    shapeOf(element.type).fields.find((each) => each.kind === "attribute" && wireName(each) === name);
  return censor.text(value, { name, field, owner: element.type?.name, inSecret: isSecretAt(element) });
}

function startTag(
  tag: string,
  attributes: readonly Attribute[],
  element: Open,
  scope: Scope,
  censor: Censor,
): string {
  let next = 0;
  return tag.replace(ATTRIBUTE, (whole, space: string, name: string, equals: string) => {
    const attribute = /^xmlns(:|$)/.test(name) ? undefined : (attributes[next++] as Attribute);
    const value = attribute?.value ?? (scope.declared.get(name.slice("xmlns:".length)) as string);
    const kept = attribute ? attributeValue(attribute, element, scope, censor) : censor.namespace(value);
    return kept === value ? whole : `${space}${name}${equals}"${escapeAttribute(kept)}"`;
  });
}

/**
 * Censors a reply, and drops its comments. XML that is not well-formed is cut off before its flaw, and
 * `whole` is then false.
 */
export function censorXml(
  reply: string,
  operation: Operation,
  censor: Censor,
): { xml: string; whole: boolean } {
  const source = reply.trimStart();
  const declaration = DECLARATION.exec(source);
  const parts = declaration ? [`<?xml version="1.0" encoding="UTF-8"?>${declaration[4]}`] : [];
  const open: Open[] = [{ name: "", type: documentOf(operation) }];
  /** `parts` has the source up to `copied`. From there up to `checked`, it is safe to copy unchanged. */
  let [copied, checked] = [0, 0];
  let text = "";
  /** The text of a map entry's key, which tells what its value is. */
  let key = "";
  /**
   * Where to cut off a flawed reply: just after the last start tag that the WSDL knows. Past that point, what
   * looks like a tag may be unescaped text.
   */
  let sure = { count: 0, copied, checked };

  function replace(end: number, by: string): void {
    parts.push(source.slice(copied, checked), by);
    copied = checked = end;
  }

  /** Censors the text before the tag that the reader has just read, and returns that tag. */
  function nextTag(): string {
    const end = reader.offset;
    // An empty element's one tag is reported twice.
    if (end === checked) return "";
    if (source[end - 1] !== ">") throw new XmlError("a tag does not end where the reader says");
    const start = source.lastIndexOf("<", end - 1);
    if (start > checked) {
      const element = open.at(-1) as Open;
      const own = element.type && shapeOf(element.type).text;
      const kept = censor.text(text, own ? { ...element, field: own } : element);
      const hasOther = open.length === 1 || source.indexOf("<", checked) < start;
      if (kept === text && !hasOther) checked = start;
      else replace(start, escapeText(kept));
    }
    if (/^(key|name)$/.test(open.at(-1)?.name ?? "") && !open.at(-1)?.field) key = text;
    text = "";
    return source.slice(start, end);
  }

  const reader: XmlReader = new XmlReader(
    {
      open(_namespace, name, attributes, scope) {
        const tag = nextTag();
        const parent = open.at(-1) as Open;
        const field = elementIn(parent.type, name);
        const labels = [
          ...attributes.filter((each) => /^(key|name)$/.test(each.name)).map(({ value }) => value),
          name === "value" ? key : "",
        ];
        // The outer levels are exempt, so that a name such as getSessionCount does not mask the result.
        const inSecret =
          (open.length > 4 && isSecretAt(parent)) || labels.some((label) => SECRET_NAME.test(label));
        const inFault = open[3]?.name === "Fault";
        if (parent.field && !parent.type && parent.field.type !== "anyType" && !censor.keepsNames)
          throw new XmlError("it has an element in place of text");
        const element = {
          name,
          field,
          type: typeOf(field, attributes),
          owner: parent.type?.name,
          inSecret,
          inFault,
        };
        open.push(element);
        const kept = tag.includes("=") ? startTag(tag, attributes, element, scope, censor) : tag;
        if (kept === tag) checked = reader.offset;
        else replace(reader.offset, kept);
        if (field) sure = { count: parts.length, copied, checked };
      },
      text(piece) {
        text += piece;
      },
      close() {
        nextTag();
        checked = reader.offset;
        open.pop();
      },
    },
    { onReplaced: () => {} },
  );

  let whole = true;
  try {
    reader.write(source).end();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    whole = false;
    ({ copied, checked } = sure);
    parts.length = sure.count;
  }
  return { xml: parts.join("") + source.slice(copied, checked), whole };
}
