import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import type { Import, Place, Source, Warn } from "@ccsg/wsdl-model";
import { statsOf } from "./list-folder.js";
import { inspect, readUpTo, type SavedFile } from "./saved-file.js";

/** A path or URL, last part first. */
type Parts = readonly string[];

/** Splits a path, also at a query. Downloaders keep it in the file's name, on Windows with `@` for `?`. */
const partsOf = (path: string): Parts =>
  path
    .normalize()
    .toLowerCase()
    .split(/[/\\?@=&]/)
    .reverse();

const isRelative = (location: string): boolean => !/^([a-z][\w+.-]*:|[/\\])/i.test(location);

const spellingsOf = (location: string): string[] =>
  [percentDecode(location), location].map((each) => each.replaceAll("\\", "/"));

/** The ways in which a saved file's path may end for this location: with its query and without. */
const endingsOf = (location: string): Parts[] =>
  spellingsOf(location).flatMap((each) => [each, each.replace(/[?#].*/s, "")].map(partsOf));

/** Counts the parts at the end of a file's path that match the location. */
function sharedParts(endings: readonly Parts[], path: string): number {
  const own = partsOf(resolve(path));
  return Math.max(
    ...endings.map((parts) => [...parts, undefined].findIndex((part, at) => !part || part !== own[at])),
  );
}

/**
 * Whether a file has the namespace that an import wants. A damaged file passes, so that its own error is
 * reported. An included schema may have no namespace.
 */
function hasNamespaceOf({ namespace, into }: Import, file: SavedFile): boolean {
  const wanted = namespace ?? into;
  return file.kind === "damaged" || wanted === undefined || (file.namespace ?? into) === wanted;
}

/** Anything below the importing file's folder is nearer than anything outside it. */
function distance(from: string, file: string): number {
  const steps = relative(dirname(from), dirname(file)).split(sep).filter(Boolean);
  return steps.reduce((sum, step) => sum + (step === ".." ? 1000 : 1), 0);
}

function leastBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item[] {
  const least = Math.min(...items.map(measure));
  return items.filter((item) => measure(item) === least);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))?.push(item);
  }
  return groups;
}

const withoutCopies = (files: readonly SavedFile[]): SavedFile[] =>
  [...groupBy(files, ({ digest, path }) => digest ?? path).values()].map(([first]) => first as SavedFile);

const nearest = (from: string, files: readonly SavedFile[]): SavedFile[] =>
  withoutCopies(leastBy(files, ({ path }) => distance(from, path)));

const listed = (files: readonly SavedFile[]): string => files.map(({ path }) => path).join(", ");

function remedyFor({ location, from }: Import): string {
  const path = spellingsOf(location)[0] as string;
  return `Save it as ${isRelative(location) ? path : basename(path)} in ${dirname(from)}.`;
}

/** The nearest candidate, if there is any. Throws if several are equally near and differ. */
function sole(reference: Import, candidates: readonly SavedFile[]): SavedFile | undefined {
  const files = nearest(reference.from, candidates);
  if (files.length > 1)
    throw new Error(`several files could be it: ${listed(files)}. ${remedyFor(reference)}`);
  return files[0];
}

/** Resolves imports among saved files. An import may still name a URL, which is never fetched. */
export class SavedImports implements Source {
  readonly #list: () => readonly string[];
  readonly #warn: Warn;
  // Each file is inspected once and each index made once, so the time is linear in the number of files.
  readonly #inspected = new Map<string, SavedFile>();
  #byName: Map<string, string[]> | undefined;
  #byNamespace: Map<string, SavedFile[]> | undefined;

  /** `list` is called only when a location does not lead to a file. */
  constructor(list: () => readonly string[], warn: Warn) {
    this.#list = list;
    this.#warn = warn;
  }

  async read(file: string, maxBytes: number): Promise<{ bytes: Uint8Array }> {
    return { bytes: await readUpTo(file, maxBytes) };
  }

  async inspect(paths: readonly string[]): Promise<SavedFile[]> {
    for (const path of paths) if (!this.#inspected.has(path)) this.#inspected.set(path, await inspect(path));
    return paths.map((path) => this.#inspected.get(path) as SavedFile);
  }

  async resolve(reference: Import): Promise<string | undefined> {
    const { location, namespace, kind, from, line, inline } = reference;
    const paths = isRelative(location) ? spellingsOf(location).map((each) => join(dirname(from), each)) : [];
    const [exact] = await this.inspect(paths.filter((path) => statsOf(path)?.isFile()));
    // Hand-written WSDLs often misstate the namespace of another WSDL.
    if (exact && (kind === "wsdl" || hasNamespaceOf(reference, exact))) return exact.path;

    const place = { file: from, line };
    const endings = endingsOf(location);
    const namesakes = await this.#named(endings, from);
    const fitting = namesakes.filter(
      (file) => hasNamespaceOf(reference, file) && (kind === "wsdl" || file.kind !== "wsdl"),
    );
    const byName = sole(
      reference,
      leastBy(fitting, ({ path }) => -sharedParts(endings, path)),
    );
    if (byName) return this.#guess(place, `"${location}" by its name`, byName, fitting);
    if (inline) {
      this.#warn(
        place,
        `"${location}" was not found, and the WSDL's own schema for "${namespace}" is taken for it`,
      );
      return undefined;
    }
    const declaring = await this.#declaring(namespace, kind, from);
    const byNamespace = sole(reference, declaring);
    if (byNamespace) return this.#guess(place, `"${location}" by its namespace`, byNamespace, declaring);
    if (exact) return exact.path;
    const passedOver = namesakes.length > 0 ? ` Not a ${kind} of its namespace: ${listed(namesakes)}.` : "";
    throw new Error(`no saved file is it.${passedOver} ${remedyFor(reference)}`);
  }

  async findSchema(namespace: string, place: Place): Promise<string | undefined> {
    const candidates = await this.#declaring(namespace, "schema", place.file);
    const [taken, ...rivals] = nearest(place.file, candidates);
    const subject = `the import of "${namespace}"`;
    if (!taken) return undefined;
    if (rivals.length === 0) return this.#guess(place, subject, taken, candidates);
    // This is only a warning, because nothing may need the import.
    this.#warn(
      place,
      `${subject} has no location, and several files could be it: ${listed([taken, ...rivals])}`,
    );
    return undefined;
  }

  #guess(place: Place, subject: string, taken: SavedFile, all: readonly SavedFile[]): string {
    const others = withoutCopies([taken, ...all]).slice(1);
    const rather = others.length > 0 ? `, rather than ${listed(others)}` : "";
    this.#warn(place, `${taken.path} is taken for ${subject}${rather}`);
    return taken.path;
  }

  async #named(endings: readonly Parts[], from: string): Promise<SavedFile[]> {
    this.#byName ??= groupBy(this.#list(), (path) => partsOf(path)[0] as string);
    const paths = new Set(endings.flatMap(([name]) => this.#byName?.get(name as string) ?? []));
    return this.#besides(from, await this.inspect([...paths]));
  }

  async #declaring(namespace: string | undefined, kind: Import["kind"], from: string): Promise<SavedFile[]> {
    if (namespace === undefined) return [];
    this.#byNamespace ??= groupBy(
      await this.inspect(this.#list()),
      (file) => `${file.kind} ${file.namespace}`,
    );
    return this.#besides(from, this.#byNamespace.get(`${kind} ${namespace}`) ?? []);
  }

  /** Filters out stray files, the importing file and its copies. */
  async #besides(from: string, files: readonly SavedFile[]): Promise<SavedFile[]> {
    const [own] = await this.inspect([from]);
    return files.filter(({ kind, digest }) => kind !== "stray" && digest !== own?.digest);
  }
}
