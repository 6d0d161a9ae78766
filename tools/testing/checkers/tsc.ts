import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { folderWith } from "../folders.js";

/** Compiles examples as a consumer's modules. `typesByEntry` has the file that each import of ours leads to. */
export function typeErrors(examples, typesByEntry, options = {}) {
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
  const folder = folderWith(
    {
      ...Object.fromEntries(examples.map(({ name, text }) => [name, text])),
      "package.json": JSON.stringify({ type: "module" }),
      "tsconfig.json": JSON.stringify(config),
    },
    "tools/node_modules/.cache",
  );
  const { status, stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  return { status, stdout };
}
