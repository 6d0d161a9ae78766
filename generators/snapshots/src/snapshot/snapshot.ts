import { parseVersion, printable, UsageError } from "@ccsg/runtime/toolkit";
import {
  type Document,
  DocumentLoader,
  pathOfAddress,
  readModel,
  relocate,
  type ServiceModel,
  withImports,
} from "@ccsg/wsdl-model";

/** The WSDL of one API version, free of anything that tells one appliance from another. */
export interface Snapshot {
  readonly apiVersion: string;
  readonly origin: "reconstructed" | "captured";
  /** Text by file name. Imports name their siblings. */
  readonly files: ReadonlyMap<string, string>;
  readonly entries: readonly { readonly file: string; readonly services: readonly ServiceModel[] }[];
  readonly warnings: readonly string[];
}

export const modelsOf = ({ entries }: Snapshot): ServiceModel[] =>
  entries.flatMap(({ services }) => services);

export function checkedVersion(text: string): string {
  const version = parseVersion(text);
  if (version) return version.join(".");
  throw new UsageError(
    `"${printable(text.slice(0, 60))}" is not an API version. Give --api-version as major.minor.point, like 1.2.0.`,
  );
}

export const servicePath = (port: string): string => `/CommandCenterWebServices/${encodeURIComponent(port)}`;

/** `label` is how messages name the folder. */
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

/** Files are named after their services, so neither a URL nor a saved file's name can steer a path. */
export async function snapshotOf(
  documents: readonly Document[],
  apiVersion: string,
  earlier: readonly string[],
): Promise<Snapshot> {
  // Read as given first, so that errors name the user's own files and lines.
  const read = documents.map((document) => ({ document, model: readModel(document) }));
  const keyOf = ({ model }: (typeof read)[number]): string => model.services[0]?.portType ?? "";
  const names = new Map<Document, string>();
  const taken = new Set<string>();
  const served = new Map<string, string>();
  for (const entry of read.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))) {
    for (const { portType, port, path } of entry.model.services) {
      const key = `${portType} ${port} ${path}`;
      const twin = served.get(key);
      if (twin)
        throw new UsageError(
          `${twin} and ${entry.document.location} both describe ${printable(port)}. Keep one of them.`,
        );
      served.set(key, entry.document.location);
    }
    const stem = keyOf(entry)
      .replace(/[^A-Za-z0-9_]/g, "")
      .slice(0, 80)
      .replace(/^(con|prn|aux|nul|com\d|lpt\d|)$/i, "$1Service");
    for (const document of withImports([entry.document]).filter((each) => !names.has(each))) {
      const extension = document.kind === "wsdl" ? "wsdl" : "xsd";
      let name = `${stem}.${extension}`;
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}.${extension}`;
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
    warnings: [...earlier, ...read.flatMap(({ model }) => model.warnings)],
  };
}
