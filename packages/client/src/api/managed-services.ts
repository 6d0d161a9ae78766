import type { Service } from "@ccsg/runtime";
import { services as generated } from "../services.generated.js";
import type { NamedCallOptions, NamedCalls } from "./named-calls.js";

/**
 * Builds an object for each service, with a method for each operation. An operation that only the generated
 * types have gets a method too, so that calling it gives a clear error.
 */
export function managedServices(services: readonly Service[], call: NamedCalls["call"]): Map<string, object> {
  const managed = new Map<string, object>();
  for (const { name: service, operations } of [...generated, ...services]) {
    const methods = operations.map(({ name }) => [
      name,
      (input: unknown, options?: NamedCallOptions) => call(service, name, input, options),
    ]);
    managed.set(service, { ...managed.get(service), ...Object.fromEntries(methods) });
  }
  return managed;
}
