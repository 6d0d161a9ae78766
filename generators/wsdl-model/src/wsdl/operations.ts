import {
  attribute,
  childNamed,
  childrenNamed,
  docOf,
  requiredAttribute,
  type XmlNode,
} from "../documents/tree.js";
import { attempt, WsdlError } from "../error.js";
import {
  compact,
  type FieldModel,
  type OperationModel,
  type ParticleModel,
  type ServiceModel,
} from "../model.js";
import { SOAP_11, WSDL } from "../namespaces.js";
import type { ComplexTypes } from "../xsd/complex-types.js";
import type { Definitions } from "./definitions.js";
import { distinct, readMessage, readPart } from "./messages.js";
import { obstacleInOperation, refusal } from "./obstacles.js";

function operationsBy(parent: XmlNode, nameOf: (operation: XmlNode) => string): Map<string, XmlNode[]> {
  const byName = new Map<string, XmlNode[]>();
  for (const node of childrenNamed(parent, WSDL, "operation"))
    byName.set(nameOf(node), [...(byName.get(nameOf(node)) ?? []), node]);
  return byName;
}

/** Returns a function that names an operation. Overloads, which .NET writes, are named after their inputs. */
function namingIn(portType: XmlNode): (operation: XmlNode) => string {
  const ownName = (node: XmlNode): string => attribute(node, "name") ?? "";
  const namesakes = operationsBy(portType, ownName);
  return (node) => {
    const input = namesakes.get(ownName(node))?.[1] && childNamed(node, WSDL, "input");
    return (input && attribute(input, "name")) || ownName(node);
  };
}

/** Percent-encodes what a quoted HTTP header cannot hold: quotes, backslashes and all but printable ASCII. */
const headerSafe = (action: string): string =>
  action.replace(/[^ !#-[\]-~]+/gu, (run) => encodeURIComponent(run));

const fieldsOf = ({ request, reply, faults }: OperationModel): ParticleModel[] => [
  ...[request, reply].flatMap((message) => [...(message?.fields ?? []), ...(message?.headers ?? [])]),
  ...faults,
];

/**
 * Reads a binding's usable operations and their types. They are sorted by name, so that the order of
 * declarations makes no difference. If no operation is usable, it throws the first one's error.
 */
export function readOperations(
  definitions: Definitions,
  types: ComplexTypes,
  binding: XmlNode,
): Pick<ServiceModel, "operations" | "types"> {
  const portType = definitions.find("portType", binding, "type");
  const nameOf = namingIn(portType);
  const [declared, bound] = [operationsBy(portType, nameOf), operationsBy(binding, nameOf)];
  for (const [name, [node]] of declared) {
    if (node && !bound.has(name))
      types.warn(node, `the operation "${name}" has no binding, so it cannot be called and is left out`);
  }
  const read = [...bound.keys()].sort().map((name) => ({
    name,
    outcome: attempt(() => readOperation(definitions, types, name, declared.get(name), bound.get(name))),
  }));

  const graph = types.finish();
  const operations: OperationModel[] = [];
  const faults = new Map<string, WsdlError>();
  for (const { name, outcome } of read) {
    const checked = outcome instanceof WsdlError ? outcome : (graph.faultIn(fieldsOf(outcome)) ?? outcome);
    if (checked instanceof WsdlError) faults.set(name, checked);
    else operations.push(checked);
  }
  for (const [name, fault] of faults) {
    if (operations.length === 0) throw fault;
    types.warn(fault, `the operation "${name}" is left out: ${fault.problem}`);
  }
  return { operations, types: graph.sound() };
}

function readOperation(
  definitions: Definitions,
  types: ComplexTypes,
  name: string,
  declared: readonly XmlNode[] = [],
  bound: readonly XmlNode[] = [],
): OperationModel {
  const [abstract, concrete, twin] = [declared[0], bound[0] as XmlNode, declared[1] ?? bound[1]];
  requiredAttribute(concrete, "name");
  if (twin)
    throw new WsdlError(twin, `two operations are called "${name}", and their inputs do not tell them apart`);
  if (!abstract) throw new WsdlError(concrete, `"${name}" is not an operation of the binding's port type`);
  const obstacle = obstacleInOperation(concrete, concrete.parent as XmlNode);
  if (obstacle) throw new WsdlError(obstacle[0], refusal(`"${name}"`, obstacle));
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
