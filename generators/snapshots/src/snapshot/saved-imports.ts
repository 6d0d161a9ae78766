import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import type { Import, Place, Source, Warn } from "@ccsg/wsdl-model";
import { statsOf } from "./list-folder.js";
import { inspect, readUpTo, type SavedFile } from "./saved-file.js";

/** Last part first. Downloaders keep a query in the file's name, and on Windows write `@` for its `?`. */
const partsOf = (path: string): string[] =>
  path
    .normalize()
    .toLowerCase()
    .split(/[/\\?@=&]/)
    .reverse();

function sharedParts(left: readonly string[], right: readonly string[]): number {
  const differing = left.findIndex((part, at) => part !== right[at]);
  return differing < 0 ? left.length : differing;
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

/** Saved files keep the URLs of their imports. Those are never fetched, but looked for among the files. */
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
    const { location, namespace, kind, from, line, into, inline } = reference;
    const spellings = [percentDecode(location), location].map((each) => each.replaceAll("\\", "/"));
    const remote = /^([a-z][\w+.-]*:|[/\\])/i.test(location);
    const paths = remote ? [] : spellings.map((each) => join(dirname(from), each));
    const [exact] = await this.inspect(paths.filter((path) => statsOf(path)?.isFile()));
    const wanted = namespace ?? into;
    // A file that cannot be read stays in, so that its own error is told.
    const fits = (file: SavedFile): boolean =>
      file.kind === "damaged" ||
      wanted === undefined ||
      file.namespace === wanted ||
      (into !== undefined && file.namespace === undefined);
    // Hand-written WSDLs often misstate the namespace of another WSDL.
    if (exact && (fits(exact) || kind === "wsdl")) return exact.path;

    const namesakes = await this.#named(spellings, from);
    const named = namesakes.filter(({ file }) => fits(file) && (kind === "wsdl" || file.kind !== "wsdl"));
    const longest = leastBy(named, ({ shared }) => -shared).map(({ file }) => file);
    const place = { file: from, line };
    if (longest.length === 0 && inline) {
      this.#warn(
        place,
        `"${location}" was not found, and the WSDL's own schema for "${namespace}" is taken for it`,
      );
      return undefined;
    }
    const others =
      longest.length > 0 ? named.map(({ file }) => file) : await this.#declaring(namespace, kind, from);
    const [taken, ...rivals] = nearest(from, longest.length > 0 ? longest : others);
    const remedy = `Save it as ${remote ? basename(spellings[0] as string) : spellings[0]} in ${dirname(from)}.`;
    if (taken && rivals.length > 0)
      throw new Error(`several files could be it: ${listed([taken, ...rivals])}. ${remedy}`);
    if (taken)
      return this.#guess(place, `"${location}"`, longest.length > 0 ? "name" : "namespace", taken, others);
    if (exact) return exact.path;
    const misfits = namesakes.map(({ file }) => file);
    const passedOver = misfits.length > 0 ? ` Not a ${kind} of "${wanted ?? ""}": ${listed(misfits)}.` : "";
    throw new Error(`no saved file is it.${passedOver} ${remedy}`);
  }

  async findSchema(namespace: string, place: Place): Promise<string | undefined> {
    const candidates = await this.#declaring(namespace, "schema", place.file);
    const [taken, ...rivals] = nearest(place.file, candidates);
    const subject = `the import of "${namespace}"`;
    if (!taken) return undefined;
    if (rivals.length === 0) return this.#guess(place, subject, "namespace", taken, candidates);
    // No error, as the import may be one that nothing needs.
    this.#warn(
      place,
      `${subject} has no location, and several files could be it: ${listed([taken, ...rivals])}`,
    );
    return undefined;
  }

  #guess(place: Place, subject: string, by: string, taken: SavedFile, all: readonly SavedFile[]): string {
    const others = withoutCopies([taken, ...all]).slice(1);
    const rather = others.length > 0 ? `, rather than ${listed(others)}` : "";
    this.#warn(place, `${taken.path} is taken for ${subject} by its ${by}${rather}`);
    return taken.path;
  }

  /** The files whose paths end as the location does, with or without its query, and in how many parts. */
  async #named(spellings: readonly string[], from: string): Promise<{ file: SavedFile; shared: number }[]> {
    this.#byName ??= groupBy(this.#list(), (path) => partsOf(path)[0] as string);
    const forms = spellings.flatMap((each) => [each, each.replace(/[?#].*/s, "")]).map(partsOf);
    const paths = new Set(forms.flatMap(([name]) => this.#byName?.get(name as string) ?? []));
    return (await this.#besides(from, await this.inspect([...paths]))).map((file) => ({
      file,
      shared: Math.max(...forms.map((form) => sharedParts(form, partsOf(resolve(file.path))))),
    }));
  }

  async #declaring(namespace: string | undefined, kind: Import["kind"], from: string): Promise<SavedFile[]> {
    if (namespace === undefined) return [];
    this.#byNamespace ??= groupBy(
      await this.inspect(this.#list()),
      (file) => `${file.kind} ${file.namespace}`,
    );
    return this.#besides(from, this.#byNamespace.get(`${kind} ${namespace}`) ?? []);
  }

  /** Neither a stray file, nor the importing one or a copy of it. */
  async #besides(from: string, files: readonly SavedFile[]): Promise<SavedFile[]> {
    const [own] = await this.inspect([from]);
    return files.filter(({ kind, digest }) => kind !== "stray" && digest !== own?.digest);
  }
}
