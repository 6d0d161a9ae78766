import type { ComplexType, Field } from "../descriptor.js";
import type { Issue } from "../error.js";
import { type Bag, formatPath, getProperty, isBag } from "../properties.js";
import {
  admits,
  canBeNil,
  hasNullItems,
  isComplex,
  isList,
  maxOccurs,
  minOccurs,
  shapeOf,
  taggedType,
  typeTag,
} from "../shape.js";
import { checkSimple, isText } from "../values/simple-type.js";
import { printable } from "../xml/escape.js";
import { NCNAME, splitClarkName } from "../xml/names.js";
import { MAX_DEPTH } from "../xml/reader.js";
import { activeFields, isGiven } from "./choice.js";

/**
 * The rules by which a value is validated.
 *
 * - `input`: What a caller may send. Nillable fields can be left out, and the overlay's rules apply.
 * - `wire`: What can be written as valid XML. The overlay's rules for inputs do not apply.
 * - `output`: What a caller is promised. Every field that is not optional is there.
 *
 * @internal
 */
export type Mode = "input" | "wire" | "output";

const MAX_ISSUES = 50;
/** The envelope, the body and the wrapper add three levels to a value's own depth. */
const MAX_VALUE_DEPTH = MAX_DEPTH - 3;

/**
 * Whether a value may leave out a field that is not in a choice. The generator emits types by the same rule.
 *
 * @internal
 */
export function isOptional(field: Field, mode: Mode): boolean {
  if (mode === "output") return field.since !== undefined || (!isList(field) && minOccurs(field) === 0);
  if (mode === "input" && field.required) return false;
  if (mode === "wire" && field.mayBeAbsent) return true;
  return minOccurs(field) === 0 || canBeNil(field);
}

/**
 * Whether a field's value may be `null`. In an input, `null` can also mean that the field is left out.
 *
 * @internal
 */
export function isNullable(field: Field, mode: Mode): boolean {
  return mode === "output" ? field.nillable === true && !isList(field) : isOptional(field, mode);
}

/** Returns how many items a list needs. The encoder pads a nillable list with nils to reach `minOccurs`. */
export function leastItems(field: Field, mode: Mode): number {
  return Math.max(canBeNil(field) ? 0 : minOccurs(field), mode === "input" && field.required ? 1 : 0);
}

/** Lists what is wrong with a value. No issue quotes the value, which might be a secret. @internal */
export function validate(type: ComplexType, value: unknown, mode: Mode): Issue[] {
  const validator = new Validator(mode);
  validator.complex(type, value);
  return validator.issues;
}

/** Joins the first five issues into one line for a message. @internal */
export function describeIssues(issues: readonly Issue[]): string {
  const shown = issues
    .slice(0, 5)
    .map(({ path, message }) => `${path.length ? formatPath(path) : "the value"}: ${message}`);
  if (issues.length > shown.length) shown.push("and more");
  return printable(shown.join("; "));
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Date) return "a Date";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

class Validator {
  readonly issues: Issue[] = [];
  readonly #mode: Mode;
  readonly #path: (string | number)[] = [];
  #depth = 0;
  #tooDeep = false;

  constructor(mode: Mode) {
    this.#mode = mode;
  }

