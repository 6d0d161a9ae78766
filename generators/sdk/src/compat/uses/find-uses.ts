// Finds uses through the type checker, so that a call is found even if it is aliased or destructured.

import { ts } from "ts-morph";
import { Flow, type Handed } from "./flow.js";
import type { Library, Meaning } from "./library.js";
import { EVERYTHING, type Use } from "./use.js";

/**
 * Whether a node only wraps a value, as `(cc)` and `await cc` do. The wrapper is checked, and not its
 * operand.
 */
const isWrapper = (node: ts.Node): boolean =>
  ts.isParenthesizedExpression(node) ||
  ts.isAwaitExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isSatisfiesExpression(node);

/** Whether a declaration's type is inferred from its value. */
const isInferred = (node: ts.Node | undefined): boolean =>
  node !== undefined &&
  (ts.isBindingElement(node) ||
    ((ts.isVariableDeclaration(node) || ts.isParameter(node)) && !node.type && !ts.getJSDocType(node)));

/** Finds the uses in the files of one program. */
export class UseFinder {
  readonly uses: Use[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #library: Library;
  readonly #flow: Flow;
  readonly #placeOf: (node: ts.Node) => string;

  constructor(checker: ts.TypeChecker, library: Library, placeOf: (node: ts.Node) => string) {
    this.#checker = checker;
    this.#library = library;
    this.#flow = new Flow(checker, library);
    this.#placeOf = placeOf;
  }

  read(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) this.#import(node.moduleSpecifier);
    const isOnlyType =
      (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
      ts.isTypeOnlyImportOrExportDeclaration(node);
    if (isOnlyType || ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node) || ts.isPrivateIdentifier(node)) this.#name(node);
    else if (ts.isElementAccessExpression(node))
      this.#member(node, node.expression, this.#keysIn(node.argumentExpression));
    else if (ts.isBindingElement(node)) this.#binding(node);
    else if (ts.isCallExpression(node)) this.#call(node);
    else if (ts.isClassDeclaration(node)) this.#heritage(node);
    if (ts.isExpression(node) && !isWrapper(node.parent)) this.#handOver(node);
    ts.forEachChild(node, (child) => this.read(child));
  }

  #add(node: ts.Node, operations: readonly string[], unresolved?: string): void {
    if (operations.length === 0) return;
    const all = operations.includes("*") ? EVERYTHING : [...new Set(operations)];
    this.uses.push({ operations: all, at: this.#placeOf(node), unresolved });
  }

  #addMeanings(node: ts.Node, meanings: readonly Meaning[]): void {
    for (const { operations, chosenBy, isUnknown } of meanings)
      if (!chosenBy)
        this.#add(node, operations, isUnknown ? "this part of the client is newer than ccsg-gen" : undefined);
  }

