import { attribute, docOf, flag, type XmlNode } from "../documents/tree.js";
import { compact, type FieldModel, isRef, type ParticleModel } from "../model.js";
import { XSD } from "../namespaces.js";
import { admittedBy, formOf, valueRules } from "./attributes.js";
import type { Context } from "./context.js";
import { choiceOf, occursOf, repeated } from "./occurrence.js";
import { builtinType } from "./simple-types.js";
import { partsOf, unsupported, xmlName } from "./syntax.js";

export const GROUP_PARTS: readonly string[] = ["sequence", "choice", "all", "group"];
const IDENTITY_CONSTRAINTS = ["unique", "key", "keyref"];

/** Reads an element, a wildcard or a group of them into the fields that it contributes. */
export function readParticle(context: Context, node: XmlNode): ParticleModel[] {
  const occurs = occursOf(node);
  if (occurs.max === 0) return [];
  return context.expansion.of(node, () =>
    repeated(readOnce(context, node), occurs, (run) => context.itemType(node, run)),
  );
}

function readOnce(context: Context, node: XmlNode): ParticleModel[] {
  const { schemas } = context;
  if (node.name === "element") return readElementUse(context, node);
  if (node.name === "any") {
    partsOf(node, []);
    return [compact({ kind: "any", name: "$any", type: "anyType", admits: admittedBy(context, node) })];
  }
  const group = node.name === "group" ? schemas.referredTo("group", node) : node;
  const runs = partsOf(group, [...GROUP_PARTS, "element", "any"]).map((part) => readParticle(context, part));
  return node.name === "choice" ? choiceOf(runs) : runs.flat();
}

function readElementUse(context: Context, node: XmlNode): ParticleModel[] {
  const { schemas } = context;
  const reference = attribute(node, "ref");
  if (reference === undefined) return [readElement(context, node)];
  const target = schemas.resolve(node, reference);
  // .NET describes a DataSet as a schema followed by anything.
  if (target.namespace === XSD && target.name === "schema") return [{ ...target, type: "anyType" }];

  const head = schemas.find("element", node, target);
  const members = [head, ...schemas.derivedFrom(head)].filter((member) => !flag(member, "abstract"));
  if (members.length === 0) {
    if (occursOf(node).min > 0)
      throw unsupported(node, `the abstract element "${target.name}" with no substitute`);
    context.warn(node, `the abstract element "${target.name}" has no substitute and is left out`);
  }
  return choiceOf(
    members.map((member) => {
      const field = readElement(context, member);
      return [member === head ? compact({ ...field, doc: docOf(node) ?? field.doc }) : field];
    }),
  );
}

/** Reads one occurrence of a declared element. */
export function readElement(context: Context, declaration: XmlNode): FieldModel {
  context.expansion.spend(declaration, 1);
  for (const part of partsOf(declaration, ["complexType", "simpleType", ...IDENTITY_CONSTRAINTS])) {
    if (IDENTITY_CONSTRAINTS.includes(part.name))
      context.warn(part, `xsd:${part.name} is left to the server to check`);
  }
  const name = xmlName(declaration);
  const type = typeOfElement(context, declaration);
  const simple = type !== "anyType" && !isRef(type);
  if (!simple && declaration.attributes.has("fixed"))
    context.warn(declaration, "the fixed value is left to the server to check");
  return compact({
    name,
    namespace: formOf(context, declaration),
    ...(simple
      ? valueRules(declaration, type)
      : { type, default: declaration.attributes.get("fixed") ?? declaration.attributes.get("default") }),
    nillable: flag(declaration, "nillable"),
    doc: docOf(declaration),
  });
}

export function typeOfElement(context: Context, declaration: XmlNode): FieldModel["type"] {
  const { schemas, simpleTypes } = context;
  const reference = attribute(declaration, "type");
  const name = reference === undefined ? undefined : schemas.resolve(declaration, reference);
  if (name?.namespace === XSD && name.name === "anyType") return "anyType";
  const builtin = name && builtinType(name);
  if (builtin) return builtin;

  const type = name
    ? schemas.find("type", declaration, name)
    : declaration.children.find((child) => child.name.endsWith("Type"));
  if (type) return type.name === "simpleType" ? simpleTypes.declared(type) : context.referTo(type);
  const [headName] = attribute(declaration, "substitutionGroup")?.split(/\s+/) ?? [];
  if (!headName) return "anyType";
  const head = schemas.find("element", declaration, schemas.resolve(declaration, headName));
  return context.expansion.of(head, () => typeOfElement(context, head));
}
