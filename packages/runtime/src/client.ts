import type { Service } from "./descriptor.js";
import type { CallOptions, Transport } from "./transport/types.js";

/**
 * Makes a client with one method for each of the service's operations. Generated packages call this and
 * supply the `Client` type.
 */
export function createClient<Client>(service: Service, transport: Pick<Transport, "call">): Client {
  const methods = service.operations.map((operation) => [
    operation.name,
    (input: unknown = {}, options?: CallOptions<object, never>) =>
      transport.call(service, operation, input, options),
  ]);
  return Object.fromEntries(methods) as Client;
}
