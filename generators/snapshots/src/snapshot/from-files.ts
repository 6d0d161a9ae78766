import { createReadStream, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { UsageError } from "@ccsg/runtime/toolkit";
import {
  type Document,
  DocumentLoader,
  decodeDocument,
  type Import,
  MAX_BYTES,
  parseDocument,
  withImports,
} from "@ccsg/wsdl-model";
import { type Snapshot, snapshotOf } from "./snapshot.js";

const isFile = (path: string): boolean =>
  !path.includes("\0") && statSync(path, { throwIfNoEntry: false })?.isFile() === true;

const readUpTo = (file: string, maxBytes: number): Promise<Buffer> =>
  buffer(createReadStream(file, { end: maxBytes }));

const filesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);

async function peek(file: string): Promise<Document | undefined> {
  try {
    return parseDocument(
      file,
      decodeDocument(file, await readUpTo(file, MAX_BYTES), () => {}),
    );
  } catch {
    // Not what the import is looking for.
    return undefined;
  }
}

/** Saved files keep the URLs of their imports. Those are never fetched, but looked for beside the file. */
async function findImport({ location, namespace, kind, from }: Import): Promise<string> {
  const folder = dirname(from);
  const path = location.replaceAll("\\", "/").replaceAll("%20", " ");
  const remote = /^([a-z][\w+.-]*:|\/)/i.test(path);
  const named = [...(remote ? [] : [join(folder, path)]), join(folder, basename(path))].find(isFile);
  if (named) return named;
  const matches: string[] = [];
  for (const file of namespace === undefined ? [] : filesIn(folder).filter((each) => each !== from)) {
    const document = await peek(file);
    if (document?.kind === kind && document.root.attributes.get("targetNamespace") === namespace)
      matches.push(file);
  }
  if (matches.length === 1) return matches[0] as string;
  throw new Error(
    `${matches.length > 1 ? "several files could be it" : "no file beside this one is it"}. Save it as ${basename(path)} in ${folder}.`,
  );
}

/** Reads one WSDL file, or every WSDL in a folder, whatever the files are called. */
export async function snapshotFromFiles(path: string, apiVersion: string): Promise<Snapshot> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`${path} does not exist.`);
  const loader = new DocumentLoader({
    read: async (file, maxBytes) => ({ bytes: await readUpTo(file, maxBytes) }),
    resolve: findImport,
  });
  if (!stats.isDirectory()) return snapshotOf([await loader.load(join(path))], apiVersion, loader.warnings);

  const documents: Document[] = [];
  for (const file of filesIn(path).filter((each) => basename(each) !== "manifest.json")) {
    // A file with such a name has to load: passing over a saved error page would lose a service.
    if (/wsdl|xsd|\.xml$|\.html?$|service/i.test(basename(file)) || (await peek(file)))
      documents.push(await loader.load(file));
    else loader.warnings.push(`${file} is not a WSDL or a schema and is left out.`);
  }
  const entries: Document[] = [];
  const hasService = ({ root }: Document): number =>
    Number(root.children.some(({ name }) => name === "service"));
  const imported = new Set(documents.flatMap((document) => [...document.imports.values()]));
  for (const document of documents
    .filter(({ kind }) => kind === "wsdl")
    .sort((a, b) => Number(imported.has(a)) - Number(imported.has(b)) || hasService(b) - hasService(a))) {
    if (!withImports(entries).includes(document)) entries.push(document);
  }
  if (entries.length === 0) throw new UsageError(`${path} holds no WSDL file.`);
  return snapshotOf(entries, apiVersion, loader.warnings);
}
