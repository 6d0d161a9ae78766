import type { Field, Operation, Particle, QName } from "@ccsg/runtime";

// The model is plain JSON. It has the runtime's descriptor shapes, with references between types.

export interface TypeRef {
  readonly kind: "ref";
  /** A key of the service's `types`. */
  readonly id: string;
}

export type FieldModel = Field<TypeRef>;
export type ParticleModel = Particle<TypeRef>;

export interface TypeModel extends QName {
  readonly anonymous?: boolean;
  readonly abstract?: boolean;
  readonly unordered?: boolean;
  readonly doc?: string;
  readonly base?: string;
  readonly fields: readonly ParticleModel[];
  readonly subtypes?: readonly string[];
}

export interface MessageModel {
  /** The wrapper. Without one, the fields stand directly in the SOAP body. */
  readonly element?: QName;
  readonly unordered?: boolean;
  readonly fields: readonly ParticleModel[];
  readonly headers?: readonly FieldModel[];
}

export interface OperationModel extends Omit<Operation, "request" | "reply" | "faults"> {
  readonly request: MessageModel;
  readonly reply?: MessageModel;
  readonly faults: readonly FieldModel[];
}

/** One SOAP 1.1 port. */
export interface ServiceModel {
  /** The port type's name, until a consumer gives it a shorter one. */
  readonly name: string;
  readonly portType: string;
  readonly port: string;
  /** The path of `soap:address`, if that is an HTTP URL. */
  readonly path?: string;
  readonly doc?: string;
  readonly operations: readonly OperationModel[];
  readonly types: Readonly<Record<string, TypeModel>>;
}

export interface Model {
  readonly services: readonly ServiceModel[];
  /** What the WSDL holds and the model does not, each with its file and line. */
  readonly warnings: readonly string[];
}

export const isRef = (type: FieldModel["type"]): type is TypeRef =>
  typeof type === "object" && type.kind === "ref";

/** The same content model with each field replaced. */
export function mapFields<From, To>(
  particles: readonly Particle<From>[],
  change: (field: Field<From>) => Field<To>,
): Particle<To>[] {
  return particles.map((particle) =>
    particle.kind === "choice"
      ? { ...particle, branches: particle.branches.map((branch) => mapFields(branch, change)) }
      : change(particle),
  );
}

/** Drops properties that are `undefined` or `false`, so that a model equals its own JSON. */
export function compact<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, each]) => each !== undefined && each !== false),
  ) as Value;
}
