// JSON Schema for values in their JSON spelling. Every validator refers to this file, so keep it small.

import { isNullable, isOptional, leastItems } from "../codec/validate.js";
import type { ComplexType, Field, Particle } from "../descriptor.js";
import { canBeEmpty, hasNullItems, isComplex, isList, shapeOf, typeTag } from "../shape.js";
import { type Direction, type JsonSchema, simpleSchema, withoutUndefined } from "./simple-schema.js";

export { type Direction, type JsonSchema, simpleSchema };

const TEXT = { type: "string" };
const ATTRIBUTES = { type: "object", additionalProperties: TEXT };
const OPEN_XML = {
  type: "object",
  properties: {
    name: TEXT,
    namespace: TEXT,
    xsiType: TEXT,
    attributes: ATTRIBUTES,
    children: { type: "array", items: { anyOf: [TEXT, { type: "object" }] } },
  },
  required: ["children"],
};

/**
 * Makes JSON Schemas, and collects the definitions that they refer to. A schema may admit more than the
 * validator does, for example two branches of a choice.
 */
export class JsonSchemas {
  readonly definitions: Map<string, JsonSchema> = new Map();
  readonly #names = { input: new Map<ComplexType, string>(), output: new Map<ComplexType, string>() };
  readonly #prefix: string;
  readonly #describe: (doc: string) => string;

  constructor(referencePrefix: string, describe: (doc: string) => string = String) {
    this.#prefix = referencePrefix;
    this.#describe = describe;
  }

  complex(declared: ComplexType, direction: Direction): JsonSchema {
    const subtypes = declared.subtypes?.() ?? [];
    const variants = [declared, ...subtypes]
      .filter((type) => !type.abstract)
      .map((type) => this.#object(type, direction, type === declared ? undefined : typeTag(declared, type)));
    if (!declared.abstract && subtypes.length > 0)
      Object.assign(variants[0] ?? {}, { not: { required: ["$type"] } });
    return variants.length > 1 ? { anyOf: variants } : (variants[0] ?? { not: {} });
  }

  field(field: Field, direction: Direction): JsonSchema {
    let schema = this.#single(field, direction);
    if (isList(field)) {
      const maxItems = field.maxOccurs === "unbounded" ? undefined : field.maxOccurs;
      const items = hasNullItems(field, direction) ? orNull(schema) : schema;
      schema = { type: "array", items, minItems: leastItems(field, direction) || undefined, maxItems };
    }
    return this.#finished(isNullable(field, direction) ? orNull(schema) : schema, field.doc);
  }

  #finished(schema: JsonSchema, doc: string | undefined): JsonSchema {
    return withoutUndefined({ description: doc && this.#describe(doc), ...schema });
  }

  #object(type: ComplexType, direction: Direction, tag: string | undefined): JsonSchema {
    const { fields, particles } = shapeOf(type);
    const properties = fields.map((field) => [field.name, this.field(field, direction)]);
    if (tag) properties.unshift(["$type", { ...TEXT, const: tag }]);
    const schema = {
      type: "object",
      properties: Object.fromEntries(properties),
      ...demands(particles, direction, tag ? ["$type"] : []),
      // A newer appliance may add fields to what it returns.
      additionalProperties: direction === "input" ? false : undefined,
    };
    return this.#finished(schema, type.doc);
  }

  #single(field: Field, direction: Direction): JsonSchema {
    const type = (direction === "input" && field.accepts) || field.type;
    if (field.kind === "anyAttribute") return structuredClone(ATTRIBUTES);
    if (type === "anyType") return structuredClone(OPEN_XML);
    if (!isComplex(type)) return simpleSchema(type, direction);
    let name = this.#names[direction].get(type);
    if (!name) {
      const stem =
        (type.name || field.name).replace(/[^\w.-]|^_/g, "-") + (direction === "input" ? "Input" : "");
      name = stem;
      for (let count = 2; this.definitions.has(name); count++) name = `${stem}${count}`;
      // The name is registered first, because a type may contain itself.
      this.#names[direction].set(type, name);
      this.definitions.set(name, {}).set(name, this.complex(type, direction));
    }
    return { $ref: this.#prefix + name };
  }
}

export function orNull(schema: JsonSchema): JsonSchema {
  if (!schema.type) return { anyOf: [schema, { type: "null" }] };
  const values = Array.isArray(schema.enum) ? { enum: [...new Set([...schema.enum, null])] } : {};
  return withoutUndefined({ ...schema, type: [...new Set([schema.type, "null"].flat())], ...values });
}

/** Returns the keywords that demand the required properties, and those of one branch of each choice. */
function demands(particles: readonly Particle[], direction: Direction, required: string[] = []): JsonSchema {
  const allOf: JsonSchema[] = [];
  for (const particle of particles) {
    if (particle.kind !== "choice") {
      if (!isOptional(particle, direction)) required.push(particle.name);
    } else if (!canBeEmpty(particle)) {
      allOf.push({ anyOf: particle.branches.map((branch) => demands(branch, direction)) });
    }
  }
  return {
    ...(required.length > 0 && { required: [...new Set(required)] }),
    ...(allOf.length > 0 && { allOf }),
  };
}

const DRAFTS = new Map([
  ["draft-2020-12", ["https://json-schema.org/draft/2020-12/schema", "$defs"] as const],
  ["draft-07", ["http://json-schema.org/draft-07/schema#", "definitions"] as const],
]);

/** Makes a self-contained schema for a draft, with the definitions that it refers to. */
export function schemaDocument(target: string, root: (schemas: JsonSchemas) => JsonSchema): JsonSchema {
  const draft = DRAFTS.get(target);
  if (!draft) throw new Error(`There is no JSON Schema for "${target}". Ask for draft-2020-12 or draft-07.`);
  const [$schema, key] = draft;
  const schemas = new JsonSchemas(`#/${key}/`);
  const schema = { $schema, ...root(schemas) };
  return schemas.definitions.size > 0
    ? { ...schema, [key]: Object.fromEntries(schemas.definitions) }
    : schema;
}
