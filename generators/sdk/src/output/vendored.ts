// The hand-written packages that a set outside the checkout needs, copied as sources.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readJson, toJson } from "@ccsg/snapshots";
import { clientFolder, runtimeFolder } from "../assets.js";
import type { EmittedSet } from "../emit/set.js";
import type { Placement } from "./destination.js";
import { type FileChanges, filesUnder } from "./files.js";
import {
  CLIENT,
  clientDependencies,
  type Manifest,
  manifestIn,
  packageRemoval,
  SERVICE_LIST,
} from "./layout.js";

const BUILD_SETTINGS = "tsdown.config.ts";

function sourcesIn(folder: string): Map<string, string> {
  const paths = filesUnder(folder, "src").filter(
    (path) => !path.endsWith(".test.ts") && path !== SERVICE_LIST,
  );
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

function replacePackage(root: string, folder: string, texts: ReadonlyMap<string, string>): FileChanges {
  const files = packageRemoval(root, folder);
  for (const [path, text] of texts) files.set(`${folder}/${path}`, text);
  return files;
}

export function vendoredRuntime(root: string, tsconfig: string): Pick<Placement, "version" | "files"> {
  const manifest = manifestIn(runtimeFolder()) as Manifest;
  const texts = sourcesIn(runtimeFolder())
    .set(
      "package.json",
      toJson({ ...manifest, devDependencies: { undici: manifest.devDependencies?.undici } }),
    )
    .set(BUILD_SETTINGS, readFileSync(join(runtimeFolder(), BUILD_SETTINGS), "utf8"))
    .set("tsconfig.json", tsconfig);
  return { version: manifest.version, files: replacePackage(root, "vendor/runtime", texts) };
}

export const hasVendoredClient = (root: string): boolean =>
  manifestIn(join(root, CLIENT))?.ccsg?.vendored === true;

/** The service packages that the client's hand-written sources import. */
function servicesImportedBy(sources: ReadonlyMap<string, string>): string[] {
  // A statement starts or ends in the first column. An example in a comment does not.
  const imports = /^(?:import|export|\}).* from "([^".]+)"/gm;
  const specifiers = [...sources.values()].flatMap((text) => [...text.matchAll(imports)]);
  const ours = specifiers.map(([, name]) => name as string).filter((name) => name.startsWith("@ccsg/"));
  return [...new Set(ours)].filter((name) => !name.startsWith("@ccsg/runtime")).sort();
}

/** The managed client, if the set has the services that it is built on. */
export function vendoredClient(
  root: string,
  { set, serviceList }: EmittedSet,
  { tsconfig, runtimeRange }: { tsconfig: string; runtimeRange: string },
): Pick<Placement, "files" | "warnings"> {
  const texts = sourcesIn(clientFolder());
  const packageNames = set.services.map(({ name }) => `@ccsg/${name}`);
  const needed = servicesImportedBy(texts);
  const lacking = needed.filter((name) => !packageNames.includes(name));
  const leftOut = (reason?: string): Pick<Placement, "files" | "warnings"> => ({
    files: hasVendoredClient(root) ? packageRemoval(root, CLIENT) : new Map(),
    warnings: reason ? [`The managed client was left out: ${reason}.`] : [],
  });
  // Someone else's WSDL has none of them, and its user expects no CC-SG client.
  if (lacking.length === needed.length) return leftOut();
  if (lacking.length > 0) return leftOut(`it needs ${lacking.join(", ")}`);
  const usersOwn = packageRemoval(root, CLIENT).size > 0 && !hasVendoredClient(root);
  if (usersOwn) return leftOut(`${join(root, CLIENT)} is yours`);

  // The generator's build renames the client's package.json to manifest.json.
  const manifest =
    manifestIn(clientFolder()) ?? (readJson(join(clientFolder(), "manifest.json")) as Manifest);
  const dependencies = clientDependencies(manifest, packageNames, set.apiVersion);
  const vendored = {
    ...manifest,
    version: set.apiVersion,
    dependencies: { ...dependencies, "@ccsg/runtime": runtimeRange },
    devDependencies: undefined,
    ccsg: { vendored: true },
  };
  texts.set("package.json", toJson(vendored)).set("tsconfig.json", tsconfig).set(SERVICE_LIST, serviceList);
  texts.set("README.md", readFileSync(join(clientFolder(), "README.md"), "utf8"));
  return { files: replacePackage(root, CLIENT, texts), warnings: [] };
}
