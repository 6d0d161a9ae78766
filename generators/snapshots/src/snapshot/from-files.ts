import { basename, dirname, join, resolve } from "node:path";
import { printable, UsageError } from "@ccsg/runtime/toolkit";
import { type Document, DocumentLoader, located, WsdlError, withImports } from "@ccsg/wsdl-model";
import { hashOf } from "./hash.js";
import { type Listing, listFolder, MAX_ENTRIES, statsOf } from "./list-folder.js";
import type { SavedFile } from "./saved-file.js";
import { SavedImports } from "./saved-imports.js";
import { type Snapshot, snapshotOf, typedVersion } from "./snapshot.js";

const MAX_STRAYS_NAMED = 20;

/**
 * Counts a doubtful file as a stray if it lies in a subfolder with no WSDL. There, a `NodeService.html` is
 * documentation rather than a failed download.
 */
function withDoubtsSettled(files: readonly SavedFile[], top: string): SavedFile[] {
  const folderOf = ({ path }: SavedFile): string => resolve(dirname(path));
  const withWsdl = new Set([resolve(top), ...files.filter(({ kind }) => kind === "wsdl").map(folderOf)]);
  return files.map((file) =>
    file.doubtful && !withWsdl.has(folderOf(file)) ? { path: file.path, kind: "stray" } : file,
  );
}

function leftOut(files: readonly SavedFile[]): string[] {
  const strays = files.filter(({ kind, path }) => kind === "stray" && basename(path) !== "manifest.json");
  const more = strays.length - MAX_STRAYS_NAMED;
  return [
    ...strays
      .slice(0, MAX_STRAYS_NAMED)
      .map(({ path }) => `${path} is not a WSDL or a schema and is left out.`),
    ...(more > 0 ? [`Further files that are not a WSDL or a schema are left out: ${more}.`] : []),
    ...files.flatMap(({ schemaFault }) => (schemaFault ? `A schema is left out: ${schemaFault}` : [])),
  ];
}

/** The WSDLs that no other one imports. A copy counts as its original if their imports are the same too. */
function entriesAmong(documents: readonly Document[]): Document[] {
  const digests = new Map(withImports(documents).map((each) => [each, hashOf(each.text.trim())]));
  const identityOf = (document: Document): string =>
    [...new Set(withImports([document]).map((each) => digests.get(each)))].join();
  const imported = new Set(documents.flatMap((document) => [...document.imports.values()]).map(identityOf));
  const rank = (document: Document): number =>
    2 * Number(imported.has(identityOf(document))) +
    Number(!document.root.children.some(({ name }) => name === "service"));

  const covered = new Set<string>();
  const entries: Document[] = [];
  for (const { document } of documents
    .map((each) => ({ document: each, rank: rank(each) }))
    .sort((a, b) => a.rank - b.rank || a.document.location.length - b.document.location.length)) {
    if (covered.has(identityOf(document))) continue;
    entries.push(document);
    for (const each of withImports([document])) if (each.kind === "wsdl") covered.add(identityOf(each));
  }
  return entries;
}

/**
 * Makes a snapshot from saved files. Imports are looked for among the files, and are never fetched.
 *
 * @param path - One WSDL file, or a folder. Every WSDL in the folder and its subfolders is read, whatever the
 * files are called.
 * @param apiVersion - The snapshot's version, such as `1.2.0`. A WSDL does not state its own.
 */
export async function snapshotFromFiles(path: string, apiVersion: string): Promise<Snapshot> {
  const version = typedVersion(apiVersion) ?? apiVersion;
  const stats = statsOf(path);
  if (!stats) throw new UsageError(`${path} does not exist.`);
  let listing: Listing | undefined;
  const list = (): Listing => {
    listing ??= listFolder(stats.isDirectory() ? path : dirname(path));
    return listing;
  };
  const source = new SavedImports(
    () => list().files,
    (place, message) => loader.warnings.push(located(place, message)),
  );
  const loader: DocumentLoader = new DocumentLoader(source);

  async function loadFolder(): Promise<Document[]> {
    if (!list().complete)
      throw new UsageError(`${path} holds more than ${MAX_ENTRIES} files. Give a folder with just the WSDL.`);
    const files = withDoubtsSettled(await source.inspect(list().files), path);
    loader.warnings.push(...[...list().warnings, ...leftOut(files)].map(printable));
    const documents: Document[] = [];
    for (const { kind, path: file, schemaFault } of files) {
      // Loading a damaged file throws what is wrong with it.
      if (kind === "wsdl" || (kind === "damaged" && !schemaFault)) documents.push(await loader.load(file));
    }
    if (documents.length === 0) throw new UsageError(`${path} holds no WSDL file.`);
    return entriesAmong(documents);
  }

  try {
    const entries = stats.isDirectory() ? await loadFolder() : [await loader.load(join(path))];
    return await snapshotOf(entries, version, loader.warnings);
  } catch (error) {
    // A wrong guess, or a file that was left out, may be the cause.
    if (error instanceof WsdlError || error instanceof UsageError)
      error.message += loader.warnings.map((warning) => `\nwarning: ${warning}`).join("");
    throw error;
  }
}
