import type { Service } from "@ccsg/runtime";
import { wireName } from "@ccsg/runtime/toolkit";
import { serviceConstant } from "./descriptors.js";
import { lowerFirst, type Names, pascalCase } from "./names.js";
import { docs, printModule, propertyKey, quote, type Statement, StructureKind } from "./syntax.js";
import { fieldType, headerTypes, resultType, XML_TYPES } from "./types.js";

/** One function for each declared exception, such as `nodeManagementException`. */
function faultMakers(service: Service, names: Names): Statement[] {
  const faults = new Map(
    service.operations.flatMap((operation) => operation.faults).map((fault) => [wireName(fault), fault]),
  );
  const taken = new Set(["declaredFault"]);
  return [...faults].map(([exception, fault]) => {
    // With the suffix, the name cannot be a keyword.
    let name = lowerFirst(pascalCase(exception)).replace(/(?<!Exception|Fault|Error)$/, "Fault");
    while (taken.has(name)) name += "_";
    taken.add(name);
    return {
      kind: StructureKind.Function,
      name,
      isExported: true,
      docs: docs(`Return or throw this from an override to answer with \`${exception}\`.`),
      parameters: [{ name: "detail", type: fieldType(fault, "output", names) }],
      returnType: "SoapFault",
      statements: `return declaredFault(${quote(exception)}, detail);`,
    };
  });
}

export function emitMock(service: Service, names: Names): string {
  const overrides = `${names.stem}Overrides`;
  const properties = service.operations.map((operation) => ({
    name: propertyKey(operation.name),
    hasQuestionToken: true,
    type: `Override<${[names.of(operation.request), resultType(operation, names), ...headerTypes(operation, names)].join(", ")}> | undefined`,
  }));
  return printModule(
    [
      {
        kind: StructureKind.Interface,
        name: overrides,
        isExported: true,
        docs: docs("Answers that replace the default data."),
        properties,
      },
      {
        kind: StructureKind.Function,
        name: `mock${names.stem}Service`,
        isExported: true,
        docs: docs("msw handlers that read and write real XML. By default they answer for any host."),
        parameters: [
          { name: "overrides", type: overrides, hasQuestionToken: true },
          { name: "options", type: "MockOptions", hasQuestionToken: true },
        ],
        returnType: "RequestHandler[]",
        statements: `return mockService(${serviceConstant(names.stem)}, overrides ?? {}, options);`,
      },
      ...faultMakers(service, names),
    ],
    {
      "@ccsg/runtime": XML_TYPES,
      "@ccsg/runtime/mock": [
        "declaredFault",
        "type MockOptions",
        "mockService",
        "type Override",
        "type RequestHandler",
        "type SoapFault",
      ],
      "./descriptors.js": [serviceConstant(names.stem)],
      "./types.js": names.typeImports,
    },
  );
}
