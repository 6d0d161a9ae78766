import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { validate } from "./codec/validate.js";
import type { AtomicType, ListType, Message, UnionType } from "./descriptor.js";
import type { Issue } from "./error.js";
import {
  type Direction,
  type JsonSchema,
  type JsonSchemas,
  schemaDocument,
  simpleSchema,
} from "./json/json-schema.js";
import { checkSimple } from "./values/simple-type.js";

/** A descriptor that is also a Standard Schema, whose `validate` never returns a promise. */
export type Schema<Value, Descriptor = Message> = Descriptor & {
  readonly "~standard": Omit<StandardSchemaV1.Props<Value>, "validate"> & {
    readonly validate: (value: unknown) => StandardSchemaV1.Result<Value>;
    /** Standard JSON Schema. It describes the value as JSON spells it: a `Date` is a string there. */
    readonly jsonSchema: StandardJSONSchemaV1.Converter;
  };
};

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
  return standard(
    descriptor,
    (value) => {
      const expected = checkSimple(descriptor, value);
      return expected ? [{ path: [], message: `expected ${expected}` }] : [];
    },
    () => simpleSchema(descriptor, "output"),
  );
}
