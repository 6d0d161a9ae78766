import type { SimpleType } from "@ccsg/runtime";
import { builtinOf, XML_NAMESPACE } from "@ccsg/runtime/toolkit";
import { attribute, docOf, type XmlNode } from "../documents/tree.js";
import { compact, type FieldModel } from "../model.js";
import type { Context } from "./context.js";
import { checkedLiteral, spelledOut } from "./facets.js";
import { schemaOf } from "./schema-set.js";
import { partsOf, xmlName } from "./syntax.js";

export const ATTRIBUTE_PARTS: readonly string[] = ["attribute", "attributeGroup", "anyAttribute"];

/** The namespace of a declared element or attribute. */
export function formOf({ schemas }: Context, declaration: XmlNode): string | undefined {
  const form =
    attribute(declaration, "form") ?? attribute(schemaOf(declaration), `${declaration.name}FormDefault`);
  const qualified = declaration.parent?.name === "schema" || form === "qualified";
  return (qualified && schemas.namespaceOf(declaration)) || undefined;
}

/** Applies a declaration's `default` or `fixed` value. A fixed value becomes an enumeration of one. */
export function valueRules(node: XmlNode, type: SimpleType): Pick<FieldModel, "type" | "default"> {
  const fixed = node.attributes.get("fixed");
  if (fixed === undefined) {
    const usual = node.attributes.get("default");
    // A QName is resolved here, because its prefix has a meaning only inside the schema.
    return {
      type,
      default: usual && builtinOf(type) === "QName" ? checkedLiteral(node, type, usual) : usual,
    };
  }
  const { name: _name, namespace: _namespace, doc: _doc, ...unnamed } = spelledOut(type);
  const value = checkedLiteral(node, type, fixed);
  return { type: { ...unnamed, facets: { ...unnamed.facets, enumeration: [value] } }, default: value };
}

export function admittedBy({ schemas }: Context, wildcard: XmlNode): FieldModel["admits"] {
  const rule = attribute(wildcard, "namespace") ?? "##any";
  const own = schemas.namespaceOf(wildcard);
  if (rule === "##any") return undefined;
  if (rule === "##other") return { except: [...new Set([own, ""])] };
  return {
    only: rule
      .split(/\s+/)
      .map((each) => (each === "##targetNamespace" ? own : each === "##local" ? "" : each)),
  };
}

/** Reads attributes and their groups. A prohibited one gets `maxOccurs` 0, so a restriction can remove it. */
export function readAttributes(context: Context, nodes: readonly XmlNode[]): FieldModel[] {
  const { schemas, expansion } = context;
  return nodes.flatMap((node): FieldModel[] => {
    expansion.spend(node, 1);
    if (node.name === "attribute") return [readAttribute(context, node)];
    if (node.name === "anyAttribute") {
      partsOf(node, []);
      const admits = admittedBy(context, node);
      return [compact({ kind: "anyAttribute", name: "$attributes", type: "anyType", minOccurs: 0, admits })];
    }
    if (node.name !== "attributeGroup") return [];
    const group = schemas.referredTo("attributeGroup", node);
    return expansion.of(group, () => readAttributes(context, partsOf(group, ATTRIBUTE_PARTS)));
  });
}

function readAttribute(context: Context, node: XmlNode): FieldModel {
  const { schemas, simpleTypes } = context;
  const use = attribute(node, "use");
  const usage = {
    kind: "attribute",
    minOccurs: use === "required" ? undefined : 0,
    maxOccurs: use === "prohibited" ? 0 : undefined,
  } as const;
  const reference = attribute(node, "ref");
  const target = reference === undefined ? undefined : schemas.resolve(node, reference);
  if (target?.namespace === XML_NAMESPACE && /^(lang|space|base|id)$/.test(target.name)) {
    return compact({
      ...usage,
      ...target,
      type: target.name === "lang" ? "language" : "token",
      default: node.attributes.get("fixed") ?? node.attributes.get("default"),
    });
  }
  const declaration = target ? schemas.find("attribute", node, target) : node;
  partsOf(declaration, ["simpleType"]);
  const type = simpleTypes.givenBy(declaration, "type") ?? "anySimpleType";
  const valued = node.attributes.has("fixed") || node.attributes.has("default") ? node : declaration;
  return compact({
    ...usage,
    name: xmlName(declaration),
    namespace: formOf(context, declaration),
    ...valueRules(valued, type),
    doc: docOf(node) ?? docOf(declaration),
  });
}
