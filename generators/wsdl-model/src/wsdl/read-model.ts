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
import { attempt, located, UnusableWsdlError, type Warn, WsdlError } from "../error.js";
import { compact, type Model, type ServiceModel } from "../model.js";
import { SOAP_11, WSDL } from "../namespaces.js";
import { ComplexTypes } from "../xsd/complex-types.js";
import { SchemaSet } from "../xsd/schema-set.js";
import { Definitions } from "./definitions.js";
import { obstacleInBinding, refusal } from "./obstacles.js";
import { readOperations } from "./operations.js";

/**
 * Returns the path and query of an HTTP address without any `?wsdl`, or `undefined` for any other address.
 * The scheme, host and port are dropped, because those in a WSDL are not to be trusted.
 */
export function pathOfAddress(address: string | undefined): string | undefined {
  // The host is not even parsed, because WSDLs put placeholders there.
  const rest = /^https?:\/\/[^/?#]*(.*)$/is.exec(address ?? "")?.[1];
  if (rest === undefined) return undefined;
  const { pathname, search } = new URL(`http://host${rest}`);
  return pathname + (/^\?wsdl$/i.test(search) ? "" : search);
}

function readService(
  definitions: Definitions,
  types: ComplexTypes,
  binding: XmlNode,
  port: XmlNode | undefined,
): ServiceModel {
  const extension = descendants(binding).find(({ name }) =>
    /^(Policy|PolicyReference|UsingAddressing)$/.test(name),
  );
  if (extension)
    types.warn(
      extension,
      `<${extension.name}> is not applied: no WS-Addressing or WS-Security header is sent`,
    );
  const portType = definitions.find("portType", binding, "type");
  const address = port && childNamed(port, SOAP_11, "address");
  return compact({
    name: requiredAttribute(portType, "name"),
    portType: requiredAttribute(portType, "name"),
    port: requiredAttribute(port ?? binding, "name"),
    path: pathOfAddress(address && attribute(address, "location")),
    doc: docOf(portType) ?? (port?.parent && docOf(port.parent)),
    ...readOperations(definitions, types, binding),
  });
}

/**
 * Reads a WSDL into a model with one service for each SOAP 1.1 binding. Load the document with a
 * `DocumentLoader` first, so that it has its imports. A port, binding or operation that cannot be used is
 * left out with a warning.
 *
 * @throws An `UnusableWsdlError` if nothing is left to call, or a `WsdlError` if the WSDL cannot be read.
 *
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { dirname, resolve } from "node:path";
 * import { DocumentLoader, readModel } from "@ccsg/wsdl-model";
 *
 * const loader = new DocumentLoader({
 *   read: async (path) => ({ bytes: await readFile(path) }),
 *   resolve: ({ from, location }) => resolve(dirname(from), location),
 * });
 * const { services, warnings } = readModel(await loader.load(resolve("service.wsdl")));
 * for (const { name, operations } of services) console.log(name, operations.length);
 * for (const warning of warnings) console.warn(warning);
 * ```
 */
export function readModel(entry: Document): Model {
  if (entry.kind !== "wsdl")
    throw new WsdlError(entry.root, "is a schema, not a WSDL. Give the WSDL that imports it.");
  const warnings = new Set<string>();
  const warn: Warn = (place, message) => warnings.add(located(place, message));
  const documents = withImports([entry]);
  const definitions = new Definitions(documents, warn);
  const faults: WsdlError[] = [];
  const leaveOut = (node: XmlNode, fault: WsdlError): void => {
    faults.push(fault);
    warn(fault, `the ${node.name} "${attribute(node, "name") ?? ""}" is left out: ${fault.problem}`);
  };

  const ports = new Map<XmlNode, XmlNode | undefined>();
  for (const port of definitions.all("service").flatMap((service) => childrenNamed(service, WSDL, "port"))) {
    const binding = attempt(() => definitions.find("binding", port, "binding"));
    if (binding instanceof WsdlError) leaveOut(port, binding);
    else if (!ports.has(binding)) ports.set(binding, port);
    else warn(port, `the port "${attribute(port, "name")}" repeats another port's binding and is left out`);
  }
  for (const binding of definitions.all("binding")) if (!ports.has(binding)) ports.set(binding, undefined);

  let schemas: SchemaSet | undefined;
  const services: ServiceModel[] = [];
  const unsupported: WsdlError[] = [];
  for (const [binding, port] of ports) {
    const obstacle = obstacleInBinding(binding);
    if (obstacle) {
      const subject = `the binding "${attribute(binding, "name")}"`;
      unsupported.push(new WsdlError(obstacle[0], refusal(subject, obstacle)));
      warn(obstacle[0], `${subject} uses ${obstacle[1]} and is left out`);
      continue;
    }
    schemas ??= new SchemaSet(documents);
    const types = new ComplexTypes(schemas, warn);
    const service = attempt(() => readService(definitions, types, binding, port));
    if (types.expansion.exhausted) throw types.expansion.exhausted;
    if (service instanceof WsdlError) leaveOut(binding, service);
    else services.push(service);
  }
  if (!schemas || services.length === 0) {
    const fault = faults.at(-1) ?? unsupported[0];
    throw new UnusableWsdlError(
      fault ?? entry.root,
      fault?.problem ?? "has no binding, so there is nothing to call. Give the WSDL that has the service.",
    );
  }

  const unused = schemas.declarations.filter((node) => node.name.endsWith("Type") && !schemas.used.has(node));
  if (unused[0]) {
    const names = unused.slice(0, 10).map((node) => attribute(node, "name"));
    const more = unused.length > names.length ? ` and ${unused.length - names.length} more` : "";
    warn(unused[0], `no operation uses these types, so they are left out: ${names.join(", ")}${more}`);
  }
  return { services, warnings: [...warnings] };
}
