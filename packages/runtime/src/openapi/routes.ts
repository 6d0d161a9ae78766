import type { ComplexType, Field, Operation, Particle, Service } from "../descriptor.js";
import { isList, shapeOf } from "../shape.js";

export interface Route {
  readonly path: string;
  /** The service's name, or another heading. */
  readonly group: string;
  /** Its request has no session. */
  readonly operation: Operation;
  /** Where no parameter is known to take the session: those that might. */
  readonly sessionCandidates?: readonly string[];
  /** No parameter is known to take the session, so the appliance may not learn who calls. */
  readonly sessionless?: boolean;
  /** An input for the document, in place of an invented one. It is used if it is valid. */
  readonly example?: object;
  /** It takes its input in the query of a GET, and sends each item of its result as a line. */
  readonly streams?: boolean;
}

/** The gateway signs on and off by itself. */
const WITHHELD = ["signOn", "signOff"];

export function withoutFields(type: ComplexType, names: readonly string[]): ComplexType {
  const kept = (particles: readonly Particle[]): Particle[] =>
    particles.flatMap((particle): Particle[] => {
      if (particle.kind === "choice") return [{ ...particle, branches: particle.branches.map(kept) }];
      return names.includes(particle.name) ? [] : [particle];
    });
  return { kind: "complex", name: type.name, fields: () => kept(shapeOf(type).particles) };
}

/** The overlay marks text that it cannot name as secret, and leaves it its wire name. */
export const isUnnamedText = ({ secret, wireName }: Field): boolean =>
  secret === true && wireName === undefined;

function sessionCandidates({ request }: Operation): string[] {
  const { byName, fields } = shapeOf(request);
  if (byName.has("sessionID")) return [];
  return fields.filter((field) => isUnnamedText(field) && !isList(field)).map(({ name }) => name);
}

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
