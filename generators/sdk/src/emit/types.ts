import type { ComplexType, Field, Message, Operation, Service, SimpleType } from "@ccsg/runtime";
import {
  BUILTINS,
  hasNullItems,
  isComplex,
  isList,
  isNullable,
  isOptional,
  leavesOf,
  minOccurs,
  resultField,
  shapeOf,
  typeTag,
} from "@ccsg/runtime/toolkit";
import { type NamedSimple, type Names, returnsRecord } from "./names.js";
import {
  comment,
  docs,
  LINE_WIDTH,
  printModule,
  propertyKey,
  quote,
  type Statement,
  StructureKind,
  sinceTag,
} from "./syntax.js";

type Direction = "input" | "output";

export const XML_TYPES: readonly string[] = ["type XmlAttributes", "type XmlContent", "type XmlElement"];

/** Optional inputs take `undefined`, for exactOptionalPropertyTypes. A result leaves a field out. */
const OR_UNDEFINED = { input: " | undefined", output: "" };

const arrayOf = (item: string, direction: Direction): string =>
  `${direction === "input" ? "readonly " : ""}${/^\w+$/.test(item) ? item : `(${item})`}[]`;

/** `separator` stands between the values of an enumeration. */
function spellSimple(type: SimpleType, separator = " | "): string {
  if (typeof type === "string") return BUILTINS[type].js;
  if (type.kind === "union") return "string";
  if (type.kind === "list") return arrayOf(spellSimple(type.item), "output");
  const { js } = BUILTINS[type.builtin];
  const values = js === "string" && type.builtin !== "decimal" ? type.facets?.enumeration : undefined;
  return values?.map(quote).join(separator) ?? js;
}

function itemType(field: Field, direction: Direction, names: Names): string {
  const type = (direction === "input" && field.accepts) || field.type;
  if (type === "anyType")
    return field.kind === "any" ? "XmlElement" : field.kind ? "XmlAttributes" : "XmlContent";
  if (!isComplex(type)) return (typeof type === "object" && names.of(type)) || spellSimple(type);
  const name = (each: ComplexType): string => `${names.of(each)}${direction === "input" ? "Input" : ""}`;
  const tagged = (type.subtypes?.() ?? [])
    .filter((each) => !each.abstract)
    .map((each) => `(${name(each)} & { $type: ${quote(typeTag(type, each))} })`);
  if (tagged.length === 0) return name(type);
  return [...(type.abstract ? [] : [`(${name(type)} & { $type?: undefined })`]), ...tagged].join(" | ");
}

export function fieldType(field: Field, direction: Direction, names: Names): string {
  const item = `${itemType(field, direction, names)}${hasNullItems(field, direction) ? " | null" : ""}`;
  return `${isList(field) ? arrayOf(item, direction) : item}${isNullable(field, direction) ? " | null" : ""}`;
}

export function resultType(operation: Operation, names: Names): string {
  const field = resultField(operation);
  if (!field)
    return operation.reply && returnsRecord(operation) ? (names.of(operation.reply) as string) : "void";
  const optional = !isList(field) && (field.mayBeAbsent || minOccurs(field) === 0);
  return `${fieldType({ ...field, nillable: field.nillable && (isList(field) || !field.required) }, "output", names)}${optional ? " | undefined" : ""}`;
}

/** The type arguments for a call's SOAP headers, if it has any. A client sends them, and a mock receives them. */
export function headerTypes({ request, reply }: Operation, names: Names): string[] {
  const spell = (message: Message | undefined, direction: Direction): string => {
    const members = message
      ?.headers?.()
      .map(
        (field) =>
          `${propertyKey(field.name)}?: ${fieldType(field, direction, names)}${OR_UNDEFINED[direction]}`,
      );
    return members ? `{ ${members.join("; ")} }` : "never";
  };
  return request.headers || reply?.headers ? [spell(request, "input"), spell(reply, "output")] : [];
}

function declare(
  type: ComplexType,
  name: string,
  direction: Direction,
  names: Names,
  doc = type.doc,
): Statement {
  const { fields, conditional, particles } = shapeOf(type);
  const common = { name, isExported: true, docs: docs(doc) };
  if (fields.length === 0)
    return {
      kind: StructureKind.TypeAlias,
      ...common,
      type: type.base || type.subtypes ? "object" : "Record<string, never>",
    };
  const rivals = (field: Field): string | undefined => {
    const choice = particles.find(
      (each) => each.kind === "choice" && each.branches.length > 1 && leavesOf([each]).includes(field),
    );
    return choice && "Part of a choice: only one of its branches can be given.";
  };
  return {
    kind: StructureKind.Interface,
    ...common,
    properties: fields.map((field) => {
      const optional = conditional.has(field.name) || isOptional(field, direction);
      return {
        name: propertyKey(field.name),
        type: fieldType(field, direction, names) + (optional ? OR_UNDEFINED[direction] : ""),
        hasQuestionToken: optional,
        docs: docs(field.doc, rivals(field), sinceTag(field.since)),
      };
    }),
  };
}

function declareSimple(type: NamedSimple, names: Names): Statement {
  const head = `export type ${names.of(type)} =`;
  const line = `${head} ${spellSimple(type)};`;
  const oneValueALine = `${head}\n  | ${spellSimple(type, "\n  | ")};`;
  return comment(docs(type.doc)) + (line.length <= LINE_WIDTH ? line : oneValueALine);
}

export function emitTypes(service: Service, names: Names): string {
  const statements: Statement[] = names.simple.map((type) => declareSimple(type, names));
  for (const type of names.complex) {
    statements.push(declare(type, names.of(type) as string, "output", names));
    if (names.inputs.has(type))
      statements.push(
        declare(
          type,
          `${names.of(type)}Input`,
          "input",
          names,
          `\`${names.of(type)}\` as a request takes it.`,
        ),
      );
  }
  for (const operation of service.operations) {
    const { name, request, reply } = operation;
    statements.push(
      declare(request, names.of(request) as string, "input", names, `The parameters of \`${name}\`.`),
    );
    if (reply && returnsRecord(operation))
      statements.push(
        declare(reply, names.of(reply) as string, "output", names, `What \`${name}\` returns.`),
      );
  }
  return printModule(statements, { "@ccsg/runtime": XML_TYPES });
}
