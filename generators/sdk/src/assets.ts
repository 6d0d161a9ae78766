import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Assets lie at different heights above this code in a checkout, a tarball and a git install. */
function folderHolding(path: string): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, path))) return folder;
    if (folder === dirname(folder))
      throw new Error(`The generator is installed without ${path}. Install it again.`);
  }
}

export const bundledWsdlFolder = (): string => join(folderHolding("wsdl/overlay.json"), "wsdl");

export const templateFolder = (): string => join(folderHolding("templates/package.json.hbs"), "templates");

export function runtimeFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve("@ccsg/runtime/package.json"));
  } catch {
    return join(folderHolding("packages/runtime/package.json"), "packages/runtime");
  }
}
