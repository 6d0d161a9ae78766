import type { Choice, ComplexType, Field, Operation, Particle } from "./descriptor.js";
import { memoized } from "./memoized.js";
import { clarkName } from "./xml/names.js";

/** One place in a content model where an element can stand. @internal */
export interface Slot {
  readonly field: Field;
  readonly index: number;
  readonly name: string;
  readonly namespace: string;
  readonly list: boolean;
  // These four are copied from the field, because fields come in many layouts, which V8 reads slowly.
  readonly property: string;
  readonly kind: Field["kind"];
  readonly type: Field["type"];
  readonly default: string | undefined;
  /** The branch taken at each choice on the way here. */
  readonly branches: ReadonlyMap<Choice, number>;
}

/** What the codec needs to know about a complex type. It is worked out once for each type. @internal */
export interface Shape {
  /** The fields and choices, with those of the base type first. */
  readonly particles: readonly Particle[];
  /** One field for each property, even if the property stands in several branches. */
  readonly fields: readonly Field[];
  readonly byName: ReadonlyMap<string, Field>;
  /** The names of the properties that stand inside a choice. */
  readonly conditional: ReadonlySet<string>;
  /** Slots by local XML name. A group has a slot under each name inside it. */
  readonly elements: ReadonlyMap<string, readonly Slot[]>;
  readonly wildcards: readonly Slot[];
  /** The slots by their index. An entry is set only for an element whose name no other slot has. */
  readonly unique: readonly (Slot | undefined)[];
  readonly text: Field | undefined;
  /** How many of the fields are lists. */
  readonly lists: number;
  /** The lists that need more than one item. */
  readonly counted: readonly Field[];
}

/** @internal */
export const isComplex = (type: Field["type"]): type is ComplexType =>
  typeof type === "object" && type.kind === "complex";

/** @internal */
export const isList = (field: Field<unknown>): boolean => (field.maxOccurs ?? 1) !== 1;

/** @internal */
export const minOccurs = (field: Field<unknown>): number => field.minOccurs ?? 1;

/** Returns how often a field may occur, with `Infinity` for unbounded. @internal */
export const maxOccurs = (field: Field<unknown>): number =>
  field.maxOccurs === "unbounded" ? Number.POSITIVE_INFINITY : (field.maxOccurs ?? 1);

/** Returns a field's XML name. @internal */
export const wireName = (field: Field<unknown>): string => field.wireName ?? field.name;

/**
 * Whether a field can be written as nil. A nillable element with required attributes cannot: a nil element
 * still needs them, and `null` cannot carry them.
 *
 * @internal
 */
export const canBeNil = ({ nillable, type }: Field): boolean =>
  nillable === true &&
  !(isComplex(type) && shapeOf(type).fields.some((each) => each.kind === "attribute" && minOccurs(each) > 0));

/** Whether an item of a list can be `null`, in a result or in an input. @internal */
export const hasNullItems = (field: Field, direction: "input" | "output"): boolean =>
  field.keepsNil === true && (direction === "output" ? field.nillable === true : canBeNil(field));

/** Returns the values to which the schema or the overlay limits an input, if either does. @internal */
export function allowedValues({ accepts, type: declared }: Field): readonly string[] | undefined {
  const type = accepts ?? declared;
  return typeof type === "object" && type.kind === "atomic" ? type.facets?.enumeration : undefined;
}

/** Whether a wildcard admits a namespace. @internal */
export const admits = ({ admits: rule }: Field, namespace: string): boolean =>
  (rule?.only?.includes(namespace) ?? true) && !rule?.except?.includes(namespace);

/** Lists the fields of a content model in schema order, including those inside choices. @internal */
export function leavesOf<Complex>(particles: readonly Particle<Complex>[]): Field<Complex>[] {
  return particles.flatMap((particle) =>
    particle.kind === "choice" ? particle.branches.flatMap(leavesOf) : [particle],
  );
}

/** Whether a field or a choice may be absent from the XML altogether. @internal */
export const canBeEmpty = (particle: Particle<unknown>): boolean =>
  particle.kind === "choice"
    ? particle.optional === true || particle.branches.some((branch) => branch.every(canBeEmpty))
    : minOccurs(particle) === 0;

/**
 * Collects the complex types among `roots`, and every type that they extend, hold or can be replaced by.
 *
 * @internal
 */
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

/** @internal */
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

/**
 * Returns the reply's field if the reply has just one element. A call returns that field's value directly.
 *
 * @internal
 */
export function resultField(operation: Operation): Field | undefined {
  const [only, ...others] = operation.reply ? shapeOf(operation.reply).particles : [];
  return only && !only.kind && others.length === 0 ? only : undefined;
}

/**
 * Returns the value of `$type` that selects a subtype. That is the subtype's name, with its namespace if the
 * name alone is ambiguous.
 *
 * @internal
 */
export function typeTag(declared: ComplexType, subtype: ComplexType): string {
  const name = subtype.name ?? "";
  const family = [declared, ...(declared.subtypes?.() ?? [])];
  const ambiguous = family.some((other) => other !== subtype && other.name === name);
  return ambiguous ? clarkName(subtype.namespace, name) : name;
}

/**
 * Returns the subtype that a value's `$type` selects, or `declared` if there is no `$type`. An unknown
 * `$type` gives `undefined`.
 *
 * @internal
 */
export function taggedType(declared: ComplexType, tag: unknown): ComplexType | undefined {
  if (tag === undefined) return declared;
  return declared.subtypes?.().find((subtype) => typeTag(declared, subtype) === tag);
}
