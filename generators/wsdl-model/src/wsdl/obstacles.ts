// Finds what keeps a binding or an operation from being document/literal SOAP 1.1 over HTTP.

import { attribute, childNamed, childrenNamed, descendants, type XmlNode } from "../documents/tree.js";
import { SOAP_11, SOAP_12, WSDL } from "../namespaces.js";

export type Obstacle = [place: XmlNode, what: string];

export function obstacleInOperation(operation: XmlNode, binding: XmlNode): Obstacle | undefined {
  const encoded = descendants(operation).find(
    (node) => node.namespace === SOAP_11 && attribute(node, "use") === "encoded",
  );
  const own = childNamed(operation, SOAP_11, "operation");
  const styled = own?.attributes.has("style") ? own : childNamed(binding, SOAP_11, "binding");
  if (styled && attribute(styled, "style") === "rpc")
    return [styled, `the style rpc/${encoded ? "encoded" : "literal"}`];
  return encoded && [encoded, "the style document/encoded"];
}

export function obstacleInBinding(binding: XmlNode): Obstacle | undefined {
  const soap = childNamed(binding, SOAP_11, "binding");
  if (!soap)
    return [binding, childNamed(binding, SOAP_12, "binding") ? "SOAP 1.2" : "a protocol other than SOAP"];
  const transport = attribute(soap, "transport");
  if (transport && !/\/https?\/?$/i.test(transport)) return [soap, `the transport "${transport}"`];
  const obstacles = childrenNamed(binding, WSDL, "operation").map((each) =>
    obstacleInOperation(each, binding),
  );
  return obstacles.every(Boolean) ? obstacles[0] : undefined;
}

export const refusal = (subject: string, [, what]: Obstacle): string =>
  `${subject} uses ${what}, which is not supported; only document/literal SOAP 1.1 is`;
