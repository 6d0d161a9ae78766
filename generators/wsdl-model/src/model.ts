import type { Field, Operation, Particle, QName } from "@ccsg/runtime";

// The model is plain JSON. It has the runtime's descriptor shapes, with references between types.

/** A reference to one of a service's complex types. */
export interface TypeRef {
  readonly kind: "ref";
  /** A key of the service's `types`. */
  readonly id: string;
}

/** A field whose complex type, if it has one, is given as a reference. */
export type FieldModel = Field<TypeRef>;
/** A field or a choice, with complex types given as references. */
export type ParticleModel = Particle<TypeRef>;

/** A complex type, as plain JSON. */
export interface TypeModel extends QName {
  /** True if the schema gives the type no name. `name` is then only a label. */
  readonly anonymous?: boolean;
  /** True if a value has to be of one of the subtypes. */
  readonly abstract?: boolean;
  /** True if the elements may come in any order, as in `xsd:all`. */
  readonly unordered?: boolean;
  /** The type's documentation. */
  readonly doc?: string;
  /** The type that this one extends, as a key of the service's `types`. */
  readonly base?: string;
  /** The type's own fields and choices in schema order, without those of `base`. */
  readonly fields: readonly ParticleModel[];
  /** The types that `xsi:type` may put in this one's place, as keys of the service's `types`. */
  readonly subtypes?: readonly string[];
}

/** A request or a reply, as plain JSON. */
export interface MessageModel {
  /** The element that wraps the fields. Without one, they stand directly in the SOAP body. */
  readonly element?: QName;
  /** True if the elements may come in any order, as in `xsd:all`. */
  readonly unordered?: boolean;
  readonly fields: readonly ParticleModel[];
  /** The SOAP headers that the WSDL declares for the message. */
  readonly headers?: readonly FieldModel[];
}

/**
 * An operation, as plain JSON. A WSDL does not say which operations are safe to repeat, so `readModel` gives
 * each the effect `write`.
 */
export interface OperationModel extends Omit<Operation, "request" | "reply" | "faults"> {
  readonly request: MessageModel;
  /** The reply. It is missing for a one-way operation. */
  readonly reply?: MessageModel;
  /** The elements that a fault's `detail` may hold. */
  readonly faults: readonly FieldModel[];
}

/** One SOAP 1.1 port with its operations and types, as plain JSON. */
export interface ServiceModel {
  /** The service's name. `readModel` uses the port type's name, which a consumer may shorten. */
  readonly name: string;
  /** The name of the port type in the WSDL. */
  readonly portType: string;
  /** The name of the port, or of the binding if no port uses it. */
  readonly port: string;
  /** The path of `soap:address`, if that is an HTTP URL. */
  readonly path?: string;
  /** The service's documentation. */
  readonly doc?: string;
  /** The operations that can be called, sorted by name. */
  readonly operations: readonly OperationModel[];
  /** The complex types, by the ids that references use. */
  readonly types: Readonly<Record<string, TypeModel>>;
}

/** What `readModel` makes of a WSDL. It is plain JSON, so it can be stored. */
export interface Model {
  /** One service for each binding that can be used. */
  readonly services: readonly ServiceModel[];
  /** Says what the WSDL holds and the model does not. Each warning starts with its file and line. */
  readonly warnings: readonly string[];
}

/** Whether a field's type is a reference to a complex type. */
export const isRef = (type: FieldModel["type"]): type is TypeRef =>
  typeof type === "object" && type.kind === "ref";

/** Copies a content model, and replaces each field by the result of `change`, also inside choices. */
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

/** Drops properties that are `undefined` or `false`, so that a model equals its own JSON. @internal */
export function compact<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, each]) => each !== undefined && each !== false),
  ) as Value;
}
