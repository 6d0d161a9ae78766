import type { Service } from "@ccsg/runtime";
import { type ApiSet, hashOf } from "@ccsg/snapshots";
import { emitServiceList } from "./client.js";
import { emitManifest, emitPackage } from "./package.js";

export interface EmittedPackage {
  /** The folder's name, as in `@ccsg/<name>`. */
  readonly name: string;
  /** The text of each file but the manifest, by path. */
  readonly sources: ReadonlyMap<string, string>;
  manifest(version: string, runtimeRange: string): string;
}

/** A set as text, before it is known where it goes or which version it gets. */
export interface EmittedSet {
  readonly set: ApiSet;
  readonly packages: readonly EmittedPackage[];
  /** The managed client's `services.generated.ts`. */
  readonly serviceList: string;
  /** A digest that changes whenever the packages do. */
  readonly digest: string;
}

export function emitSet(set: ApiSet, reconstructed: boolean): EmittedSet {
  const emit = (service: Service): EmittedPackage => ({
    name: service.name,
    sources: emitPackage(service, reconstructed),
    manifest: (version, runtimeRange) => emitManifest(service, version, runtimeRange),
  });
  const packages = set.services.map(emit);
  const texts = packages.flatMap(({ manifest, sources }) => [manifest("", ""), ...sources.values()]);
  const serviceList = emitServiceList(set.apiVersion, set.services);
  return { set, packages, serviceList, digest: hashOf(texts.join("\0")) };
}
