// Recognises our packages by their manifests, as their scope and folders depend on how they were published.

import { dirname } from "node:path";
import { ts } from "ts-morph";
import { manifestIn } from "../../output/layout.js";
import { HELPERS } from "./helpers.js";
import { EVERYTHING } from "./use.js";

type Package =
  { readonly kind: "client" | "runtime" } | { readonly kind: "service"; readonly service: string };

/** What a reference to one of our declarations says about the operations that a program uses. */
export interface Meaning {
  readonly operations: readonly string[];
  /** Set if the call's arguments choose the operation, either by name or as descriptors. */
  readonly chosenBy?: "names" | "descriptors";
  /** True for a client function that this generator does not know, because the client is newer. */
  readonly isUnknown?: boolean;
}

const helperNamed = (name: string): Meaning => {
  const operations = HELPERS.get(name);
  return operations ? { operations } : { operations: EVERYTHING, isUnknown: true };
};

const isTopLevel = (node: ts.Node): boolean =>
  ts.isFunctionDeclaration(node) ||
  (ts.isVariableDeclaration(node) && ts.isSourceFile(node.parent.parent.parent));

export class Library {
  readonly #checker: ts.TypeChecker;
  readonly #operations: readonly string[];
  /**
   * The services' names, longest first, so that a package `x-subnode` is not taken for the service `node`.
   */
  readonly #services: readonly string[];
  readonly #byFolder = new Map<string, Package | undefined>();

  constructor(checker: ts.TypeChecker, operations: readonly string[]) {
    this.#checker = checker;
    this.#operations = operations;
    this.#services = [...new Set(operations.map((label) => label.replace(/\..*/, "")))].sort(
      (a, b) => b.length - a.length,
    );
  }

  packageOf(node: ts.Node): Package | undefined {
    return this.#packageIn(dirname(node.getSourceFile().fileName));
  }

  /** Finds where a symbol is declared, through any imports and re-exports. */
  declarationsOf(symbol: ts.Symbol | undefined): readonly ts.Declaration[] {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  }

  /**
   * The meanings of a symbol's declarations. A property of a union type has one declaration for each member.
   */
  meaningsOf(symbol: ts.Symbol | undefined): Meaning[] {
    return this.declarationsOf(symbol).flatMap((declaration) => this.meaningOf(declaration) ?? []);
  }

  meaningOf(declaration: ts.Declaration | undefined): Meaning | undefined {
    const home = declaration && this.packageOf(declaration);
    const named = declaration && ts.getNameOfDeclaration(declaration);
    if (!home || !named || !(ts.isIdentifier(named) || ts.isStringLiteral(named))) return undefined;
    const [name, { parent }] = [named.text, declaration];
    const owner =
      ts.isMethodSignature(declaration) && ts.isInterfaceDeclaration(parent) ? parent.name.text : "";
    if (home.kind === "service")
      return /Client$/.test(owner) ? { operations: [`${home.service}.${name}`] } : undefined;
    if (home.kind === "runtime") {
      const takesDescriptors =
        (owner === "Transport" && name === "call") || (name === "createClient" && isTopLevel(declaration));
      return takesDescriptors ? { operations: EVERYTHING, chosenBy: "descriptors" } : undefined;
    }
    if (owner === "NamedCalls" && name === "call") return { operations: EVERYTHING, chosenBy: "names" };
    const isFunction =
      isTopLevel(declaration) && this.#checker.getTypeAtLocation(declaration).getCallSignatures().length > 0;
    return isFunction || owner === "ClientMethods" ? helperNamed(name) : undefined;
  }

  /**
   * The operations that a method of this name calls in our packages. `connect` is left out, because many
   * other libraries have a method of that name.
   */
  operationsNamedLike(name: string): readonly string[] {
    const helper = name === "connect" ? undefined : HELPERS.get(name);
    return helper ?? this.#operations.filter((label) => label.endsWith(`.${name}`));
  }

  hasService(name: string): boolean {
    return this.#services.includes(name);
  }

  /** Whether an import that cannot be resolved looks like one of our packages, under any scope. */
  mayBeOurs(specifier: string): boolean {
    if (/^[./]/.test(specifier)) return false;
    const last = /^@[^/]+\/(?:[^/]*-)?([^/-]+)$/.exec(specifier)?.[1] ?? "";
    return /ccsg/i.test(specifier) || ["client", ...this.#services].includes(last);
  }

  #packageIn(folder: string): Package | undefined {
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#identify(folder));
    return this.#byFolder.get(folder);
  }

  #identify(folder: string): Package | undefined {
    const manifest = manifestIn(folder);
    if (!manifest?.name) return folder === dirname(folder) ? undefined : this.#packageIn(dirname(folder));
    const { name, ccsg, dependencies = {} } = manifest;
    if (ccsg?.generated)
      return {
        kind: "service",
        service: this.#services.find((each) => name.endsWith(each)) ?? name.replace(/.*\//, ""),
      };
    if (name.endsWith("runtime") && "saxes" in dependencies) return { kind: "runtime" };
    const siblings = ["runtime", "auth"].map((each) => name.replace(/client$/, each));
    return name.endsWith("client") && siblings.every((each) => each in dependencies)
      ? { kind: "client" }
      : undefined;
  }
}
