import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "@ccsg/runtime/toolkit";
import { readJson } from "@ccsg/snapshots";
import { Project, ts } from "ts-morph";
import { UseFinder } from "./find-uses.js";
import { Library } from "./library.js";
import { SESSION, type Use } from "./use.js";

export interface ProjectOptions {
  /** The operations of every API that the project's packages may be for, such as `node.getNodePower`. */
  readonly operations: readonly string[];
  /** Turns a file's absolute path into the one that the report shows. */
  readonly shown: (file: string) => string;
}

/** TypeScript's error codes for a missing `extends` file. Without its settings, uses could be overlooked. */
const MISSING_BASE = [5083, 6053];

/** Reads the compiler options of a tsconfig.json and of the projects that it refers to, by file. */
function configsFrom(path: string, found: Map<string, ts.CompilerOptions> = new Map()): typeof found {
  const file = resolve(
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path,
  );
  if (found.has(file)) return found;
  if (!existsSync(file))
    throw new UsageError(`${file} does not exist. --uses takes a project's tsconfig.json.`);
  const {
    options,
    errors,
    projectReferences = [],
  } = ts.parseJsonConfigFileContent(readJson(file), ts.sys, dirname(file), undefined, file);
  const missing = errors.find(({ code }) => MISSING_BASE.includes(code));
  if (missing)
    throw new UsageError(
      `${file} cannot be loaded: ${ts.flattenDiagnosticMessageText(missing.messageText, " ")}`,
    );
  found.set(file, options);
  for (const reference of projectReferences) configsFrom(reference.path, found);
  return found;
}

/**
 * Loads a project with bundler resolution. Under Node's own, ts-morph takes every file for CommonJS, and
 * would miss packages that are ESM only.
 */
function programOf(tsConfigFilePath: string, { customConditions = [] }: ts.CompilerOptions): ts.Program {
  const compilerOptions = {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: [...customConditions, "node", "require"],
  };
  return new Project({ tsConfigFilePath, compilerOptions }).getProgram().compilerObject;
}

function usesInProgram(program: ts.Program, { operations, shown }: ProjectOptions): Use[] {
  const checker = program.getTypeChecker();
  const library = new Library(checker, operations);
  const finder = new UseFinder(checker, library, (node) => {
    const file = node.getSourceFile();
    return `${shown(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  });
  const roots = new Set(program.getRootFileNames());
  for (const file of program.getSourceFiles()) {
    const isOwn = roots.has(file.fileName) || !file.fileName.includes("/node_modules/");
    if (isOwn && !file.isDeclarationFile && !library.packageOf(file)) finder.read(file);
  }
  return finder.uses;
}

/**
 * If the program signs on and off, as `connect` does, adds `getNodePower` to each use of `setNodePower`. The
 * managed client polls every job until it ends.
 */
function withPolling(uses: readonly Use[]): readonly Use[] {
  const isManaged = uses.some(({ operations }) => SESSION.every((each) => operations.includes(each)));
  return uses.map((use) =>
    isManaged && use.operations.includes("node.setNodePower")
      ? { ...use, operations: [...new Set([...use.operations, "node.getNodePower"])] }
      : use,
  );
}

/**
 * Finds the operations that a TypeScript project uses. Finding none is an error, because every comparison
 * would then pass.
 */
export function usesInProject(path: string, options: ProjectOptions): Use[] {
  const found = [...configsFrom(path)].flatMap((config) => usesInProgram(programOf(...config), options));
  const uses = [...new Map(withPolling(found).map((use) => [JSON.stringify(use), use])).values()];
  const missing = uses.filter(({ unresolved }) => unresolved?.endsWith("cannot be found"));
  if (uses.some(({ unresolved }) => !unresolved || missing.length === 0)) return uses;
  const cause = missing[0]
    ? `At ${missing[0].at}, ${missing[0].unresolved}: install and build its dependencies.`
    : "Check that it includes the program's files, with allowJs for JavaScript.";
  throw new UsageError(`No use of the CC-SG's API was found in ${options.shown(resolve(path))}. ${cause}`);
}