  #typeOf(node: ts.Node): ts.Type {
    const type = this.#checker.getTypeAtLocation(node);
    return type.flags & ts.TypeFlags.Any
      ? type
      : this.#checker.getNonNullableType(this.#checker.getBaseConstraintOfType(type) ?? type);
  }

  /** The strings that an expression can be, if its type is a string literal or a union of them. */
  #keysIn(node: ts.Expression | undefined): string[] | undefined {
    const type = node && !ts.isSpreadElement(node) ? this.#typeOf(node) : undefined;
    const members = type?.isUnion() ? type.types : [type];
    return members.every((each) => each?.isStringLiteral())
      ? members.map((each) => (each as ts.StringLiteralType).value)
      : undefined;
  }

  #import(specifier: ts.Expression | undefined): void {
    if (!specifier || !ts.isStringLiteralLike(specifier) || !this.#library.mayBeOurs(specifier.text)) return;
    if (!this.#checker.getSymbolAtLocation(specifier)?.declarations?.some(ts.isSourceFile))
      this.#add(specifier, EVERYTHING, `the types of "${specifier.text}" cannot be found`);
  }

  #name(node: ts.Identifier | ts.PrivateIdentifier): void {
    const { parent } = node;
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(parent)
      : this.#checker.getSymbolAtLocation(node);
    this.#addMeanings(node, this.#library.meaningsOf(symbol));
    if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) return;
    if (["call", "apply"].includes(node.text))
      this.#add(
        node,
        this.#flow.chooserIn(this.#typeOf(parent.expression))?.operations ?? [],
        "call is given its arguments indirectly",
      );
    // `power` counts only if it is called, because data has fields of that name too.
    if (node.text !== "power" || ts.isCallExpression(parent.parent))
      this.#untyped(node, parent.expression, [node.text]);
  }

  /**
   * Counts `x.getNodePower` as a use if `x` is `any`, as it is after `let cc;` or an unresolved import. Only
   * the member's name is left to go by.
   */
  #untyped(node: ts.Node, owner: ts.Node, keys: readonly string[] = []): void {
    const operations = keys.flatMap((key) => this.#library.operationsNamedLike(key));
    if (operations.length > 0 && this.#typeOf(owner).flags & ts.TypeFlags.Any)
      this.#add(node, operations, `${keys.join(", ")} is taken from a value without a type`);
  }

  #member(node: ts.Node, from: ts.Node, keys: readonly string[] | undefined): void {
    this.#untyped(node, from, keys);
    const owner = this.#typeOf(from);
    const meanings = (keys ?? []).flatMap((key) => this.#library.meaningsOf(owner.getProperty(key)));
    const isAnyKey = keys && meanings.length > 1 && keys.length >= owner.getProperties().length;
    const isCollection = owner.getStringIndexType() ?? owner.getNumberIndexType();
    if (isAnyKey || (!keys && !isCollection))
      this.#add(node, this.#flow.reachOf(owner), "a member is chosen by a variable");
    else this.#addMeanings(node, meanings);
  }

  #binding(node: ts.BindingElement): void {
    if (!ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return;
    const key = node.propertyName ?? node.name;
    const keys = ts.isComputedPropertyName(key)
      ? this.#keysIn(key.expression)
      : "text" in key
        ? [key.text]
        : [];
    this.#member(node, node.parent, keys);
  }

  #call(node: ts.CallExpression): void {
    const { expression, arguments: given } = node;
    if (
      expression.kind === ts.SyntaxKind.ImportKeyword ||
      (ts.isIdentifier(expression) && expression.text === "require")
    )
      this.#import(given[0]);
    const chosenBy = this.#library.meaningOf(this.#checker.getResolvedSignature(node)?.declaration)?.chosenBy;
    if (chosenBy === "descriptors") {
      const [declaration] = this.#library.declarationsOf(
        given[0] && this.#checker.getSymbolAtLocation(given[0]),
      );
      const home = declaration && this.#library.packageOf(declaration);
      this.#add(
        node,
        home?.kind === "service" ? [`${home.service}.*`] : EVERYTHING,
        "the operation is chosen by a descriptor",
      );
    } else if (chosenBy === "names" || this.#looksLikeCall(node)) {
      const [services, operations] = [this.#keysIn(given[0]), this.#keysIn(given[1])];
      const labels = services?.flatMap((service) =>
        (operations ?? ["*"]).map((name) => `${service}.${name}`),
      );
      this.#add(node, labels ?? EVERYTHING, services && operations ? undefined : "call is given a variable");
    }
  }

  #looksLikeCall({ expression, arguments: [service] }: ts.CallExpression): boolean {
    return (
      ts.isPropertyAccessExpression(expression) &&
      expression.name.text === "call" &&
      Boolean(this.#typeOf(expression.expression).flags & ts.TypeFlags.Any) &&
      Boolean(this.#keysIn(service)?.some((name) => this.#library.hasService(name)))
    );
  }

  /**
   * Finds the parameter that an argument is passed to. Its declared type matters: a generic function sees
   * only `T`, although the call infers that `T` is a client.
   */
  #parameterFor(node: ts.Expression): ts.ParameterDeclaration | undefined {
    const { parent } = node;
    if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined;
    const at = parent.arguments?.indexOf(node) ?? -1;
    const declared = at < 0 ? [] : (this.#checker.getResolvedSignature(parent)?.parameters ?? []);
    const parameter = (declared[at] ?? declared.at(-1))?.valueDeclaration;
    return parameter && ts.isParameter(parameter) ? parameter : undefined;
  }

  /** Whether a value goes to a function that calls none of its operations, such as `console.log`. */
  #goesToHarmlessCall(node: ts.Expression): boolean {
    const { parent } = node;
    if (!ts.isCallExpression(parent) || parent.expression === node) return false;
    const signature = this.#checker.getResolvedSignature(parent);
    if (
      signature &&
      this.#checker.getTypePredicateOfSignature(signature)?.kind === ts.TypePredicateKind.AssertsIdentifier
    )
      return true;
    const callee = parent.expression.getText();
    return (
      /^(Boolean|Object\.keys|console\.\w+)$/.test(callee) ||
      (parent.arguments[0] === node && callee.endsWith(".bind"))
    );
  }

  /** Whether this assigns to a variable declared as `let cc;`, which takes the type of what it is given. */
  #isAssignedToLet(node: ts.Node): boolean {
    const target = ts.isBinaryExpression(node) && ts.isIdentifier(node.left) ? node.left : undefined;
    const declaration = target && this.#checker.getSymbolAtLocation(target)?.valueDeclaration;
    return (
      declaration !== undefined &&
      ts.isVariableDeclaration(declaration) &&
      isInferred(declaration) &&
      !declaration.initializer
    );
  }

  /**
   * Records what a receiver can call when it gets a client as another type, such as `any` or its own
   * interface.
   */
  #handOver(node: ts.Expression): void {
    const { parent } = node;
    // An inferred type hides nothing, and the members of a literal are each visited by themselves.
    if (isInferred(parent) || ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return;
    const expected = this.#checker.getContextualType(node);
    const type = expected && this.#checker.getTypeAtLocation(node);
    if (!expected || !type || this.#goesToHarmlessCall(node)) return;
    if (this.#flow.reachOf(type).length + type.getCallSignatures().length === 0) return;

    if (expected.flags & ts.TypeFlags.Any && this.#isAssignedToLet(parent)) return;
    const parameter = this.#parameterFor(node);
    if (parameter && this.#library.packageOf(parameter)) return;
    const handed: Handed = { used: [], lost: [] };
    this.#flow.hand(type, expected, handed);
    if (parameter) {
      const declared = this.#checker.getTypeAtLocation(parameter);
      this.#flow.hand(type, declared, handed);
      if (parameter.getSourceFile().isDeclarationFile && declared.getCallSignatures().length === 0)
        handed.lost.push(...this.#flow.reachOf(this.#typeOf(parameter)));
    }
    this.#addHanded(node, handed);
  }

  /**
   * A class may keep a client in a member that its base class or an interface declares as another type. This
   * records what can be called through that type.
   */
  #heritage(node: ts.ClassDeclaration): void {
    const handed: Handed = { used: [], lost: [] };
    for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? []) {
      const expected = this.#checker.getTypeAtLocation(base);
      if (expected.getProperties().length > 0)
        this.#flow.hand(this.#checker.getTypeAtLocation(node), expected, handed);
    }
    this.#addHanded(node, handed);
  }

  #addHanded(node: ts.Node, handed: Handed): void {
    this.#add(node, handed.used);
    this.#add(node, handed.lost, "a client is handed to code that cannot be followed");
  }
}
