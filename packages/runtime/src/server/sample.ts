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

/** Says which sample to make. */
export interface SampleOptions {
  /**
   * Picks other enumerated values, branches and subtypes. The same number always gives the same data.
   *
   * @defaultValue 0
   */
  readonly variant?: number | undefined;
  /** Leaves out, empties or sets to `null` everything that is not required. @defaultValue false */
  readonly sparse?: boolean | undefined;
}

/** Past this many values a sample takes only what is required, as some schemas fan out without end. */
const BUDGET = 2000;
const MAX_REQUIRED_DEPTH = 64;
const SAMPLE_NAMESPACE = "urn:example:extension";

/**
 * Makes a plausible, valid value for a type or a request. The same arguments always give the same value. It
 * throws if it finds no value that fits the schema.
 *
 * @example
 * ```ts
 * import { NodeDataSchema } from "@ccsg/node";
 * import { mockNodeService } from "@ccsg/node/mock";
 * import { sample } from "@ccsg/runtime/mock";
 * import { HttpResponse, http } from "msw";
 * import { setupServer } from "msw/node";
 *
 * const node = { ...sample(NodeDataSchema), name: "web-1" };
 * const guard = http.all("*", () => HttpResponse.error());
 * setupServer(...mockNodeService({ getNodeByName: [node] }), guard).listen();
 * ```
 */
export function sample<Value = Bag>(type: Schema<Value> | ComplexType, options: SampleOptions = {}): Value {
  return new Sampler(options).record(type, 1) as Value;
}

/** Makes a sample of what a call of the operation returns, or `undefined` if it returns nothing. */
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

  /** Whether a field should get no more than the schema demands. */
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
    // A reader fills in an attribute's default, so a decoded value never lacks that attribute.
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
