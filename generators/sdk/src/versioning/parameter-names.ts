// The overlay names parameters, so a comparison of two WSDLs cannot see that one was renamed.

import type { Service } from "@ccsg/runtime";
import { shapeOf, wireName } from "@ccsg/runtime/toolkit";
import type { Change } from "@ccsg/wsdl-model";

export function parameterNames(services: readonly Service[]): Record<string, string> {
  const entries = services.flatMap((service) =>
    service.operations.map(({ name, request }) => {
      const pairs = shapeOf(request).fields.map((field) => `${wireName(field)}=${field.name}`);
      return [`${service.name}.${name}`, pairs.join(" ")];
    }),
  );
  return Object.fromEntries(entries);
}

export function renamedParameters(
  before: Readonly<Record<string, string>>,
  services: readonly Service[],
): Change[] {
  return services.flatMap((service) =>
    service.operations.flatMap(({ name, request }) => {
      const pairs = before[`${service.name}.${name}`]?.split(" ") ?? [];
      const oldNames = new Map(pairs.map((pair) => pair.split("=") as [string, string]));
      return shapeOf(request).fields.flatMap((field): Change[] => {
        const old = oldNames.get(wireName(field));
        if (old === undefined || old === field.name) return [];
        return [
          {
            id: "parameter-renamed",
            level: "warning",
            impact: "source",
            service: service.name,
            path: `${name}.${old}`,
            message: `is now called ${field.name}`,
            operations: [name],
          },
        ];
      });
    }),
  );
}
