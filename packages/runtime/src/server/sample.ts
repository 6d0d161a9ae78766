import type { Choice, ComplexType, Field, Operation, Particle } from "../descriptor.js";
import { type Bag, getProperty, setProperty } from "../properties.js";
import type { Schema } from "../schema.js";
import {
  admits,
  canBeNil,
  isComplex,
  isList,
  leavesOf,
  maxOccurs,
  minOccurs,
  resultField,
  shapeOf,
  typeTag,
} from "../shape.js";
import { sampleSimple } from "./sample-simple.js";

export interface SampleOptions {
  /** Picks other enumerated values, branches and subtypes. The same number gives the same data. */
  readonly variant?: number | undefined;
  /** Leaves out or nils all that the schema allows. */
  readonly sparse?: boolean | undefined;
}

/** Past this many values a sample takes only what is required, as some schemas fan out without end. */
const BUDGET = 2000;
const MAX_REQUIRED_DEPTH = 64;
const SAMPLE_NAMESPACE = "urn:example:extension";

/** Repeatable, plausible data for a type or a request. */
export function sample<Value = Bag>(type: Schema<Value> | ComplexType, options: SampleOptions = {}): Value {
  return new Sampler(options).record(type, 1) as Value;
}

/** What a call of the operation could return. */
export function sampleResult(operation: Operation, options?: SampleOptions): unknown {
  if (!operation.reply || shapeOf(operation.reply).fields.length === 0) return undefined;
  const reply = sample(operation.reply, options);
  const field = resultField(operation);
  return field ? getProperty(reply, field.name) : reply;
}

class Sampler {
  readonly #variant: number;
  readonly #sparse: boolean;
  readonly #enclosing: ComplexType[] = [];
  #serial = 0;

  constructor({ variant = 0, sparse = false }: SampleOptions) {
    this.#variant = variant;
    this.#sparse = sparse;
  }

  record(declared: ComplexType, position: number): Bag {
    if (this.#enclosing.length > MAX_REQUIRED_DEPTH) {
      throw new Error(
        `No sample fits ${declared.name}: the schema requires it to contain itself without end.`,
      );
    }
    const concrete = [declared, ...(declared.subtypes?.() ?? [])].filter((type) => !type.abstract);
    const type = this.#enclosing.includes(declared) ? concrete[0] : concrete[this.#variant % concrete.length];
    if (!type) throw new Error(`No sample fits ${declared.name}: it is abstract and has no subtypes.`);
    const value: Bag = type === declared ? {} : { $type: typeTag(declared, type) };
    this.#enclosing.push(declared);
    this.#fill(value, shapeOf(type).particles, position, false);
    this.#enclosing.pop();
    return value;
  }

  /** Whether to go no further than the schema demands. */
  #holdsBack({ type }: Field): boolean {
    if (this.#sparse || this.#serial > BUDGET || this.#enclosing.length > 8) return true;
    // A sample cannot know which declared element a required wildcard would accept.
    if (isComplex(type) && shapeOf(type).wildcards.some(({ field }) => minOccurs(field) > 0)) return true;
    return isComplex(type) && (this.#enclosing.includes(type) || (type.abstract === true && !type.subtypes));
  }

  #branchOf({ branches, optional }: Choice): readonly Particle[] | undefined {
    const first = this.#variant % branches.length;
    const inTurn = [...branches.slice(first), ...branches.slice(0, first)];
    const free = inTurn.find((branch) => !leavesOf(branch).some((field) => this.#holdsBack(field)));
    const ending = inTurn.find(
      (branch) => !leavesOf(branch).some(({ type }) => this.#enclosing.includes(type as ComplexType)),
    );
    return free ?? (optional ? undefined : (ending ?? inTurn[0]));
  }

  #fill(owner: Bag, particles: readonly Particle[], position: number, inChoice: boolean): void {
    for (const particle of particles) {
      if (particle.kind === "choice") {
        this.#fill(owner, this.#branchOf(particle) ?? [], position, true);
        continue;
      }
      const value = this.#field(particle, position);
      const emptyList = Array.isArray(value) && value.length === 0 && isList(particle);
      if (value !== undefined && !(inChoice && emptyList)) setProperty(owner, particle.name, value);
    }
  }

  #field(field: Field, position: number): unknown {
    // A wildcard may demand a declared element, so it is filled only where it has to be.
    const wildcard = field.kind === "any" || field.kind === "anyAttribute";
    const holdsBack = (wildcard || this.#holdsBack(field)) && !field.required;
    if (isList(field)) {
      const wanted = holdsBack ? 0 : field.kind === "group" ? 1 : 2;
      const length = Math.min(maxOccurs(field), Math.max(minOccurs(field), wanted));
      const items = Array.from({ length }, (_, at) => this.#single(field, at + 1));
      // An item of a group with nothing in it leaves no trace in XML.
      const blank = (item: unknown): boolean => Object.values(item as Bag).flat().length === 0;
      return field.kind === "group" && minOccurs(field) === 0 ? items.filter((item) => !blank(item)) : items;
    }
    // An attribute with a default is never absent from what a reader gets.
    const defaulted = field.kind === "attribute" && field.default !== undefined;
    if (holdsBack && minOccurs(field) === 0 && !defaulted) return undefined;
    return holdsBack && canBeNil(field) ? null : this.#single(field, position);
  }

  #single(field: Field, position: number): unknown {
    const serial = ++this.#serial;
    const type = field.accepts ?? field.type;
    if (field.kind === "any") {
      const namespace = admits(field, SAMPLE_NAMESPACE) ? SAMPLE_NAMESPACE : field.admits?.only?.[0];
      return { name: "extension", ...(namespace ? { namespace } : {}), children: [] };
    }
    if (type === "anyType") return { children: [`${field.name}-${position}`] };
    if (isComplex(type)) return this.record(type, position);
    return sampleSimple(type, {
      name: field.name,
      example: field.example,
      position,
      serial,
      variant: this.#variant,
    });
  }
}
