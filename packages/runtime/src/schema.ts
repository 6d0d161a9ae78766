import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Mode, validate } from "./codec/validate.js";
import type { AtomicType, ListType, Message, UnionType } from "./descriptor.js";
import type { Issue } from "./error.js";
import { checkSimple } from "./values/simple-type.js";

/** A descriptor that is also a Standard Schema, whose `validate` never returns a promise. */
export type Schema<Value, Descriptor = Message> = Descriptor & {
  readonly "~standard": Omit<StandardSchemaV1.Props<Value>, "validate"> & {
    readonly validate: (value: unknown) => StandardSchemaV1.Result<Value>;
  };
};

export type SimpleSchema<Value> = Schema<Value, AtomicType | ListType | UnionType>;

function standard<Value, Descriptor>(
  descriptor: Descriptor,
  issuesOf: (value: unknown) => readonly Issue[],
): Schema<Value, Descriptor> {
  const check = (value: unknown): StandardSchemaV1.Result<Value> => {
    const issues = issuesOf(value);
    return issues.length > 0 ? { issues } : { value: value as Value };
  };
  return { ...descriptor, "~standard": { version: 1, vendor: "ccsg", validate: check } };
}

function complexSchema<Value>(descriptor: Omit<Message, "kind">, mode: Mode): Schema<Value> {
  const schema: Schema<Value> = standard({ kind: "complex", ...descriptor }, (value) =>
    validate(schema, value, mode),
  );
  return schema;
}

/** For generated code: a type whose validator accepts what calls return. */
export function complexType<Value>(descriptor: Omit<Message, "kind">): Schema<Value> {
  return complexSchema(descriptor, "output");
}

/** For generated code: a request, whose validator accepts what calls take. */
export function requestType<Value>(descriptor: Omit<Message, "kind">): Schema<Value> {
  return complexSchema(descriptor, "input");
}

/** For generated code: an enumeration or another named simple type. */
export function simpleType<Value>(descriptor: AtomicType | ListType | UnionType): SimpleSchema<Value> {
  return standard(descriptor, (value) => {
    const expected = checkSimple(descriptor, value);
    return expected ? [{ path: [], message: `expected ${expected}` }] : [];
  });
}
