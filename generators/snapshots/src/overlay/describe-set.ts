import type { Service } from "@ccsg/runtime";
import { link } from "@ccsg/wsdl-model";
import { modelsOf, type Snapshot, servicePath } from "../snapshot/snapshot.js";
import { earlierCaptures } from "../snapshot/store.js";
import { type ApiSet, linkSet, type SetModel } from "./api-set.js";
import { type Application, applyOverlay } from "./apply.js";
import { guideRules, movedIn } from "./guide.js";
import { keepNilItems } from "./nil-items.js";
import { isAppliance, loadOverlay, type OverlayOptions } from "./overlay.js";
import { rulesFor, serviceKey } from "./rules.js";
import { type Earlier, markSince } from "./since.js";
import { unmatchedNames } from "./unmatched.js";

/** The options of `describeSet`, which say where further overlays and earlier snapshots are. */
export type DescribeOptions = OverlayOptions;

/** Names that no service may take: those of our own packages, and those that break `await` or Windows. */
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

function movedParameters(services: readonly Service[], fromAppliance: boolean): Record<string, string> {
  const moved = services.flatMap(({ name, operations }) =>
    operations.flatMap((operation) => {
      const label = `${name}.${operation.name}`;
      const warning = movedIn(label, operation, guideRules(name, operation.name, fromAppliance));
      return warning ? [[label, warning]] : [];
    }),
  );
  return Object.fromEntries(moved);
}

/**
 * Turns a snapshot into descriptors that the runtime can call through, in memory and without generating code.
 * Each service gets a short name such as `node`, and the overlay names the parameters and adds its rules.
 *
 * @example
 * ```ts
 * import { describeSet, openSnapshot } from "@ccsg/snapshots";
 *
 * const api = await describeSet(await openSnapshot("1.2.0"));
 * for (const { name, operations } of api.services) console.log(name, operations.length);
 * ```
 */
export const describeSet = async (snapshot: Snapshot, options?: DescribeOptions): Promise<ApiSet> =>
  linkSet(await modelOfSet(snapshot, options));

export async function modelOfSet(
  snapshot: Snapshot,
  { root, overlayFile, environment }: DescribeOptions = {},
): Promise<SetModel> {
  const { apiVersion, origin } = snapshot;
  const overlay = loadOverlay({ root, overlayFile, environment });
  const models = modelsOf(snapshot);
  const history: Earlier[] = [];
  const unreadable: string[] = [];
  const captures =
    origin === "captured" ? await earlierCaptures(apiVersion, { root, environment }, unreadable) : [];
  for (const { version, capture } of captures) {
    const services = modelsOf(capture);
    // A capture that shares no port type with this WSDL is of another API, and so no part of its history.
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
    overruled: [],
  };
  const services = named.map(({ model, rules }) =>
    applyOverlay(markSince(keepNilItems(model), rules, apiVersion, history), application),
  );
  const { overruled } = application;
  const files = [...overlay.own.keys()];
  return {
    apiVersion,
    origin,
    services,
    wireServices: named.map(({ model }) => model),
    unsupported: named.flatMap(({ model, rules }) =>
      (rules.unsupported ?? []).map((name) => `${model.name}.${name}`),
    ),
    unnamed: application.unnamed,
    overlayKeys: Object.fromEntries(named.map(({ model }) => [model.name, serviceKey(overlay, model)])),
    ...(files.length > 0 && {
      ownOverlay: {
        files,
        overruled,
        moved: movedParameters(
          services.map((each) => link(each, apiVersion)),
          fromAppliance,
        ),
      },
    }),
    warnings: [...unreadable, ...application.warnings, ...overruled],
  };
}
