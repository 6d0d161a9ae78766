import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { validate } from "./codec/validate.js";
import type { AtomicType, ListType, Message, UnionType } from "./descriptor.js";
import type { Issue } from "./error.js";
// Standard JSON Schema is synchronous and has to survive bundling, so its small converter always loads.
import {
  type Direction,
  type JsonSchema,
  type JsonSchemas,
  schemaDocument,
  simpleSchema,
} from "./json/json-schema.js";
import { checkSimple } from "./values/simple-type.js";

/** A descriptor that is also a Standard Schema, so that other libraries can validate values with it. */
export type Schema<Value, Descriptor = Message> = Descriptor & {
  /** The Standard Schema interface. */
  readonly "~standard": Omit<StandardSchemaV1.Props<Value>, "validate"> & {
    /** Checks a value, and returns either the value or its issues. It never returns a promise. */
    readonly validate: (value: unknown) => StandardSchemaV1.Result<Value>;
    /** Converts the type to JSON Schema. That describes the JSON spelling, in which a `Date` is a string. */
    readonly jsonSchema: StandardJSONSchemaV1.Converter;
  };
};

/** The `Schema` of a named simple type, such as an enumeration. */
export type SimpleSchema<Value> = Schema<Value, AtomicType | ListType | UnionType>;

function standard<Value, Descriptor>(
  descriptor: Descriptor,
  issuesOf: (value: unknown) => readonly Issue[],
  describe: (schemas: JsonSchemas) => JsonSchema,
): Schema<Value, Descriptor> {
  const check = (value: unknown): StandardSchemaV1.Result<Value> => {
    const issues = issuesOf(value);
    return issues.length > 0 ? { issues } : { value: value as Value };
  };
  const convert = ({ target }: StandardJSONSchemaV1.Options): JsonSchema => schemaDocument(target, describe);
  const jsonSchema = { input: convert, output: convert };
  return { ...descriptor, "~standard": { version: 1, vendor: "ccsg", validate: check, jsonSchema } };
}

function complexSchema<Value>(descriptor: Omit<Message, "kind">, mode: Direction): Schema<Value> {
  const schema: Schema<Value> = standard(
    { kind: "complex", ...descriptor },
    (value) => validate(schema, value, mode),
    (schemas) => schemas.complex(schema, mode),
  );
  return schema;
}

/** Makes the schema of a complex type, for generated code. Its validator accepts what calls return. */
export function complexType<Value>(descriptor: Omit<Message, "kind">): Schema<Value> {
  return complexSchema(descriptor, "output");
}

/** Makes the schema of a request, for generated code. Its validator accepts what calls take. */
export function requestType<Value>(descriptor: Omit<Message, "kind">): Schema<Value> {
  return complexSchema(descriptor, "input");
}

/** Makes the schema of an enumeration or another named simple type, for generated code. */
export function simpleType<Value>(descriptor: AtomicType | ListType | UnionType): SimpleSchema<Value> {
  return standard(
    descriptor,
    (value) => {
      const expected = checkSimple(descriptor, value);
      return expected ? [{ path: [], message: `expected ${expected}` }] : [];
    },
    () => simpleSchema(descriptor, "output"),
  );
}
