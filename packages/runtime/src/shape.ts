import type { Choice, ComplexType, Field, Operation, Particle } from "./descriptor.js";
import { memoized } from "./memoized.js";
import { clarkName } from "./xml/names.js";

/** One place in a content model where an element can stand. */
export interface Slot {
  readonly field: Field;
  readonly index: number;
  readonly name: string;
  readonly namespace: string;
  readonly list: boolean;
  // Copied from the field: fields come in many layouts, which V8 is slow to read from.
  readonly property: string;
  readonly kind: Field["kind"];
  readonly type: Field["type"];
  readonly default: string | undefined;
  /** The branch taken at each choice on the way here. */
  readonly branches: ReadonlyMap<Choice, number>;
}

/** What the codec needs of a complex type, worked out once. */
export interface Shape {
  /** Base type first. */
  readonly particles: readonly Particle[];
  /** Each property once, although it may stand in several branches. */
  readonly fields: readonly Field[];
  readonly byName: ReadonlyMap<string, Field>;
  /** Properties that depend on a choice. */
  readonly conditional: ReadonlySet<string>;
  /** Slots by local XML name. A group has a slot under each name inside it. */
  readonly elements: ReadonlyMap<string, readonly Slot[]>;
  readonly wildcards: readonly Slot[];
  /** By slot index, the elements whose name no other slot has. */
  readonly unique: readonly (Slot | undefined)[];
  readonly text: Field | undefined;
  /** How many of the fields are lists. */
  readonly lists: number;
  /** The lists that need more than one item. */
  readonly counted: readonly Field[];
}

export const isComplex = (type: Field["type"]): type is ComplexType =>
  typeof type === "object" && type.kind === "complex";

export const isList = (field: Field<unknown>): boolean => (field.maxOccurs ?? 1) !== 1;

export const minOccurs = (field: Field<unknown>): number => field.minOccurs ?? 1;

export const maxOccurs = (field: Field<unknown>): number =>
  field.maxOccurs === "unbounded" ? Number.POSITIVE_INFINITY : (field.maxOccurs ?? 1);

export const wireName = (field: Field<unknown>): string => field.wireName ?? field.name;

/** A nil element still has to have its required attributes, and `null` cannot carry them. */
export const canBeNil = ({ nillable, type }: Field): boolean =>
  nillable === true &&
  !(isComplex(type) && shapeOf(type).fields.some((each) => each.kind === "attribute" && minOccurs(each) > 0));

/** Whether an item of a list can be `null`, in a result or in an input. */
export const hasNullItems = (field: Field, direction: "input" | "output"): boolean =>
  field.keepsNil === true && (direction === "output" ? field.nillable === true : canBeNil(field));

/** The values that an input is limited to, by the schema or the overlay. */
export function allowedValues({ accepts, type: declared }: Field): readonly string[] | undefined {
  const type = accepts ?? declared;
  return typeof type === "object" && type.kind === "atomic" ? type.facets?.enumeration : undefined;
}

export const admits = ({ admits: rule }: Field, namespace: string): boolean =>
  (rule?.only?.includes(namespace) ?? true) && !rule?.except?.includes(namespace);

/** The fields of a content model in schema order, choices opened. */
export function leavesOf<Complex>(particles: readonly Particle<Complex>[]): Field<Complex>[] {
  return particles.flatMap((particle) =>
    particle.kind === "choice" ? particle.branches.flatMap(leavesOf) : [particle],
  );
}

export const canBeEmpty = (particle: Particle<unknown>): boolean =>
  particle.kind === "choice"
    ? particle.optional === true || particle.branches.some((branch) => branch.every(canBeEmpty))
    : minOccurs(particle) === 0;

/** The complex ones among `roots`, and every type that they extend, hold or can be replaced by. */
export function reachableTypes(roots: readonly (Field["type"] | undefined)[]): Set<ComplexType> {
  const types = new Set<ComplexType>();
  const add = (type: Field["type"] | undefined): unknown => type && isComplex(type) && types.add(type);
  for (const root of roots) add(root);
  for (const type of types) {
    add(type.base?.());
    for (const subtype of type.subtypes?.() ?? []) add(subtype);
    for (const field of leavesOf(type.fields())) add(field.type);
  }
  return types;
}

export const shapeOf: (type: ComplexType) => Shape = memoized((type: ComplexType) =>
  buildShape([...(type.base ? shapeOf(type.base()).particles : []), ...type.fields()]),
);

function buildShape(particles: readonly Particle[]): Shape {
  const byName = new Map<string, Field>();
  const conditional = new Set<string>();
  const elements = new Map<string, Slot[]>();
  const wildcards: Slot[] = [];
  let index = 0;

  const addSlot = (field: Field, branches: Slot["branches"]): void => {
    const slot = {
      field,
      branches,
      index: index++,
      name: wireName(field),
      namespace: field.namespace ?? "",
      list: isList(field),
      property: field.name,
      kind: field.kind,
      type: field.type,
      default: field.default,
    };
    const group = field.kind === "group" ? shapeOf(field.type as ComplexType) : undefined;
    if (field.kind === "any" || group?.wildcards.length) wildcards.push(slot);
    for (const name of field.kind ? (group?.elements.keys() ?? []) : [wireName(field)]) {
      elements.set(name, [...(elements.get(name) ?? []), slot]);
    }
  };
  const visit = (run: readonly Particle[], branches: Slot["branches"]): void => {
    for (const particle of run) {
      if (particle.kind === "choice") {
        for (const [taken, branch] of particle.branches.entries()) {
          visit(branch, new Map([...branches, [particle, taken]]));
        }
        continue;
      }
      if (!byName.has(particle.name)) byName.set(particle.name, particle);
      if (branches.size > 0) conditional.add(particle.name);
      addSlot(particle, branches);
    }
  };
  visit(particles, new Map());

  const fields = [...byName.values()];
  const text = fields.find((field) => field.kind === "text");
  const unique = Array<Slot | undefined>(index).fill(undefined);
  for (const [only, other] of elements.values())
    if (only && !other && !only.field.kind) unique[only.index] = only;
  const lists = fields.filter(isList).length;
  const counted = fields.filter((field) => minOccurs(field) > 1);
  return { unique, particles, fields, byName, conditional, elements, wildcards, text, lists, counted };
}

/** The reply's only element, which a call returns by itself. */
export function resultField(operation: Operation): Field | undefined {
  const [only, ...others] = operation.reply ? shapeOf(operation.reply).particles : [];
  return only && !only.kind && others.length === 0 ? only : undefined;
}

/** The value of `$type` that selects a subtype: its name, with the namespace where that is ambiguous. */
export function typeTag(declared: ComplexType, subtype: ComplexType): string {
  const name = subtype.name ?? "";
  const family = [declared, ...(declared.subtypes?.() ?? [])];
  const ambiguous = family.some((other) => other !== subtype && other.name === name);
  return ambiguous ? clarkName(subtype.namespace, name) : name;
}

/** The type that a value's `$type` selects, if it selects one. */
export function taggedType(declared: ComplexType, tag: unknown): ComplexType | undefined {
  if (tag === undefined) return declared;
  return declared.subtypes?.().find((subtype) => typeTag(declared, subtype) === tag);
}
