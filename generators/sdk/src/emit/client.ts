import type { Service } from "@ccsg/runtime";
import { validate } from "@ccsg/runtime/toolkit";
import { serviceConstant } from "./descriptors.js";
import { type Names, pascalCase } from "./names.js";
import {
  comment,
  constant,
  docs,
  exampleTag,
  functionOf,
  interfaceOf,
  printModule,
  propertyKey,
  quote,
  StructureKind,
  sinceTag,
  wrapped,
} from "./syntax.js";
import { headerTypes, resultType, XML_TYPES } from "./types.js";

export function emitClient(service: Service, names: Names): string {
  const client = `${names.stem}Client`;
  const methods = service.operations.map((operation) => {
    const headers = headerTypes(operation, names).join(", ");
    const mayBeEmpty = validate(operation.request, {}, "input").length === 0;
    const parameters = [
      `input${mayBeEmpty ? "?" : ""}: ${names.of(operation.request)}`,
      `options?: CallOptions${headers && `<${headers}>`}`,
    ];
    const result = `): Promise<${resultType(operation, names)}>;`;
    return (
      comment(docs(operation.doc, sinceTag(operation.since)), "  ") +
      wrapped(`${propertyKey(operation.name)}(`, parameters, result, "  ")
    );
  });
  const example = exampleTag([
    `import { create${client} } from "@ccsg/${service.name}";`,
    'import { createTransport, type TransportOptions } from "@ccsg/runtime";',
    "",
    "declare const options: TransportOptions;",
    "",
    `const client = create${client}(createTransport(options));`,
  ]);
  return printModule(
    [
      interfaceOf(client, service.doc ?? "The service's operations.", methods),
      functionOf({
        name: `create${client}`,
        docs: docs(
          "Makes a client that calls through `transport`. Each call is validated and sent once. Every failure is a `CcsgError`.",
          example,
        ),
        parameters: ["transport: Transport"],
        returnType: client,
        returns: `createClient(${serviceConstant(names.stem)}, transport)`,
      }),
    ],
    {
      "@ccsg/runtime": ["type CallOptions", "createClient", "type Transport", ...XML_TYPES],
      "./descriptors.js": [serviceConstant(names.stem)],
      "./types.js": names.typeImports,
    },
  );
}

export const emitIndex = (): string =>
  printModule(
    ['export * from "./client.js";\nexport * from "./descriptors.js";\nexport type * from "./types.js";'],
    {},
  );

/** The list from which `@ccsg/client` makes its services. */
export function emitServiceList(apiVersion: string, services: readonly Service[]): string {
  const all = services.map(({ name }) => ({
    name,
    client: `${pascalCase(name)}Client`,
    descriptor: serviceConstant(pascalCase(name)),
  }));
  return printModule(
    [
      constant(
        "apiVersion",
        "string",
        quote(apiVersion),
        "The API version that the service packages were generated from.",
      ),
      constant(
        "services",
        "readonly Service[]",
        `[\n${all.map(({ descriptor }) => `  ${descriptor},\n`).join("")}]`,
        "The descriptors of all generated services.",
      ),
      {
        kind: StructureKind.Interface,
        name: "Clients",
        docs: docs("The generated clients, by service name."),
        isExported: true,
        properties: all.map(({ name, client }) => ({ name: propertyKey(name), type: client })),
      },
    ],
    {
      "@ccsg/runtime": ["type Service"],
      ...Object.fromEntries(
        all.map(({ name, client, descriptor }) => [`@ccsg/${name}`, [`type ${client}`, descriptor]]),
      ),
    },
  );
}
