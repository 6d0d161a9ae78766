import type { Operation, Service } from "@ccsg/runtime";
import { shapeOf } from "@ccsg/runtime/toolkit";

export const REGENERATE =
  "Install the packages for this appliance's API version, or regenerate them with `ccsg-gen --host HOST --out DIR`.";

/**
 * An operation, together with the service that it belongs to.
 *
 * @internal
 */
export interface Target {
  readonly service: Service;
  readonly operation: Operation;
  /** The parameter that takes the session, where that is not `sessionID`. */
  readonly sessionParameter?: string;
}

export const labelOf = ({ service, operation }: Target): string => `${service.name}.${operation.name}`;

export const namesOf = ({ service, operation }: Target): { service: string; operation: string } => ({
  service: service.name,
  operation: operation.name,
});

export const sessionParameterOf = (target: Target): string => target.sessionParameter ?? "sessionID";

export const takesSession = (target: Target): boolean =>
  shapeOf(target.operation.request).byName.has(sessionParameterOf(target));

/**
 * Looks up an operation by its service's name and its own, such as `node` and `setNodePower`.
 *
 * @internal
 */
export function findIn(
  services: readonly Service[],
  serviceName: string,
  operationName: string,
): Target | undefined {
  const service = services.find((each) => each.name === serviceName);
  const operation = service?.operations.find((each) => each.name === operationName);
  return service && operation && { service, operation };
}
