import type { Field } from "@ccsg/runtime";
import { sample } from "@ccsg/runtime/server";
import { checkSimple, getProperty, isBag, isComplex, isList, shapeOf, wireName } from "@ccsg/runtime/toolkit";

/** Fits a value to the served snapshot: fields that it lacks go, and those that we lack are nil or sampled. */
export function conform(field: Field, value: unknown): unknown {
  const { type, name } = field;
  const sampled = (): unknown => sample({ kind: "complex", fields: () => [field] })[name];
  if (isList(field)) return [value ?? []].flat().map((item) => conform({ ...field, maxOccurs: 1 }, item));
  if (value === undefined || value === null) return field.nillable ? null : sampled();
  if (type === "anyType") return sampled();
  if (!isComplex(type)) return checkSimple(type, value) ? sampled() : value;
  const { fields, conditional } = shapeOf(type);
  if (!isBag(value) || conditional.size > 0 || type.abstract) return sampled();
  // A field may be in another letter case, or have a name from the owner.
  const byLowerCase = new Map(Object.entries(value).map(([key, item]) => [key.toLowerCase(), item]));
  const valueFor = (each: Field): unknown =>
    getProperty(value, each.name) ?? byLowerCase.get(wireName(each).toLowerCase());
  return Object.fromEntries(fields.map((each) => [each.name, conform(each, valueFor(each))]));
}
