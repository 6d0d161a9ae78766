import type { Field } from "@ccsg/runtime";
import { sample } from "@ccsg/runtime/server";
import {
  checkSimple,
  getProperty,
  isBag,
  isComplex,
  isList,
  minOccurs,
  shapeOf,
  validate,
  wireName,
} from "@ccsg/runtime/toolkit";

/**
 * Fits a value to the served snapshot. Fields that the snapshot lacks are dropped, and fields that the value
 * lacks become nil or sample data. With `exact`, which is for recorded values, nothing is added or replaced
 * unless the schema requires it.
 */
export function conform(field: Field, value: unknown, exact = false): unknown {
  const { type, name } = field;
  const holder = { kind: "complex", fields: () => [field] } as const;
  const sampled = (): unknown => sample(holder)[name];
  if (isList(field)) {
    const single = { ...field, minOccurs: 1, maxOccurs: 1 };
    return [value ?? []].flat().map((item) => conform(single, item, exact));
  }
  if (exact && value === undefined && minOccurs(field) === 0) return undefined;
  if (value === undefined || value === null) return field.nillable ? null : sampled();
  if (type === "anyType") return exact && isBag(value) ? value : sampled();
  if (!isComplex(type)) return checkSimple(type, value) ? sampled() : value;
  if (!isBag(value)) return sampled();
  const { fields, conditional } = shapeOf(type);
  if (exact && validate(type, value, "wire").length === 0) return value;
  if (conditional.size > 0 || type.abstract) return sampled();
  // The snapshot may spell a field in another letter case, or the owner's overlay may have renamed it.
  const byLowerCase = new Map(Object.entries(value).map(([key, item]) => [key.toLowerCase(), item]));
  const valueFor = (each: Field): unknown =>
    getProperty(value, each.name) ?? byLowerCase.get(wireName(each).toLowerCase());
  return Object.fromEntries(fields.map((each) => [each.name, conform(each, valueFor(each), exact)]));
}
