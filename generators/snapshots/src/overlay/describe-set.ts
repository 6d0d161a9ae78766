import type { Service } from "@ccsg/runtime";
import { compareVersions } from "@ccsg/runtime/toolkit";
import { link } from "@ccsg/wsdl-model";
import { modelsOf, type Snapshot, servicePath } from "../snapshot/snapshot.js";
import { capturedVersions, openSnapshot } from "../snapshot/store.js";
import { type Application, applyOverlay } from "./apply.js";
import { keepNilItems } from "./nil-items.js";
import { isAppliance, loadOverlay, type OverlayOptions } from "./overlay.js";
import { rulesFor, serviceKey } from "./rules.js";
import { type Earlier, markSince } from "./since.js";
import type { Unnamed } from "./stub.js";
import { unmatchedNames } from "./unmatched.js";

export interface ApiSet {
  readonly apiVersion: string;
  readonly origin: Snapshot["origin"];
  /** With the overlay applied: what packages are generated from. */
  readonly services: readonly Service[];
  /** Under the same short names, but otherwise exactly as the WSDL has them. */
  readonly wireServices: readonly Service[];
  /** Such as `auth.authenticate`. */
  readonly unsupported: readonly string[];
  /** The operations that have parameters under their wire names. */
  readonly unnamed: readonly Unnamed[];
  /** Each service's key in an overlay, by its short name. */
  readonly overlayKeys: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

export type DescribeOptions = OverlayOptions;

/** The hand-written packages, and names that a file system or `await` would trip over. */
const RESERVED =
  /^(runtime|client|cli|simulator|generator|wsdl-model|snapshots|command-line|gateway|then|con|prn|aux|nul|com\d|lpt\d)$/;

function shortName(portType: string): string {
  const stem = portType
    .replace(/^CC_SG_/, "")
    .replace(/(?<=.)(Management)?(Service)?(Soap|PortType|Port)?$/, "");
  const words =
    stem
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/([a-z0-9])([A-Z])/g, "$1 $2")
      .match(/[A-Za-z0-9]+/g) ?? [];
  return words
    .join("-")
    .toLowerCase()
    .slice(0, 60)
    .replace(/^(?![a-z])/, "service-")
    .replace(/-$/, "");
}

/** Names a snapshot's services and applies the overlay. */
export async function describeSet(
  snapshot: Snapshot,
  { root, overlayFile, environment }: DescribeOptions = {},
): Promise<ApiSet> {
  const { apiVersion, origin } = snapshot;
  const overlay = loadOverlay({ root, overlayFile, environment });
  const models = modelsOf(snapshot);
  const history: Earlier[] = [];
  const captures = origin === "captured" ? capturedVersions(root, environment) : [];
  for (const version of captures.filter((each) => compareVersions(each, apiVersion) < 0)) {
    const services = modelsOf(await openSnapshot(version, root, environment));
    // Someone else's WSDL does not descend from the CC-SG's.
    if (services.some((old) => models.some(({ portType }) => portType === old.portType)))
      history.push({ apiVersion: version, services });
  }

  const taken = new Set<string>();
  const fromAppliance = isAppliance(models);
  const listedFirst = models.toSorted(
    (a, b) => Number(!rulesFor(overlay, a)) - Number(!rulesFor(overlay, b)),
  );
  const named = listedFirst.map((model) => {
    const rules = rulesFor(overlay, model) ?? {};
    const stem = (rules.package ?? shortName(model.portType)).replace(RESERVED, "$1-service");
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
    taken.add(name);
    const path =
      model.path ??
      (fromAppliance && model.port.endsWith("ServicePort") ? servicePath(model.port) : undefined);
    return { rules, model: { ...model, name, path } };
  });
  named.sort((a, b) => (a.model.name < b.model.name ? -1 : 1));

  const application: Application = {
    overlay,
    apiVersion,
    fromAppliance,
    warnings: [...overlay.own].flatMap(([file, own]) =>
      file === overlayFile || fromAppliance ? unmatchedNames(file, own, models) : [],
    ),
    unnamed: [],
  };
  return {
    apiVersion,
    origin,
    services: named.map(({ model, rules }) =>
      link(applyOverlay(markSince(keepNilItems(model), rules, apiVersion, history), application), apiVersion),
    ),
    wireServices: named.map(({ model }) => link(model, apiVersion)),
    unsupported: named.flatMap(({ model, rules }) =>
      (rules.unsupported ?? []).map((name) => `${model.name}.${name}`),
    ),
    unnamed: application.unnamed,
    overlayKeys: Object.fromEntries(named.map(({ model }) => [model.name, serviceKey(overlay, model)])),
    warnings: application.warnings,
  };
}
