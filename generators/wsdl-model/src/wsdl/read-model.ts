import { type Document, withImports } from "../documents/document.js";
import {
  attribute,
  childNamed,
  childrenNamed,
  descendants,
  docOf,
  requiredAttribute,
  type XmlNode,
} from "../documents/tree.js";
import { located, type Warn, WsdlError } from "../error.js";
import { compact, type Model, type ServiceModel } from "../model.js";
import { SOAP_11, SOAP_12, WSDL } from "../namespaces.js";
import { ComplexTypes } from "../xsd/complex-types.js";
import { SchemaSet } from "../xsd/schema-set.js";
import { Definitions } from "./definitions.js";
import { readOperations } from "./operations.js";

/** Why a binding is not document/literal SOAP 1.1 over HTTP, and where it says so. */
function obstacleIn(binding: XmlNode): [place: XmlNode, what: string] | undefined {
  const soap = childNamed(binding, SOAP_11, "binding");
  if (!soap)
    return [binding, childNamed(binding, SOAP_12, "binding") ? "SOAP 1.2" : "a protocol other than SOAP"];
  const transport = attribute(soap, "transport");
  if (transport && !/\/https?\/?$/i.test(transport)) return [soap, `the transport "${transport}"`];
  const encoded = descendants(binding).find(
    (node) => node.namespace === SOAP_11 && attribute(node, "use") === "encoded",
  );
  for (const operation of childrenNamed(binding, WSDL, "operation")) {
    const own = childNamed(operation, SOAP_11, "operation");
    const styled = own?.attributes.has("style") ? own : soap;
    if (attribute(styled, "style") === "rpc")
      return [styled, `the style rpc/${encoded ? "encoded" : "literal"}`];
  }
  return encoded && [encoded, "the style document/encoded"];
}

/** The path of an HTTP address. Host, port and scheme in a WSDL are not to be trusted. */
export function pathOfAddress(address: string | undefined): string | undefined {
  // The host is left out of the parsing too: WSDLs put placeholders there.
  const rest = /^https?:\/\/[^/?#]*(.*)$/is.exec(address ?? "")?.[1];
  if (rest === undefined) return undefined;
  const { pathname, search } = new URL(`http://host${rest}`);
  return pathname + (/^\?wsdl$/i.test(search) ? "" : search);
}

/** Reads a WSDL, whose imports are loaded, into one service for each SOAP 1.1 binding that it serves. */
export function readModel(entry: Document): Model {
  if (entry.kind !== "wsdl")
    throw new WsdlError(entry.root, "is a schema, not a WSDL. Give the WSDL that imports it.");
  const warnings = new Set<string>();
  const warn: Warn = (place, message) => warnings.add(located(place, message));
  const documents = withImports([entry]);
  const definitions = new Definitions(documents, warn);

  const ports = new Map<XmlNode, XmlNode | undefined>();
  for (const port of definitions.all("service").flatMap((service) => childrenNamed(service, WSDL, "port"))) {
    const binding = definitions.find("binding", port, "binding");
    if (!ports.has(binding)) ports.set(binding, port);
    else warn(port, `the port "${attribute(port, "name")}" repeats another port's binding and is left out`);
  }
  for (const binding of definitions.all("binding")) if (!ports.has(binding)) ports.set(binding, undefined);
  if (ports.size === 0)
    throw new WsdlError(
      entry.root,
      "has no binding, so there is nothing to call. Give the WSDL that has the service.",
    );

  const usable = [...ports].filter(([binding]) => !obstacleIn(binding));
  for (const binding of ports.keys()) {
    const [place, what] = obstacleIn(binding) ?? [];
    if (!place) continue;
    const problem = `the binding "${attribute(binding, "name")}" uses ${what}`;
    if (usable.length === 0)
      throw new WsdlError(place, `${problem}, which is not supported; only document/literal SOAP 1.1 is`);
    warn(place, `${problem} and is left out`);
  }

  const schemas = new SchemaSet(documents);
  const services = usable.map(([binding, port]): ServiceModel => {
    const extension = descendants(binding).find(({ name }) =>
      /^(Policy|PolicyReference|UsingAddressing)$/.test(name),
    );
    if (extension)
      warn(extension, `<${extension.name}> is not applied: no WS-Addressing or WS-Security header is sent`);
    const portType = definitions.find("portType", binding, "type");
    const address = port && childNamed(port, SOAP_11, "address");
    const types = new ComplexTypes(schemas, warn);
    return compact({
      name: requiredAttribute(portType, "name"),
      portType: requiredAttribute(portType, "name"),
      port: requiredAttribute(port ?? binding, "name"),
      path: pathOfAddress(address && attribute(address, "location")),
      doc: docOf(portType) ?? (port?.parent && docOf(port.parent)),
      operations: readOperations(definitions, types, binding),
      types: types.finish(),
    });
  });

  const unused = schemas.declarations.filter((node) => node.name.endsWith("Type") && !schemas.used.has(node));
  if (unused[0]) {
    const names = unused.slice(0, 10).map((node) => attribute(node, "name"));
    const more = unused.length > names.length ? ` and ${unused.length - names.length} more` : "";
    warn(unused[0], `no operation uses these types, so they are left out: ${names.join(", ")}${more}`);
  }
  return { services, warnings: [...warnings] };
}
