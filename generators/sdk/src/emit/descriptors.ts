import type { ComplexType, Field, Message, Particle, Service } from "@ccsg/runtime";
import { isComplex } from "@ccsg/runtime/toolkit";
import { lowerFirst, type NamedSimple, type Names, returnsRecord } from "./names.js";
import { Code, constant, literal, printModule, quote, type Statement, thunk } from "./syntax.js";

export const serviceConstant = (stem: string): string => `${lowerFirst(stem)}Service`;

/** Writes the descriptors that the runtime encodes, decodes, validates and mocks from. */
export function emitDescriptors(service: Service, names: Names): string {
  const namespaces = new Map<string, string>();
  const namespace = (uri: string | undefined): Code | undefined => {
    if (uri === undefined) return undefined;
    if (!namespaces.has(uri)) namespaces.set(uri, namespaces.size ? `ns${namespaces.size + 1}` : "ns");
    return new Code(namespaces.get(uri) as string);
  };
  const simple = ({ doc: _doc, ...type }: NamedSimple): object => ({
    ...type,
    namespace: namespace(type.namespace),
    ...(type.kind === "list"
      ? { item: inPlace(type.item) }
      : type.kind === "union"
        ? { members: type.members.map(inPlace) }
        : {}),
  });
  const inPlace = (type: NamedSimple | string): unknown => (typeof type === "string" ? type : simple(type));
  const reference = (type: Field["type"] | undefined): unknown => {
    const name = typeof type === "object" && names.of(type);
    if (name) return new Code(`${name}Schema`);
    return type === undefined || isComplex(type) ? undefined : inPlace(type);
  };
  // Parameters keep their docs, for the help of `ccsg call`.
  const particle = (each: Particle, documented = false): object => {
    if (each.kind === "choice")
      return {
        ...each,
        branches: each.branches.map((branch) => branch.map((inner) => particle(inner, documented))),
      };
    const { kind, name, wireName, type, accepts, doc, ...rest } = each;
    return {
      kind,
      name,
      wireName,
      type: reference(type),
      ...rest,
      namespace: namespace(each.namespace),
      accepts: reference(accepts),
      doc: documented ? doc : undefined,
    };
  };
  const complex = (type: Message, documented = false): object => ({
    name: type.name,
    namespace: namespace(type.namespace),
    element: type.element && { name: type.element.name, namespace: namespace(type.element.namespace) },
    anonymous: type.anonymous,
    abstract: type.abstract,
    unordered: type.unordered,
    base: type.base && thunk(reference(type.base())),
    fields: thunk(type.fields().map((each) => particle(each, documented))),
    subtypes: type.subtypes && thunk(type.subtypes().map(reference)),
    headers: type.headers && thunk(type.headers().map((each) => particle(each))),
  });
  const schema = (type: ComplexType | NamedSimple, make: string, value: object): Statement => {
    const name = names.of(type);
    return constant(
      `${name}Schema`,
      `${type.kind === "complex" ? "" : "Simple"}Schema<${name}>`,
      `/* @__PURE__ */ ${make}(${literal(value)})`,
      `Describes and validates \`${name}\`.`,
    );
  };

  const statements = [
    ...names.simple.map((type) => schema(type, "simpleType", simple(type))),
    ...names.complex.map((type) => schema(type, "complexType", complex(type))),
  ];
  // If the WSDL has a type called Operation, the runtime's type cannot be imported under that name.
  const operationType = names.has("Operation") ? 'Service["operations"][number]' : "Operation";
  const operations = service.operations.map((operation) => {
    const { name, doc, soapAction, effect, since, request, reply, faults } = operation;
    statements.push(schema(request, "requestType", complex(request, true)));
    if (reply && returnsRecord(operation)) statements.push(schema(reply, "complexType", complex(reply)));
    const replyValue = reply && (reference(reply) ?? { kind: "complex", ...complex(reply) });
    const value = {
      name,
      doc,
      soapAction,
      effect,
      since,
      request: reference(request),
      reply: replyValue,
      faults: faults.map((each) => particle(each)),
    };
    // Without a declared type, tsc compares each operation with every other, and gives up at about 1,100.
    const identifier = names.ofOperation(operation);
    statements.push(`const ${identifier}: ${operationType} = ${literal(value)};`);
    return new Code(identifier);
  });
  const { name, portType, path, doc } = service;
  statements.push(
    constant(
      serviceConstant(names.stem),
      "Service",
      literal({ name, portType, apiVersion: new Code("apiVersion"), path, doc, operations }),
      "The service's descriptor, from which the runtime encodes, decodes and mocks its calls.",
    ),
  );

  const head = [
    constant(
      "apiVersion",
      "string",
      quote(service.apiVersion),
      "The exact API version that this package was generated from.",
    ),
    ...[...namespaces].map(([uri, identifier]) => `const ${identifier} = ${quote(uri)};`),
  ];
  return printModule([...head, ...statements], {
    "@ccsg/runtime": [
      "complexType",
      ...(names.has("Operation") ? [] : ["type Operation"]),
      "requestType",
      "type Schema",
      "type Service",
      "type SimpleSchema",
      "simpleType",
    ],
    "./types.js": names.typeImports,
  });
}
