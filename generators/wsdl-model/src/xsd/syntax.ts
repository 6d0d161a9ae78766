import { MAX_DEPTH, NCNAME } from "@ccsg/runtime/toolkit";
import { attribute, requiredAttribute, type XmlNode } from "../documents/tree.js";
import { WsdlError } from "../error.js";
import { XSD } from "../namespaces.js";

/** XML Schema 1.1 attributes that change which XML is valid. */
const UNSUPPORTED_ATTRIBUTES = ["notNamespace", "notQName", "defaultAttributes", "inheritable"];

export function unsupported(node: XmlNode, what = `xsd:${node.name}`): WsdlError {
  return new WsdlError(node, `${what} is not supported`);
}

/** Returns a node's children without annotations. Anything unexpected is refused, never silently skipped. */
export function partsOf(node: XmlNode, expected: readonly string[]): XmlNode[] {
  const refused = [...UNSUPPORTED_ATTRIBUTES, ...(node.name === "schema" ? [] : ["targetNamespace"])];
  const odd = refused.find((name) => node.attributes.has(name));
  if (odd) throw unsupported(node, `the attribute "${odd}" of xsd:${node.name}`);
  return node.children.filter((child) => {
    if (child.namespace !== XSD)
      throw unsupported(child, `<${child.name}> in "${child.namespace}" inside xsd:${node.name}`);
    if (child.name === "annotation") return false;
    if (!expected.includes(child.name)) throw unsupported(child, `xsd:${child.name} inside xsd:${node.name}`);
    return true;
  });
}

/** Returns a node's name, and checks that it can be written into XML. */
export function xmlName(node: XmlNode): string {
  const name = requiredAttribute(node, "name");
  if (!NCNAME.test(name))
    throw new WsdlError(node, `the ${node.name} name "${name}" is not a valid XML name`);
  return name;
}

export function wholeNumber(node: XmlNode, name: string): number | undefined {
  const text = attribute(node, name);
  if (text === undefined) return undefined;
  if (!/^\+?\d{1,20}$/.test(text)) throw new WsdlError(node, `${name}="${text}" is not a whole number`);
  return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
}

/** This is far more than a real WSDL needs, and far less than groups that double each other can reach. */
const MAX_STEPS = 1_000_000;

/** Keeps the expansion of groups and base types finite. */
export class Expansion {
  /** The error, once the limit is passed. No single operation is to blame, so it ends the whole reading. */
  exhausted: WsdlError | undefined;
  readonly #inProgress = new Set<XmlNode>();
  #steps = 0;

  spend(node: XmlNode, steps: number): void {
    this.#steps += steps;
    if (this.#steps <= MAX_STEPS) return;
    this.exhausted ??= new WsdlError(node, `the schema expands to more than ${MAX_STEPS} parts`);
    throw this.exhausted;
  }

  of<Result>(node: XmlNode, expand: () => Result): Result {
    const label = `xsd:${node.name} ${attribute(node, "name") ?? ""}`.trim();
    if (this.#inProgress.has(node)) throw new WsdlError(node, `${label} is defined in terms of itself`);
    if (this.#inProgress.size >= MAX_DEPTH)
      throw new WsdlError(node, `${label} is nested more than ${MAX_DEPTH} deep`);
    this.spend(node, 1);
    this.#inProgress.add(node);
    try {
      return expand();
    } finally {
      this.#inProgress.delete(node);
    }
  }
}
