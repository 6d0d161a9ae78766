import type { Operation, Service } from "@ccsg/runtime";
import { isComplex, isList, isOptional, resultField, shapeOf } from "@ccsg/runtime/toolkit";
import { emitClient, emitIndex } from "./client.js";
import { emitDescriptors } from "./descriptors.js";
import { emitMock } from "./mock.js";
import { Names } from "./names.js";
import { memberAccess, propertyKey } from "./syntax.js";
import { render } from "./templates.js";
import { emitTypes } from "./types.js";

function exampleCall({ name, request }: Operation): string {
  const keys = shapeOf(request)
    .fields.filter((field) => !isOptional(field, "input"))
    .map((field) => propertyKey(field.name));
  const members = keys.map((key) => (key.startsWith('"') ? `${key}: value` : key)).join(", ");
  return `${memberAccess(name)}(${members && `{ ${members} }`})`;
}

export function emitManifest(
  { name, portType, apiVersion }: Service,
  version: string,
  runtimeRange: string,
): string {
  const description = `Typed client, validators and mock for ${portType}, API ${apiVersion}`;
  return render("package.json", {
    packageName: `@ccsg/${name}`,
    version,
    description,
    runtimeRange,
    apiVersion,
  });
}

/** A read that returns a record, for the README to show `sample` with. */
function sampledRead({ operations }: Service, names: Names): object | undefined {
  for (const operation of operations) {
    const field = operation.effect === "read" ? resultField(operation) : undefined;
    if (!field || !isComplex(field.type) || field.type.subtypes) continue;
    const schema = `${names.of(field.type)}Schema`;
    const value = isList(field) ? `[sample(${schema})]` : `sample(${schema})`;
    return { schema, override: `${propertyKey(operation.name)}: ${value}` };
  }
  return undefined;
}

/** A package's files by path, all but its manifest. */
export function emitPackage(service: Service, reconstructed: boolean): Map<string, string> {
  const names = new Names(service);
  const { operations } = service;
  const shown =
    operations.find(({ effect }) => effect === "read") ??
    operations.find(({ name }) => name === "signOn" || name === "runReport") ??
    operations[0];
  const readme = render("README.md", {
    ...service,
    reconstructed,
    packageName: `@ccsg/${service.name}`,
    createClient: `create${names.stem}Client`,
    mockService: `mock${names.stem}Service`,
    example: shown && exampleCall(shown),
    sampled: sampledRead(service, names),
    operations: operations.map((each) => ({
      ...each,
      parameters: shapeOf(each.request)
        .fields.map(({ name }) => name)
        .join(", "),
    })),
  });
  return new Map([
    ["README.md", readme],
    ["tsconfig.json", render("tsconfig.json")],
    ["src/index.ts", emitIndex()],
    ["src/types.ts", emitTypes(service, names)],
    ["src/descriptors.ts", emitDescriptors(service, names)],
    ["src/client.ts", emitClient(service, names)],
    ["src/mock.ts", emitMock(service, names)],
  ]);
}
