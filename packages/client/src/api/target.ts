import { CcsgError, type Operation, type Service } from "@ccsg/runtime";
import { shapeOf } from "@ccsg/runtime/toolkit";
import { apiVersion, services } from "../services.generated.js";

export const REGENERATE = "Run `pnpm gen --host HOST` to generate the packages from this appliance.";

/** An operation, with the service that has it. */
export interface Target {
  readonly service: Service;
  readonly operation: Operation;
}

export const labelOf = ({ service, operation }: Target): string => `${service.name}.${operation.name}`;

export const namesOf = ({ service, operation }: Target): { service: string; operation: string } => ({
  service: service.name,
  operation: operation.name,
});

export const takesSession = ({ operation }: Target): boolean =>
  shapeOf(operation.request).byName.has("sessionID");

export function findTarget(serviceName: string, operationName: string): Target | undefined {
  const service = services.find((each) => each.name === serviceName);
  const operation = service?.operations.find((each) => each.name === operationName);
  return service && operation && { service, operation };
}

/** Looked up by name when needed, so that a set which lacks one operation still serves the others. */
export function target(service: string, operation: string): Target {
  const found = findTarget(service, operation);
  if (found) return found;
  const message = `${service}.${operation} is not in the packages for API ${apiVersion}. ${REGENERATE}`;
  throw new CcsgError("unsupported", message, { service, operation });
}
