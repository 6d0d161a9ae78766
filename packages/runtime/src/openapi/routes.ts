import type { ComplexType, Field, Operation, Particle, Service } from "../descriptor.js";
import { isList, shapeOf } from "../shape.js";

/** One REST route, and the operation behind it. */
export interface Route {
  /** The URL's path, such as `/v1/node/getNodeByName`. */
  readonly path: string;
  /** The heading under which the document lists the route. It is usually the service's name. */
  readonly group: string;
  /** The operation, with the session parameter removed from its request. */
  readonly operation: Operation;
  /** The parameters that might take the session, if none is known to take it. */
  readonly sessionCandidates?: readonly string[];
  /** True if no parameter is known to take the session. The appliance may then not learn who calls. */
  readonly sessionless?: boolean;
  /** An input to show in the document in place of a made-up one. It is used only if it is valid. */
  readonly example?: object;
  /**
   * True if the route takes its input in the query of a GET, and sends each item of its result as a line.
   * Other routes take a POST with a JSON body.
   */
  readonly streams?: boolean;
}

/** These get no route, because the gateway signs on and off by itself. */
const WITHHELD = ["signOn", "signOff"];

/** Makes a type that has the fields of `type`, including inherited ones, except for those in `names`. */
export function withoutFields(type: ComplexType, names: readonly string[]): ComplexType {
  const kept = (particles: readonly Particle[]): Particle[] =>
    particles.flatMap((particle): Particle[] => {
      if (particle.kind === "choice") return [{ ...particle, branches: particle.branches.map(kept) }];
      return names.includes(particle.name) ? [] : [particle];
    });
  return { kind: "complex", name: type.name, fields: () => kept(shapeOf(type).particles) };
}

/**
 * Whether a field is text that the overlay could not name. The overlay marks such a field as secret, and does
 * not rename it.
 */
export const isUnnamedText = ({ secret, wireName }: Field): boolean =>
  secret === true && wireName === undefined;

function sessionCandidates({ request }: Operation): string[] {
  const { byName, fields } = shapeOf(request);
  if (byName.has("sessionID")) return [];
  return fields.filter((field) => isUnnamedText(field) && !isList(field)).map(({ name }) => name);
}

/** Makes a route at `/v1/<service>/<operation>` for every operation except `signOn` and `signOff`. */
export function routesOf(services: readonly Service[]): Route[] {
  return services.flatMap(({ name, operations }) =>
    operations
      .filter((operation) => !WITHHELD.includes(operation.name))
      .map((operation) => ({
        path: `/v1/${name}/${encodeURIComponent(operation.name)}`,
        group: name,
        operation: { ...operation, request: withoutFields(operation.request, ["sessionID"]) },
        sessionCandidates: sessionCandidates(operation),
        sessionless: !shapeOf(operation.request).byName.has("sessionID"),
      })),
  );
}
