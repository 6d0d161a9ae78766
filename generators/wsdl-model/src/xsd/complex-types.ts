import type { SimpleType } from "@ccsg/runtime";
import { leavesOf, wireName } from "@ccsg/runtime/toolkit";
import { attribute, docOf, flag, requiredAttribute, type XmlNode } from "../documents/tree.js";
import { attempt, type Warn, WsdlError } from "../error.js";
import { compact, type FieldModel, type ParticleModel, type TypeModel, type TypeRef } from "../model.js";
import { XSD } from "../namespaces.js";
import { ATTRIBUTE_PARTS, readAttributes } from "./attributes.js";
import type { Context } from "./context.js";
import { FACET_NAMES, restrict } from "./facets.js";
import { GROUP_PARTS, readParticle } from "./particles.js";
import { withDistinctNames } from "./property-names.js";
import { idOf, type SchemaSet } from "./schema-set.js";
import { builtinType, SimpleTypes } from "./simple-types.js";
import { Expansion, partsOf, xmlName } from "./syntax.js";
import { TypeGraph } from "./type-graph.js";

const MIXED_TEXT: FieldModel = { kind: "text", name: "$value", type: "string", minOccurs: 0 };

type Content = Pick<TypeModel, "base" | "fields" | "unordered">;

const attributeKey = (field: FieldModel): string => `${field.kind} ${field.namespace} ${wireName(field)}`;
const isAttribute = ({ kind }: FieldModel): boolean => kind === "attribute" || kind === "anyAttribute";

/** The names of the declarations around a node, outermost first. */
function enclosingNames(node: XmlNode | undefined): string[] {
  if (!node || node.name === "schema") return [];
  const name = attribute(node, "name");
  return [...enclosingNames(node.parent), ...(name ? [name] : [])];
}

/** Reads the complex types that one service reaches. */
export class ComplexTypes implements Context {
  readonly schemas: SchemaSet;
  readonly simpleTypes: SimpleTypes;
  readonly expansion: Expansion = new Expansion();
  readonly warn: Warn;
  readonly #ids = new Map<XmlNode, string>();
  readonly #declarations = new Map<string, XmlNode>();
  readonly #types = new Map<string, TypeModel | WsdlError>();

  constructor(schemas: SchemaSet, warn: Warn) {
    this.schemas = schemas;
    this.simpleTypes = new SimpleTypes(schemas, this.expansion, warn);
    this.warn = warn;
  }