  complex(declared: ComplexType, value: unknown): void {
    this.#object(value, (owner) => {
      const type = taggedType(declared, owner.$type);
      if (type && !type.abstract) return this.#properties(type, owner);
      const tags = (declared.subtypes?.() ?? []).map((subtype) => JSON.stringify(typeTag(declared, subtype)));
      this.#report(tags.length ? `expected one of ${tags.join(", ")}` : "this type has no subtypes", "$type");
    });
  }

  #object(value: unknown, check: (owner: Bag) => void): void {
    if (this.#tooDeep) return;
    if (!isBag(value)) {
      this.#report(`expected an object, got ${kindOf(value)}`);
    } else if (this.#depth >= MAX_VALUE_DEPTH) {
      this.#tooDeep = true;
      this.issues.push({
        path: this.#path.slice(0, 3),
        message: `circular, or nested more than ${MAX_DEPTH} deep`,
      });
    } else {
      this.#depth++;
      check(value);
      this.#depth--;
    }
  }

  #properties(type: ComplexType, owner: Bag): void {
    const shape = shapeOf(type);
    for (const key of Object.keys(owner)) {
      if (shape.byName.has(key) || key === "$type" || owner[key] === undefined) continue;
      const known = [...shape.byName.keys()].slice(0, 20).join(", ");
      this.#report(`unknown property; expected ${known ? `only ${known}` : "none"}`, key);
    }
    const active = activeFields(
      shape.particles,
      (field) => isGiven(field, owner),
      (alternatives) => this.#report(`expected one of ${alternatives.map((field) => field.name).join(", ")}`),
    );
    for (const field of active)
      this.#within(field.name, () => this.#field(field, getProperty(owner, field.name)));
    for (const name of shape.conditional) {
      if (isGiven(shape.byName.get(name) as Field, owner) && !active.some((field) => field.name === name)) {
        this.#report("cannot be given together with another branch of its choice", name);
      }
    }
  }

  #field(field: Field, value: unknown): void {
    if (value === undefined) {
      if (!isOptional(field, this.#mode)) this.#report("is required");
    } else if (value === null) {
      if (!isNullable(field, this.#mode)) this.#report("must not be null");
    } else if (!isList(field)) {
      this.#single(field, value);
    } else if (!Array.isArray(value)) {
      this.#report(`expected an array, got ${kindOf(value)}`);
    } else {
      const least = leastItems(field, this.#mode);
      if (value.length < least) this.#report(`expected at least ${least} item${least === 1 ? "" : "s"}`);
      if (value.length > maxOccurs(field)) this.#report(`expected at most ${field.maxOccurs} items`);
      const nullable = hasNullItems(field, this.#mode === "output" ? "output" : "input");
      for (let at = 0; at < value.length; at++) {
        if (value[at] !== null || !nullable) this.#within(at, () => this.#single(field, value[at]));
      }
    }
  }

  #single(field: Field, value: unknown): void {
    const type = (this.#mode === "input" && field.accepts) || field.type;
    if (field.kind === "anyAttribute") this.#attributes(value);
    else if (field.kind === "any") this.#openElement(value, field);
    else if (type === "anyType") this.#object(value, (content) => this.#openContent(content));
    else if (isComplex(type)) this.complex(type, value);
    else {
      const expected = checkSimple(type, value);
      const isRightKind = typeof value === "string" && isText(type);
      if (expected) this.#report(`expected ${expected}${isRightKind ? "" : `, got ${kindOf(value)}`}`);
    }
  }

  #openElement(value: unknown, wildcard?: Field): void {
    this.#object(value, (element) => {
      const { name, namespace = "" } = element;
      if (typeof name !== "string" || !NCNAME.test(name)) this.#report("expected an XML name", "name");
      if (checkSimple("string", namespace) || (wildcard && !admits(wildcard, namespace as string))) {
        this.#report("expected a namespace that the schema admits here", "namespace");
      }
      this.#openContent(element);
    });
  }

  #openContent({ xsiType, attributes, children }: Bag): void {
    if (xsiType !== undefined)
      this.#within("xsiType", () => this.#single({ name: "", type: "QName" }, xsiType));
    if (attributes !== undefined) this.#within("attributes", () => this.#attributes(attributes));
    this.#within("children", () => {
      if (!Array.isArray(children)) return this.#report(`expected an array, got ${kindOf(children)}`);
      for (const [at, child] of children.entries()) {
        this.#within(at, () =>
          typeof child === "string"
            ? this.#single({ name: "", type: "string" }, child)
            : this.#openElement(child),
        );
      }
    });
  }

  #attributes(value: unknown): void {
    this.#object(value, (attributes) => {
      for (const [key, text] of Object.entries(attributes)) {
        if (checkSimple("QName", key) || splitClarkName(key).name === "xmlns") {
          this.#report("expected an attribute's name", key);
        }
        this.#within(key, () => this.#single({ name: "", type: "string" }, text));
      }
    });
  }

  #within(key: string | number, check: () => void): void {
    this.#path.push(key);
    check();
    this.#path.pop();
  }

  #report(message: string, ...tail: string[]): void {
    if (this.issues.length < MAX_ISSUES) this.issues.push({ path: [...this.#path, ...tail], message });
  }
}
