import { canBeEmpty, leavesOf, maxOccurs, minOccurs } from "@ccsg/runtime/toolkit";
import { attribute, type XmlNode } from "../documents/tree.js";
import { WsdlError } from "../error.js";
import { compact, type FieldModel, type ParticleModel, type TypeRef } from "../model.js";
import { unsupported, wholeNumber } from "./syntax.js";

export interface Occurs {
  readonly min: number;
  readonly max: number;
}

/** A larger `minOccurs` is refused, because every message would have to hold that many items. */
const MAX_MIN_OCCURS = 10_000;

export function occursOf(node: XmlNode): Occurs {
  const min = wholeNumber(node, "minOccurs") ?? 1;
  const unbounded = attribute(node, "maxOccurs") === "unbounded";
  const max = unbounded ? Number.POSITIVE_INFINITY : (wholeNumber(node, "maxOccurs") ?? 1);
  if (max > 0 && min > max) throw new WsdlError(node, `minOccurs ${min} is above maxOccurs ${max}`);
  if (min > MAX_MIN_OCCURS) throw unsupported(node, `minOccurs above ${MAX_MIN_OCCURS}`);
  return { min, max };
}

function withOccurs(field: FieldModel, { min, max }: Occurs): FieldModel {
  const maxOccurs = max === 1 ? undefined : Number.isFinite(max) ? max : "unbounded";
  return compact({ ...field, minOccurs: min === 1 ? undefined : min, maxOccurs });
}

export function choiceOf(branches: readonly (readonly ParticleModel[])[]): ParticleModel[] {
  const filled = branches.filter((branch) => branch.length > 0);
  const optional = filled.length < branches.length;
  if (filled.length > 1) return [compact({ kind: "choice", optional, branches: filled })];
  return optional ? optionally(filled[0] ?? []) : [...(filled[0] ?? [])];
}

function optionally(run: readonly ParticleModel[]): ParticleModel[] {
  const [only, ...others] = run;
  if (!only || run.every(canBeEmpty)) return [...run];
  if (others.length > 0) return [{ kind: "choice", optional: true, branches: [run] }];
  if (only.kind === "choice") return [{ ...only, optional: true }];
  return minOccurs(only) === 1
    ? [{ ...only, minOccurs: 0 }]
    : [{ kind: "choice", optional: true, branches: [run] }];
}

/**
 * Applies a group's occurrence to its content. Where several elements repeat together, their order
 * carries meaning, so they become a list of items whose type `itemType` makes.
 */
export function repeated(
  run: readonly ParticleModel[],
  { min, max }: Occurs,
  itemType: (run: readonly ParticleModel[]) => TypeRef,
): ParticleModel[] {
  const [only, ...others] = run;
  if (!only || max === 0 || leavesOf(run).length === 0) return [];
  if (max === 1) return min === 0 ? optionally(run) : [...run];
  if (others.length === 0 && only.kind !== "choice" && minOccurs(only) <= 1) {
    return [withOccurs(only, { min: min * minOccurs(only), max: max * maxOccurs(only) })];
  }
  const items: FieldModel = { kind: "group", name: "$items", type: itemType(run) };
  return [withOccurs(items, { min: run.every(canBeEmpty) ? 0 : min, max })];
}
