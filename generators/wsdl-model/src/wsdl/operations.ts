import {
  attribute,
  childNamed,
  childrenNamed,
  docOf,
  requiredAttribute,
  type XmlNode,
} from "../documents/tree.js";
import { WsdlError } from "../error.js";
import { compact, type FieldModel, type OperationModel } from "../model.js";
import { SOAP_11, WSDL } from "../namespaces.js";
import type { ComplexTypes } from "../xsd/complex-types.js";
import type { Definitions } from "./definitions.js";
import { distinct, readMessage, readPart } from "./messages.js";

/** Overloads, which .NET writes, go by the names of their inputs. */
function operationsByName(parent: XmlNode, portType: XmlNode): Map<string, XmlNode> {
  const declared = childrenNamed(portType, WSDL, "operation").map((node) => attribute(node, "name"));
  const byName = new Map<string, XmlNode>();
  for (const node of childrenNamed(parent, WSDL, "operation")) {
    const own = requiredAttribute(node, "name");
    const input = declared.indexOf(own) !== declared.lastIndexOf(own) && childNamed(node, WSDL, "input");
    const name = (input && attribute(input, "name")) || own;
    if (byName.has(name))
      throw new WsdlError(
        node,
        `two operations are called "${name}", and their inputs do not tell them apart`,
      );
    byName.set(name, node);
  }
  return byName;
}

/** An HTTP header holds only printable ASCII, and this one is quoted. */
const headerSafe = (action: string): string =>
  action.replace(/[^ !#-[\]-~]+/gu, (run) => encodeURIComponent(run));

/** Sorted by name, so that the order of declarations makes no difference. */
export function readOperations(
  definitions: Definitions,
  types: ComplexTypes,
  binding: XmlNode,
): OperationModel[] {
  const portType = definitions.find("portType", binding, "type");
  const declared = operationsByName(portType, portType);
  const bound = operationsByName(binding, portType);
  for (const [name, node] of declared) {
    if (!bound.has(name))
      types.warn(node, `the operation "${name}" has no binding, so it cannot be called and is left out`);
  }
  return [...bound.keys()].sort().map((name) => {
    const [concrete, abstract] = [bound.get(name) as XmlNode, declared.get(name)];
    if (!abstract) throw new WsdlError(concrete, `the operation "${name}" is not in the binding's port type`);
    const [input, output] = abstract.children.filter(
      (child) => child.name === "input" || child.name === "output",
    );
    if (input?.name !== "input") {
      throw new WsdlError(
        abstract,
        `"${name}" is a notification or solicit-response operation, which is not supported`,
      );
    }
    for (const header of childrenNamed(concrete, WSDL, "fault").flatMap((each) =>
      childrenNamed(each, SOAP_11, "header"),
    )) {
      types.warn(header, "soap:header has no meaning inside a fault and is left out");
    }
    const soap = childNamed(concrete, SOAP_11, "operation");
    const action = soap && attribute(soap, "soapAction");
    return compact({
      name,
      doc: docOf(abstract) ?? docOf(concrete),
      soapAction: action ? headerSafe(action) : undefined,
      // WSDL does not say whether an operation is safe to repeat.
      effect: "write",
      request: readMessage(definitions, types, input, childNamed(concrete, WSDL, "input")),
      reply: output && readMessage(definitions, types, output, childNamed(concrete, WSDL, "output")),
      faults: readFaults(definitions, types, abstract),
    });
  });
}

function readFaults(definitions: Definitions, types: ComplexTypes, operation: XmlNode): FieldModel[] {
  const byElement = new Map<string, FieldModel>();
  for (const fault of childrenNamed(operation, WSDL, "fault")) {
    for (const part of childrenNamed(definitions.find("message", fault, "message"), WSDL, "part")) {
      if (part.attributes.has("type")) {
        types.warn(
          part,
          `the fault "${attribute(fault, "name")}" names no element, so it arrives as a plain fault`,
        );
        continue;
      }
      const { name, namespace, type } = readPart(types, part);
      byElement.set(`${name} ${namespace}`, compact({ name, namespace, type }));
    }
  }
  return distinct([...byElement.keys()].sort().map((key) => byElement.get(key) as FieldModel));
}
