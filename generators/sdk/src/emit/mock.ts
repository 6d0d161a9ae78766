import type { Service } from "@ccsg/runtime";
import { wireName } from "@ccsg/runtime/toolkit";
import { serviceConstant } from "./descriptors.js";
import { lowerFirst, type Names, pascalCase } from "./names.js";
import {
  docs,
  exampleTag,
  functionOf,
  interfaceOf,
  printModule,
  propertyKey,
  quote,
  type Statement,
  wrapped,
} from "./syntax.js";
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
    return functionOf({
      name,
      docs: docs(`Return or throw this from an override to answer with \`${exception}\`.`),
      parameters: [`detail: ${fieldType(fault, "output", names)}`],
      returnType: "SoapFault",
      returns: `declaredFault(${quote(exception)}, detail)`,
    });
  });
}

export function emitMock(service: Service, names: Names): string {
  const overrides = `${names.stem}Overrides`;
  const mock = `mock${names.stem}Service`;
  const members = service.operations.map((operation) => {
    const types = [
      names.of(operation.request) as string,
      resultType(operation, names),
      ...headerTypes(operation, names),
    ];
    return wrapped(`${propertyKey(operation.name)}?: Override<`, types, "> | undefined;", "  ");
  });
  const example = exampleTag([
    `import { ${mock} } from "@ccsg/${service.name}/mock";`,
    'import { HttpResponse, http } from "msw";',
    'import { setupServer } from "msw/node";',
    "",
    'const guard = http.all("*", () => HttpResponse.error());',
    `setupServer(...${mock}(), guard).listen();`,
  ]);
  return printModule(
    [
      interfaceOf(overrides, "Answers to give in place of the sample data, by operation.", members),
      functionOf({
        name: mock,
        docs: docs(
          "Makes msw handlers that read and write real XML. By default they answer for any host.",
          example,
        ),
        parameters: [`overrides?: ${overrides}`, "options?: MockOptions"],
        returnType: "RequestHandler[]",
        returns: `mockService(${serviceConstant(names.stem)}, overrides ?? {}, options)`,
      }),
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
