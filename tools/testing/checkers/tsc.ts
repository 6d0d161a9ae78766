import { join, resolve } from "node:path";
import ts from "typescript";
import { folderWith } from "../folders.js";

/**
 * Compiles examples as a consumer's modules, and returns their errors as tsc prints them. `typesByEntry` has
 * the file that each import of ours leads to. Those files are not checked again, as `pnpm typecheck` does
 * that.
 */
export function typeErrors(examples, typesByEntry, options = {}) {
  const folder = folderWith(
    {
      ...Object.fromEntries(examples.map(({ name, text }) => [name, text])),
      "package.json": JSON.stringify({ type: "module" }),
    },
    resolve("tools/node_modules/.cache"),
  );
  const config = {
    extends: resolve("tsconfig.base.json"),
    compilerOptions: {
      paths: Object.fromEntries(typesByEntry.map(([entry, file]) => [entry, [resolve(file)]])),
      isolatedDeclarations: false,
      declaration: false,
      declarationMap: false,
      ...options,
    },
    files: examples.map(({ name }) => name),
  };
  const parsed = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    folder,
    undefined,
    join(folder, "tsconfig.json"),
  );
  const host = ts.createCompilerHost(parsed.options);
  const program = ts.createProgram(parsed.fileNames, parsed.options, host);
  const errors = parsed.fileNames.flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  return ts.formatDiagnostics([...parsed.errors, ...errors], host);
}
