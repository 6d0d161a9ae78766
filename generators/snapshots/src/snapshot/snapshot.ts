import { parseVersion, printable, UsageError } from "@ccsg/runtime/toolkit";
import {
  type Document,
  DocumentLoader,
  type Model,
  pathOfAddress,
  readModel,
  relocate,
  type ServiceModel,
  UnusableWsdlError,
  withImports,
} from "@ccsg/wsdl-model";

/**
 * The WSDL of one API version. Addresses and import locations are rewritten, so two appliances with the same
 * firmware give the same snapshot.
 */
export interface Snapshot {
  /** The version of the API, such as `1.2.0`. */
  readonly apiVersion: string;
  /** `captured` comes from an appliance or saved files, `reconstructed` from Raritan's programming guide. */
  readonly origin: "reconstructed" | "captured";
  /** The text of each WSDL and schema, by file name. Their imports refer to one another by these names. */
  readonly files: ReadonlyMap<string, string>;
  /** The files that define services, each with the models of its services. */
  readonly entries: readonly { readonly file: string; readonly services: readonly ServiceModel[] }[];
  /** What was left out, guessed or found amiss while the files were read. */
  readonly warnings: readonly string[];
}

/** Until an appliance has told its version, it is taken to have the guide's. */
export const GUIDE_VERSION = "1.2.0";

/**
 * Lists the models of all services in a snapshot.
 *
 * @internal
 */
export const modelsOf = ({ entries }: Snapshot): ServiceModel[] =>
  entries.flatMap(({ services }) => services);

/** Normalizes a version as people type it: `1.2` and `v1.2.0` give 1.2.0. Other text gives `undefined`. */
export const typedVersion = (text: string): string | undefined =>
  parseVersion(
    text
      .trim()
      .replace(/^v/i, "")
      .replace(/^\d+\.\d+$/, "$&.0"),
  )?.join(".");

/**
 * Normalizes a typed version such as `1.2` or `v1.2.0` to `1.2.0`, and throws a `UsageError` for other text.
 *
 * @internal
 */
export function checkedVersion(text: string): string {
  const version = typedVersion(text);
  if (version) return version;
  throw new UsageError(
    `"${printable(text.slice(0, 60))}" is not an API version. Give --api-version as major.minor.point, like 1.2.0.`,
  );
}

export const servicePath = (port: string): string => `/CommandCenterWebServices/${encodeURIComponent(port)}`;

/**
 * Reads the services of the entry files `names`. Messages put `label` before a file's name, as its folder.
 */
export async function readEntries(
  files: ReadonlyMap<string, string | Uint8Array>,
  names: readonly string[],
  label: string,
): Promise<Pick<Snapshot, "entries" | "warnings"> & { texts: Map<string, string> }> {
  const loader = new DocumentLoader({
    read: async (location) => ({ bytes: Buffer.from(files.get(location.slice(label.length)) ?? "") }),
    resolve({ location }) {
      if (files.has(location)) return label + location;
      throw new Error("the snapshot's manifest does not list it");
    },
  });
  const documents: Document[] = [];
  for (const name of names) documents.push(await loader.load(label + name));
  const models = documents.map(readModel);
  return {
    entries: models.map(({ services }, at) => ({ file: names[at] as string, services })),
    warnings: [...loader.warnings, ...models.flatMap(({ warnings }) => warnings)],
    texts: new Map(withImports(documents).map(({ location, text }) => [location.slice(label.length), text])),
  };
}

interface Reading {
  readonly document: Document;
  readonly model: Model;
}

/** Reads the documents, and leaves out duplicates and WSDLs with nothing to call. Throws if none is left. */
function readUsable(documents: readonly Document[], warnings: string[]): Reading[] {
  const byContent = new Map<string, Reading>();
  const refusals = new Map<Document, UnusableWsdlError>();
  for (const document of documents) {
    try {
      const model = readModel(document);
      const content = JSON.stringify(model.services);
      if (!byContent.has(content)) byContent.set(content, { document, model });
    } catch (error) {
      if (!(error instanceof UnusableWsdlError)) throw error;
      refusals.set(document, error);
    }
  }
  for (const [{ location }, refusal] of refusals) {
    if (byContent.size === 0) throw refusal;
    warnings.push(`${printable(location)} is left out: ${refusal.message}`);
  }
  return [...byContent.values()];
}

function refuseRivals(readings: readonly Reading[]): void {
  const served = new Map<string, { port: string; files: string[] }>();
  for (const { document, model } of readings) {
    for (const { portType, port, path } of model.services) {
      const key = `${portType} ${port} ${path}`;
      served.set(key, { port, files: [...(served.get(key)?.files ?? []), document.location] });
    }
  }
  for (const { port, files } of served.values()) {
    if (files.length === 1) continue;
    const subject = `${files.slice(0, -1).join(", ")} and ${files.at(-1)} ${files.length > 2 ? "all" : "both"}`;
    throw new UsageError(printable(`${subject} describe ${port}, and they differ. Keep one of them.`));
  }
}

/**
 * Makes a snapshot of loaded documents. Its files are named after their services, so that neither a URL nor a
 * saved file's name can decide where a file is written.
 */
export async function snapshotOf(
  documents: readonly Document[],
  apiVersion: string,
  earlier: readonly string[],
): Promise<Snapshot> {
  const warnings = [...earlier];
  // Read as given first, so that errors name the user's own files and lines.
  const read = readUsable(documents, warnings);
  refuseRivals(read);
  const keyOf = ({ model }: Reading): string => model.services[0]?.portType ?? "";
  const names = new Map<Document, string>();
  const taken = new Set<string>();
  for (const entry of read.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))) {
    const stem = keyOf(entry)
      .replace(/[^A-Za-z0-9_]/g, "")
      .slice(0, 80)
      .replace(/^(con|prn|aux|nul|com\d|lpt\d|)$/i, "$1Service");
    const counts = { wsdl: 0, xsd: 0 };
    for (const document of withImports([entry.document]).filter((each) => !names.has(each))) {
      const extension = document.kind === "wsdl" ? "wsdl" : "xsd";
      let name: string;
      do name = `${stem}${++counts[extension] > 1 ? `-${counts[extension]}` : ""}.${extension}`;
      while (taken.has(name.toLowerCase()));
      taken.add(name.toLowerCase());
      names.set(document, name);
    }
  }
  const locationOf = (document: Document): string => names.get(document) as string;
  const addressOf = (address: string): string => {
    const path = pathOfAddress(address);
    return path === undefined ? "REPLACE_WITH_ACTUAL_URL" : `https://ccsg.invalid:9443${path}`;
  };
  const files = new Map(
    [...names].map(([document, name]) => [name, relocate(document, { locationOf, addressOf })]),
  );
  const { entries } = await readEntries(files, read.map(({ document }) => locationOf(document)).sort(), "");
  return {
    apiVersion,
    origin: "captured",
    files,
    entries,
    warnings: [...warnings, ...read.flatMap(({ model }) => model.warnings)],
  };
}
