import type { Builtin, QName, SimpleType } from "@ccsg/runtime";
import { BUILTINS } from "@ccsg/runtime/toolkit";
import { attribute, docOf, type XmlNode } from "../documents/tree.js";
import { type Warn, WsdlError } from "../error.js";
import { compact } from "../model.js";
import { SOAP_ENCODING, XSD } from "../namespaces.js";
import { FACET_NAMES, restrict, spelledOut } from "./facets.js";
import type { SchemaSet } from "./schema-set.js";
import { type Expansion, partsOf, unsupported } from "./syntax.js";

const BUILTIN_LISTS = new Map<string, Builtin>([
  ["NMTOKENS", "NMTOKEN"],
  ["IDREFS", "IDREF"],
  ["ENTITIES", "ENTITY"],
]);
const MAX_UNION_MEMBERS = 1000;

export function builtinType({ namespace, name }: QName): SimpleType | undefined {
  // Old Java stacks use soapenc:string and similar types in literal messages too.
  if (namespace !== XSD && namespace !== SOAP_ENCODING) return undefined;
  const item = BUILTIN_LISTS.get(name);
  if (item) return { kind: "list", item, facets: { minLength: 1 } };
  return Object.hasOwn(BUILTINS, name) ? (name as Builtin) : undefined;
}

function memberCount(type: SimpleType): number {
  if (typeof type === "string" || type.kind === "atomic") return 1;
  return type.kind === "list"
    ? memberCount(type.item)
    : type.members.reduce((sum, each) => sum + memberCount(each), 0);
}

export class SimpleTypes {
  readonly #schemas: SchemaSet;
  readonly #expansion: Expansion;
  readonly #warn: Warn;
  readonly #read = new Map<XmlNode, SimpleType>();

  constructor(schemas: SchemaSet, expansion: Expansion, warn: Warn) {
    this.#warn = warn;
    this.#schemas = schemas;
    this.#expansion = expansion;
  }

  named(from: XmlNode, text: string): SimpleType {
    const name = this.#schemas.resolve(from, text);
    const builtin = builtinType(name);
    if (builtin) return builtin;
    const declaration = this.#schemas.find("type", from, name);
    if (declaration.name !== "simpleType") throw new WsdlError(from, `"${text}" has to be a simple type`);
    return this.declared(declaration);
  }

  /** The type that a node names in an attribute or holds as a child. */
  givenBy(node: XmlNode, attributeName: string): SimpleType | undefined {
    const reference = attribute(node, attributeName);
    const inline = node.children.find(({ name }) => name === "simpleType");
    return reference ? this.named(node, reference) : inline && this.declared(inline);
  }

  declared(node: XmlNode): SimpleType {
    let type = this.#read.get(node);
    if (!type) {
      type = this.#expansion.of(node, () => this.#derive(node));
      if (node.parent?.name === "schema") {
        const { name, namespace } = this.#schemas.nameOf(node);
        type = compact({ ...spelledOut(type), name, namespace: namespace || undefined, doc: docOf(node) });
      }
      this.#read.set(node, type);
    }
    return type;
  }

  #derive(node: XmlNode): SimpleType {
    const [step] = partsOf(node, ["restriction", "list", "union"]);
    if (!step) throw new WsdlError(node, "xsd:simpleType has no restriction, list or union");
    const parts = partsOf(step, ["simpleType", ...(step.name === "restriction" ? FACET_NAMES : [])]);
    if (step.name === "union") {
      const named = (attribute(step, "memberTypes") ?? "").split(/\s+/).filter(Boolean);
      const members = [
        ...named.map((name) => this.named(step, name)),
        ...parts.map((part) => this.declared(part)),
      ];
      const count = memberCount({ kind: "union", members });
      if (count === 0 || count > MAX_UNION_MEMBERS) throw unsupported(step, `xsd:union of ${count} types`);
      return { kind: "union", members };
    }
    const inner = this.givenBy(step, step.name === "list" ? "itemType" : "base");
    if (!inner) throw new WsdlError(step, `xsd:${step.name} names no type`);
    return step.name === "list" ? { kind: "list", item: inner } : restrict(inner, parts, this.#warn);
  }
}
