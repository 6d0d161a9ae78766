import type { Service } from "@ccsg/runtime";
import { compareVersions } from "@ccsg/runtime/toolkit";
import { link } from "@ccsg/wsdl-model";
import { modelsOf, type Snapshot, servicePath } from "../snapshot/snapshot.js";
import { knownVersions, openSnapshot } from "../snapshot/store.js";
import { applyOverlay } from "./apply.js";
import { loadOverlay, rulesFor } from "./overlay.js";
import { type Earlier, markSince } from "./since.js";
import { unmatchedNames } from "./unmatched.js";

export interface ApiSet {
  readonly apiVersion: string;
  /** With the overlay applied: what packages are generated from. */
  readonly services: readonly Service[];
  /** Under the same short names, but otherwise exactly as the WSDL has them. */
  readonly wireServices: readonly Service[];
  /** Such as `auth.authenticate`. */
  readonly unsupported: readonly string[];
  readonly warnings: readonly string[];
}

export interface DescribeOptions {
  /** A folder whose `wsdl` holds further snapshots. */
  readonly root?: string;
  readonly overlayFile?: string;
}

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
  { root, overlayFile }: DescribeOptions = {},
): Promise<ApiSet> {
  const { apiVersion } = snapshot;
  const overlay = loadOverlay(overlayFile);
  const models = modelsOf(snapshot);
  const history: Earlier[] = [];
  for (const version of knownVersions(root).filter((each) => compareVersions(each, apiVersion) < 0)) {
    const services = modelsOf(await openSnapshot(version, root));
    // Someone else's WSDL does not descend from the CC-SG's.
    if (services.some((old) => models.some(({ portType }) => portType === old.portType)))
      history.push({ apiVersion: version, services });
  }

  const taken = new Set<string>();
  const fromAppliance = history.length > 0 || models.some((model) => rulesFor(overlay, model));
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

  const application = {
    overlay,
    apiVersion,
    warnings: overlayFile && overlay.own ? unmatchedNames(overlayFile, overlay.own, models) : [],
  };
  return {
    apiVersion,
    services: named.map(({ model, rules }) =>
      link(applyOverlay(markSince(model, apiVersion, history), rules, application), apiVersion),
    ),
    wireServices: named.map(({ model }) => link(model, apiVersion)),
    unsupported: named.flatMap(({ model, rules }) =>
      (rules.unsupported ?? []).map((name) => `${model.name}.${name}`),
    ),
    warnings: application.warnings,
  };
}
