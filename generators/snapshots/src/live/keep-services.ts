import type { ServiceModel } from "@ccsg/wsdl-model";
import { modelsOf, readEntries, type Snapshot } from "../snapshot/snapshot.js";

const isSame = (a: ServiceModel, b: ServiceModel): boolean =>
  a.portType === b.portType || a.port === b.port || (a.path !== undefined && a.path === b.path);

/** Adds to `read` the services that only `known` has. `kept` names the ports of those services. */
export async function keepServices(
  known: Snapshot | undefined,
  read: Snapshot,
): Promise<{ whole: Snapshot; kept: string[] }> {
  const served = modelsOf(read);
  const absent = known?.entries.filter(
    ({ file, services }) =>
      !read.files.has(file) && !services.some((old) => served.some((each) => isSame(old, each))),
  );
  if (!known || !absent?.length) return { whole: read, kept: [] };
  const names = [...read.entries, ...absent].map(({ file }) => file).sort();
  const { entries, texts } = await readEntries(new Map([...known.files, ...read.files]), names, "");
  return {
    whole: { ...read, entries, files: texts },
    kept: absent.flatMap(({ services }) => services.map(({ port }) => port)),
  };
}
