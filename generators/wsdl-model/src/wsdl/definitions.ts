import type { Document } from "../documents/document.js";
import { attribute, declareOnce, requiredAttribute, resolveName, type XmlNode } from "../documents/tree.js";
import { type Warn, WsdlError } from "../error.js";
import { WSDL, XSD } from "../namespaces.js";
import { idOf } from "../xsd/schema-set.js";

type Kind = "message" | "portType" | "binding" | "service";

const KINDS = ["message", "portType", "binding", "service"];

/** The messages, port types, bindings and services of a WSDL and those that it imports. */
export class Definitions {
  readonly #byName = new Map<string, XmlNode>();
  readonly #byLocalName = new Map<string, XmlNode[]>();
  readonly #warn: Warn;

  constructor(documents: readonly Document[], warn: Warn) {
    this.#warn = warn;
    for (const { root } of documents.filter(({ kind }) => kind === "wsdl")) {
      for (const node of root.children.filter(({ namespace }) => namespace === WSDL)) {
        if (node.name === "types") checkTypes(node);
        else if (KINDS.includes(node.name)) this.#add(node, attribute(root, "targetNamespace"));
        else if (node.name !== "import" && node.name !== "documentation") {
          throw new WsdlError(node, `wsdl:${node.name} is not part of WSDL 1.1`);
        }
      }
    }
    for (const node of this.#byName.values()) {
      const key = `${node.name} ${attribute(node, "name")}`;
      this.#byLocalName.set(key, [...(this.#byLocalName.get(key) ?? []), node]);
    }
  }

  all(kind: Kind): XmlNode[] {
    return [...this.#byName.values()].filter(({ name }) => name === kind);
  }

  /** Finds the definition that an attribute of `from` names. */
  find(kind: Kind, from: XmlNode, attributeName: string): XmlNode {
    const reference = requiredAttribute(from, attributeName);
    const wanted = resolveName(from, reference);
    const found = this.#byName.get(`${kind} ${idOf(wanted)}`);
    if (found) return found;
    // Hand-written WSDLs often leave the prefix out.
    const [only, other] = this.#byLocalName.get(`${kind} ${reference}`) ?? [];
    if (!only || other)
      throw new WsdlError(from, `the ${kind} "${reference}" is not defined. Is an import missing?`);
    this.#warn(from, `"${reference}" lacks its prefix, and is taken for the only ${kind} of that name`);
    return only;
  }

  #add(node: XmlNode, namespace: string | undefined): void {
    const key = `${node.name} ${idOf({ namespace, name: requiredAttribute(node, "name") })}`;
    declareOnce(this.#byName, key, node);
  }
}

function checkTypes(types: XmlNode): void {
  const other = types.children.find(
    ({ namespace, name }) => name !== "documentation" && (namespace !== XSD || name !== "schema"),
  );
  if (other)
    throw new WsdlError(
      other,
      `<${other.name}> in "${other.namespace}" is not supported; types have to be in xsd:schema`,
    );
}
