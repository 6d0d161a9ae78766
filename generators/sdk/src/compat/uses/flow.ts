// Works out which operations can be called through a client that is passed on as another type. Once it is
// `any` or one of the program's own interfaces, the type checker no longer links its calls to our packages.

import { ts } from "ts-morph";
import type { Library, Meaning } from "./library.js";

/** How many levels of a type are searched. This is enough for a client inside a program's own object. */
const DEPTH = 3;
const OPAQUE = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

/** The operations that the receiver of a value can call. */
export interface Handed {
  /** Those that the receiver's type names. */
  readonly used: string[];
  /** Those that it could call unseen, because its type does not say what it needs. */
  readonly lost: string[];
}

const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

export class Flow {
  readonly #checker: ts.TypeChecker;
  readonly #library: Library;
  readonly #known = Array.from({ length: DEPTH + 1 }, () => new Map<ts.Type, string[]>());

  constructor(checker: ts.TypeChecker, library: Library) {
    this.#checker = checker;
    this.#library = library;
  }

  /** The operations that whoever holds a value of this type can call. */
  reachOf(type: ts.Type, depth: number = DEPTH): string[] {
    const known = this.#known[depth];
    if (!known) return [];
    if (!known.has(type))
      known.set(type, [...new Set(membersOf(type).flatMap((each) => this.#reachOfOne(each, depth)))]);
    return known.get(type) as string[];
  }

  /** Recognises the type of `cc.call`, whichever variable or property holds the function. */
  chooserIn(type: ts.Type): Meaning | undefined {
    return type
      .getCallSignatures()
      .map(({ declaration }) => this.#library.meaningOf(declaration))
      .find((meaning) => meaning?.chosenBy === "names");
  }

  /**
   * Adds to `into` what a receiver can call if it expects the type `expected`, and gets a value of type
   * `given`.
   */
  hand(given: ts.Type, expected: ts.Type, into: Handed, depth: number = DEPTH): void {
    const checker = this.#checker;
    const source = checker.getNonNullableType(checker.getAwaitedType(given) ?? given);
    if (depth < 0) return;
    this.#handFunction(source, checker.getNonNullableType(expected), into, depth);
    const reach = this.reachOf(source);
    if (reach.length === 0) return;
    const bound = expected.isTypeParameter() ? expected.getConstraint() : expected;
    if (!bound) return void (this.#isLookedInto(expected) && into.lost.push(...reach));
    if (bound.flags & OPAQUE) return void into.lost.push(...reach);
    const targets = membersOf(checker.getAwaitedType(bound) ?? bound);
    if (targets.includes(source)) return;
    for (const target of targets) {
      if (target.flags & OPAQUE) into.lost.push(...reach);
      else if (target.flags & ts.TypeFlags.StructuredType)
        for (const member of membersOf(source)) this.#handMembers(member, target, into, depth);
    }
  }

  /** Traces a client through a callback, both into its parameters and out through its result. */
  #handFunction(source: ts.Type, target: ts.Type, into: Handed, depth: number): void {
    const [own] = source.getCallSignatures();
    if (!own || source === target || (own.declaration && this.#library.meaningOf(own.declaration)?.chosenBy))
      return;
    const typeAt = (signature: ts.Signature, at: number): ts.Type => signature.getTypeParameterAtPosition(at);
    const isOurs = own.declaration && this.#library.packageOf(own.declaration);
    for (const wanted of membersOf(target).flatMap((each) => each.getCallSignatures())) {
      for (const at of isOurs ? [] : own.parameters.keys())
        if (at < wanted.parameters.length) this.hand(typeAt(wanted, at), typeAt(own, at), into, depth - 1);
      this.hand(own.getReturnType(), wanted.getReturnType(), into, depth - 1);
    }
  }

  /**
   * Whether a generic function looks into a value of its type parameter, with `keyof`, an index or a cast.
   * Without those, it can only hand the value back.
   */
  #isLookedInto(parameter: ts.Type): boolean {
    const owner = parameter.symbol?.declarations?.[0]?.parent;
    const isIt = (node: ts.Node): boolean => this.#checker.getTypeAtLocation(node) === parameter;
    const looks = (node: ts.Node): boolean =>
      (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword && isIt(node.type)) ||
      ((ts.isElementAccessExpression(node) || ts.isAssertionExpression(node)) && isIt(node.expression)) ||
      ts.forEachChild(node, looks) === true;
    return owner !== undefined && ts.isFunctionLike(owner) && looks(owner);
  }

  #handMembers(source: ts.Type, target: ts.Type, into: Handed, depth: number): void {
    if (source === target) return;
    const items = this.#argumentsOf(source);
    const slots = this.#argumentsOf(target);
    if (items.length > 0 && slots.length > 0) {
      for (const [at, item] of items.entries())
        this.hand(item, slots[at] ?? (slots[0] as ts.Type), into, depth - 1);
    }
    const properties = target.getProperties();
    const values = target.getStringIndexType();
    const isOpen = this.chooserIn(source)
      ? !this.chooserIn(target)
      : !values && properties.length + target.getCallSignatures().length === 0;
    if (isOpen) return void into.lost.push(...this.reachOf(source));
    for (const own of source.getProperties()) {
      const wanted = target.getProperty(own.name);
      const slot = wanted ? this.#checker.getTypeOfSymbol(wanted) : values;
      if (!slot || this.#library.meaningsOf(wanted).length > 0) continue;
      const meanings = this.#library.meaningsOf(own);
      for (const { operations, chosenBy } of meanings)
        into[wanted && !chosenBy ? "used" : "lost"].push(...operations);
      if (meanings.length === 0 && this.#mayHoldClient(own))
        this.hand(this.#checker.getTypeOfSymbol(own), slot, into, depth - 1);
    }
  }

  #reachOfOne(type: ts.Type, depth: number): readonly string[] {
    if (!(type.flags & ts.TypeFlags.StructuredType)) return [];
    const inner = (each: ts.Type): string[] => this.reachOf(each, depth - 1);
    const ofProperties = type.getProperties().flatMap((property) => {
      // Passing a transport around does not count as using any operation: programs only make clients with it.
      const meanings = this.#library
        .meaningsOf(property)
        .filter(({ chosenBy }) => chosenBy !== "descriptors");
      if (meanings.length > 0) return meanings.flatMap(({ operations }) => operations);
      return this.#mayHoldClient(property) ? inner(this.#checker.getTypeOfSymbol(property)) : [];
    });
    const values = type.getStringIndexType();
    const results = type
      .getCallSignatures()
      .map((signature) => this.#checker.getAwaitedType(signature.getReturnType()));
    const held = [...this.#argumentsOf(type), ...results, values].filter((each) => each !== undefined);
    return [...(this.chooserIn(type)?.operations ?? []), ...ofProperties, ...held.flatMap(inner)];
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] {
    const isReference =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    return isReference ? this.#checker.getTypeArguments(type as ts.TypeReference) : [];
  }

  /**
   * Whether a property is worth searching. One that another package declares is not: it can hold a client
   * only through a type argument, and those are searched anyway.
   */
  #mayHoldClient({ declarations: [declaration] = [] }: ts.Symbol): boolean {
    if (!declaration) return true;
    const name = ts.getNameOfDeclaration(declaration);
    if (name && ts.isPrivateIdentifier(name)) return false;
    return (
      !declaration.getSourceFile().fileName.includes("/node_modules/") ||
      this.#library.packageOf(declaration) !== undefined
    );
  }
}
