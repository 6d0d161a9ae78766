import type { Service } from "@ccsg/runtime";
import { validate } from "@ccsg/runtime/toolkit";
import { serviceConstant } from "./descriptors.js";
import { type Names, pascalCase } from "./names.js";
import { docs, printModule, propertyKey, quote, StructureKind, sinceTag } from "./syntax.js";
import { headerTypes, resultType, XML_TYPES } from "./types.js";

export function emitClient(service: Service, names: Names): string {
  const client = `${names.stem}Client`;
  const methods = service.operations.map((operation) => {
    const headers = headerTypes(operation, names).join(", ");
    return {
      name: propertyKey(operation.name),
      docs: docs(operation.doc, sinceTag(operation.since)),
      parameters: [
        {
          name: "input",
          type: names.of(operation.request),
          hasQuestionToken: validate(operation.request, {}, "input").length === 0,
        },
        { name: "options", type: `CallOptions${headers && `<${headers}>`}`, hasQuestionToken: true },
      ],
      returnType: `Promise<${resultType(operation, names)}>`,
    };
  });
  return printModule(
    [
      { kind: StructureKind.Interface, name: client, isExported: true, docs: docs(service.doc), methods },
      {
        kind: StructureKind.Function,
        name: `create${client}`,
        isExported: true,
        docs: docs("Each call is validated and sent once. Every failure is a `CcsgError`."),
        parameters: [{ name: "transport", type: "Transport" }],
        returnType: client,
        statements: `return createClient(${serviceConstant(names.stem)}, transport);`,
      },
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
      `export const apiVersion: string = ${quote(apiVersion)};`,
      `export const services: readonly Service[] = [\n${all.map(({ descriptor }) => `  ${descriptor},\n`).join("")}];`,
      {
        kind: StructureKind.Interface,
        name: "Clients",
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
