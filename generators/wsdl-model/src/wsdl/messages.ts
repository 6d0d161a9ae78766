import {
  attribute,
  childNamed,
  childrenNamed,
  descendants,
  is,
  requiredAttribute,
  type XmlNode,
} from "../documents/tree.js";
import { WsdlError } from "../error.js";
import { compact, type FieldModel, isRef, type MessageModel } from "../model.js";
import { MIME, SOAP_11, WSDL } from "../namespaces.js";
import type { ComplexTypes } from "../xsd/complex-types.js";
import { readElement, typeOfElement } from "../xsd/particles.js";
import { withDistinctNames } from "../xsd/property-names.js";
import { xmlName } from "../xsd/syntax.js";
import type { Definitions } from "./definitions.js";

export function readPart(types: ComplexTypes, part: XmlNode): FieldModel {
  const element = attribute(part, "element");
  if (element)
    return readElement(types, types.schemas.find("element", part, types.schemas.resolve(part, element)));
  // WS-I forbids this form, but many WSDLs have it.
  requiredAttribute(part, "type");
  const name = xmlName(part);
  types.warn(
    part,
    `the part "${name}" has a type in place of an element, and is sent as an unqualified <${name}>`,
  );
  return { name, type: typeOfElement(types, part) };
}

function partNamed(message: XmlNode, name: string, from: XmlNode): XmlNode {
  const part = childrenNamed(message, WSDL, "part").find((each) => attribute(each, "name") === name);
  if (!part) throw new WsdlError(from, `the message "${attribute(message, "name")}" has no part "${name}"`);
  return part;
}

export const distinct = (fields: readonly FieldModel[]): FieldModel[] =>
  withDistinctNames(fields, []) as FieldModel[];

/**
 * Reads a request or a reply. `abstract` is the port type's input or output, and `bound` is the binding's.
 */
export function readMessage(
  definitions: Definitions,
  types: ComplexTypes,
  abstract: XmlNode,
  bound?: XmlNode,
): MessageModel {
  const message = definitions.find("message", abstract, "message");
  // A MIME binding holds the SOAP extensions two levels down.
  const extensions = (namespace: string, name: string): XmlNode[] =>
    bound ? descendants(bound).filter((node) => is(node, namespace, name)) : [];

  const headerParts = extensions(SOAP_11, "header").map((header) => {
    const headerFault = childNamed(header, SOAP_11, "headerfault");
    if (headerFault) types.warn(headerFault, "soap:headerfault is not typed; it arrives as a plain fault");
    return partNamed(
      definitions.find("message", header, "message"),
      requiredAttribute(header, "part"),
      header,
    );
  });
  const headers = distinct(headerParts.map((part) => ({ ...readPart(types, part), minOccurs: 0 })));

  const [body] = extensions(SOAP_11, "body");
  const listed = body && attribute(body, "parts")?.split(/\s+/).filter(Boolean);
  const attached = extensions(MIME, "content").map((node) => attribute(node, "part"));
  const isAttached = (part: XmlNode): boolean => attached.includes(attribute(part, "name"));
  const others = childrenNamed(message, WSDL, "part").filter((part) => !headerParts.includes(part));
  const parts =
    body && listed
      ? listed.map((name) => partNamed(message, name, body))
      : others.filter((part) => !isAttached(part));
  for (const part of others.filter((each) => !parts.includes(each))) {
    const why = isAttached(part) ? "is a MIME attachment" : "is bound to neither body nor header";
    types.warn(part, `the part "${attribute(part, "name")}" ${why}, and is neither sent nor read`);
  }
  const fields = parts.map((part) => readPart(types, part));
  return compact({
    ...(unwrapped(types, fields) ?? { fields: distinct(fields) }),
    headers: headers.length > 0 ? headers : undefined,
  });
}

/**
 * Unwraps a message whose only part has a complex type that is not abstract and has no subtypes. The names of
 * the part and of the element make no difference.
 */
function unwrapped(types: ComplexTypes, [only, ...others]: readonly FieldModel[]): MessageModel | undefined {
  if (!only || others.length > 0 || !isRef(only.type)) return undefined;
  const { subtypes, abstract, unordered } = types.get(only.type.id);
  if (subtypes || abstract) return undefined;
  const element = compact({ name: only.name, namespace: only.namespace });
  return { element, unordered, fields: types.allFields(only.type.id) };
}
