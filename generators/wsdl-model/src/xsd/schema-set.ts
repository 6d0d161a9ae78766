import type { QName } from "@ccsg/runtime";
import { type Document, parseDocument } from "../documents/document.js";
import { schemasIn } from "../documents/load.js";
import {
  attribute,
  childNamed,
  declareOnce,
  requiredAttribute,
  resolveName,
  type XmlNode,
} from "../documents/tree.js";
import { WsdlError } from "../error.js";
import { SOAP_ENCODING, XSD } from "../namespaces.js";
import { partsOf, unsupported } from "./syntax.js";
import { wellKnownSchema } from "./well-known.js";

type Space = "type" | "element" | "attribute" | "group" | "attributeGroup";

const COMPONENTS = ["complexType", "simpleType", "element", "attribute", "group", "attributeGroup"];

export const idOf = ({ namespace = "", name }: QName): string => `{${namespace}}${name}`;

function copyOf(node: XmlNode, parent: XmlNode | undefined): XmlNode {
  const copy: XmlNode = { ...node, parent, children: [] };
  for (const child of node.children) copy.children.push(copyOf(child, copy));
  return copy;
}

export function schemaOf(node: XmlNode): XmlNode {
  return node.name === "schema" || !node.parent ? node : schemaOf(node.parent);
}

/** The top-level declarations of all schemas that a WSDL holds or imports. */
export class SchemaSet {
  /** Declarations that something has referred to. */
  readonly used: Set<XmlNode> = new Set();
  readonly #declarations = new Map<string, XmlNode>();
  /** The namespace that a schema without one takes from the schema that includes it. */
  readonly #adopted = new Map<XmlNode, string>();
  readonly #seen = new Map<XmlNode, Set<string>>();
  readonly #derived = new Map<string, XmlNode[]>();

  constructor(documents: readonly Document[]) {
    const imports = documents.flatMap((document) => [...document.imports]);
    const imported = new Set(imports.flatMap(([node, target]) => (node.name === "include" ? [] : target)));
    for (const document of documents) {
      if (document.kind === "schema" && !imported.has(document)) continue;
      for (const schema of schemasIn(document))
        this.#add(schema, document, attribute(schema, "targetNamespace") ?? "");
    }
    for (const node of this.#declarations.values()) this.#noteDerivation(node);
  }

  get declarations(): XmlNode[] {
    return [...this.#declarations.values()];
  }

  namespaceOf(node: XmlNode): string {
    const schema = schemaOf(node);
    return this.#adopted.get(schema) ?? attribute(schema, "targetNamespace") ?? "";
  }

  nameOf(declaration: XmlNode): Required<QName> {
    return { name: requiredAttribute(declaration, "name"), namespace: this.namespaceOf(declaration) };
  }

  resolve(from: XmlNode, text: string): Required<QName> {
    const { namespace, name } = resolveName(from, text);
    return { name, namespace: namespace || (this.#adopted.get(schemaOf(from)) ?? "") };
  }

  find(space: Space, from: XmlNode, name: QName): XmlNode {
    const key = `${space} ${idOf(name)}`;
    if (!this.#declarations.has(key)) this.#addWellKnown(name.namespace ?? "");
    const found = this.#declarations.get(key);
    if (found) {
      this.used.add(found);
      return found;
    }
    if (name.namespace === SOAP_ENCODING) throw unsupported(from, `SOAP encoding (soapenc:${name.name})`);
    if (name.namespace === XSD) throw unsupported(from, `the ${space} xsd:${name.name}`);
    throw new WsdlError(
      from,
      `the ${space} "${name.name}" in "${name.namespace}" is not defined. Is an import missing?`,
    );
  }

  /** The declaration that a node's `ref` names. */
  referredTo(space: Space, from: XmlNode): XmlNode {
    return this.find(space, from, this.resolve(from, requiredAttribute(from, "ref")));
  }

  /** Lists the types derived from a type, or the elements that may replace an element, directly or not. */
  derivedFrom(declaration: XmlNode): XmlNode[] {
    const family = new Set([declaration]);
    for (const member of family) {
      for (const child of this.#derived.get(`${member.name} ${idOf(this.nameOf(member))}`) ?? [])
        family.add(child);
    }
    // They are sorted so that the order of declarations makes no difference.
    const key = (node: XmlNode): string => idOf(this.nameOf(node));
    return [...family].slice(1).sort((a, b) => (key(a) < key(b) ? -1 : 1));
  }

  #addWellKnown(namespace: string): void {
    const text = wellKnownSchema(namespace);
    if (!text || this.declarations.some((node) => this.namespaceOf(node) === namespace)) return;
    const document = parseDocument(namespace, text);
    this.#add(document.root, document, namespace);
    // These count as used, so that the user gets no warning about the unused ones.
    for (const node of document.root.children) this.used.add(node);
  }

  #add(original: XmlNode, document: Document, namespace: string): void {
    const seen = this.#seen.get(original) ?? new Set();
    if (seen.has(namespace)) return;
    this.#seen.set(original, seen.add(namespace));
    const adopts = namespace !== "" && !attribute(original, "targetNamespace");
    const schema = adopts ? copyOf(original, undefined) : original;
    if (adopts) this.#adopted.set(schema, namespace);

    for (const node of partsOf(schema, [...COMPONENTS, "import", "include", "notation"])) {
      if (!COMPONENTS.includes(node.name)) continue;
      const key = `${node.name.endsWith("Type") ? "type" : node.name} ${idOf(this.nameOf(node))}`;
      declareOnce(this.#declarations, key, node);
    }
    for (const node of original.children) {
      const included = node.name === "include" && document.imports.get(node);
      if (!included) continue;
      if (included.kind !== "schema")
        throw new WsdlError(node, `the include "${included.location}" is not a schema`);
      this.#add(included.root, included, attribute(included.root, "targetNamespace") ?? namespace);
    }
  }

  #noteDerivation(node: XmlNode): void {
    const content = childNamed(node, XSD, "complexContent") ?? childNamed(node, XSD, "simpleContent");
    const step = content?.children.find(({ name }) => name === "extension" || name === "restriction");
    const parents = step ? attribute(step, "base") : attribute(node, "substitutionGroup");
    for (const parent of parents?.split(/\s+/) ?? []) {
      const key = `${node.name} ${idOf(this.resolve(step ?? node, parent))}`;
      if (!this.#derived.has(key)) this.#derived.set(key, []);
      this.#derived.get(key)?.push(node);
    }
  }
}