  referTo(node: XmlNode): TypeRef {
    let id = this.#ids.get(node);
    if (id === undefined) {
      const path = idOf({ namespace: this.schemas.namespaceOf(node), name: enclosingNames(node).join("/") });
      id = node.parent?.name === "schema" ? path : `${path}/`;
      if (this.#declarations.has(id)) id += this.#declarations.size;
      this.#ids.set(node, id);
      this.#declarations.set(id, node);
      this.schemas.used.add(node);
    }
    return { kind: "ref", id };
  }

  itemType(group: XmlNode, fields: readonly ParticleModel[]): TypeRef {
    const reference = this.referTo(group);
    const name = [...enclosingNames(group), "item"].join(" ");
    this.#types.set(reference.id, { name, anonymous: true, fields: withDistinctNames(fields, []) });
    return reference;
  }

  get(id: string): TypeModel {
    let type = this.#types.get(id);
    if (!type) {
      const node = this.#declarations.get(id) as XmlNode;
      type = attempt(() => this.expansion.of(node, () => this.#read(node)));
      this.#types.set(id, type);
    }
    if (type instanceof WsdlError) throw type;
    return type;
  }

  /** A type's fields with those of its base types first. */
  allFields(id: string | undefined): ParticleModel[] {
    if (id === undefined) return [];
    const { base, fields } = this.get(id);
    return [...this.allFields(base), ...fields];
  }

  /** Reads every type referred to so far, and those that they refer to. */
  finish(): TypeGraph {
    for (const id of this.#declarations.keys()) attempt(() => this.get(id));
    return new TypeGraph(this.#types);
  }

  #read(node: XmlNode): TypeModel {
    const named = node.parent?.name === "schema";
    const subtypes = named ? this.schemas.derivedFrom(node) : [];
    this.expansion.spend(node, subtypes.length);
    // The subtypes' names are checked because `xsi:type` writes them into XML.
    for (const subtype of subtypes) xmlName(subtype);
    return compact({
      name: enclosingNames(node).join(" "),
      namespace: this.schemas.namespaceOf(node) || undefined,
      anonymous: !named,
      abstract: flag(node, "abstract"),
      doc: docOf(node) ?? (named || !node.parent ? undefined : docOf(node.parent)),
      ...this.#content(node),
      subtypes: subtypes.length > 0 ? subtypes.map((subtype) => this.referTo(subtype).id) : undefined,
    });
  }

  #content(node: XmlNode): Content {
    const own = [...GROUP_PARTS, ...ATTRIBUTE_PARTS];
    const direct = partsOf(node, [...own, "simpleContent", "complexContent"]);
    const wrapper = direct.find(({ name }) => name.endsWith("Content"));
    const step = wrapper && partsOf(wrapper, ["extension", "restriction"])[0];
    if (wrapper && (!step || direct.length > 1)) {
      throw new WsdlError(
        wrapper,
        `xsd:${wrapper.name} has to stand alone and hold an extension or a restriction`,
      );
    }
    const simple = wrapper?.name === "simpleContent";
    const narrows = step?.name === "restriction";
    const parts = step
      ? partsOf(step, simple ? [...ATTRIBUTE_PARTS, ...(narrows ? ["simpleType", ...FACET_NAMES] : [])] : own)
      : direct;
    const parent = step && this.#parentOf(step, simple);
    const parentId = typeof parent === "object" && parent.kind === "ref" ? parent.id : undefined;
    const ofParent = this.allFields(parentId);
    const inherited = narrows ? [] : ofParent;
    this.expansion.spend(node, ofParent.length);

    const groups = parts.filter(({ name }) => GROUP_PARTS.includes(name));
    const fields = groups.flatMap((group) => readParticle(this, group));
    if (!leavesOf(inherited).some(({ kind }) => kind === "text")) {
      if (step && simple) {
        const type = parentId ? leavesOf(ofParent).find(({ kind }) => kind === "text")?.type : parent;
        const base = this.simpleTypes.givenBy(step, "") ?? ((type ?? "string") as SimpleType);
        fields.push({
          kind: "text",
          name: "$value",
          type: narrows ? restrict(base, parts, this.warn) : base,
        });
      } else if (flag(node, "mixed") || (wrapper && flag(wrapper, "mixed"))) {
        if (fields.length > 0)
          this.warn(node, "mixed content keeps its text, but not the text's place between the elements");
        fields.push(MIXED_TEXT);
      }
    }

    // A restriction keeps its base's attributes unless it says otherwise.
    const kept = narrows ? leavesOf(ofParent).filter(({ kind }) => kind === "attribute") : [];
    const attributes = new Map(
      [...kept, ...readAttributes(this, parts)].map((field) => [attributeKey(field), field]),
    );
    for (const field of leavesOf(inherited).filter(isAttribute)) attributes.delete(attributeKey(field));
    fields.push(...[...attributes.values()].filter(({ maxOccurs }) => maxOccurs !== 0));

    return {
      base: narrows ? undefined : parentId,
      unordered: groups.some((group) => this.#isAll(group)),
      fields: withDistinctNames(fields, inherited),
    };
  }

  #isAll(group: XmlNode): boolean {
    if (group.name !== "group") return group.name === "all";
    return this.schemas.referredTo("group", group).children.some(({ name }) => name === "all");
  }

  #parentOf(step: XmlNode, simple: boolean): TypeRef | SimpleType | undefined {
    const reference = requiredAttribute(step, "base");
    const name = this.schemas.resolve(step, reference);
    if (name.namespace === XSD && name.name === "anyType") return undefined;
    const declaration = builtinType(name) ? undefined : this.schemas.find("type", step, name);
    if (declaration?.name === "complexType") return this.referTo(declaration);
    if (!simple)
      throw new WsdlError(step, `the base of xsd:complexContent, "${reference}", is a simple type`);
    return this.simpleTypes.named(step, reference);
  }
}
