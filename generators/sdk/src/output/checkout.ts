import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Environment, knownVersions, toJson } from "@ccsg/snapshots";
import { describeChanges, replacedSnapshot } from "../versioning/describe-changes.js";
import { planRelease } from "../versioning/plan.js";
import { surfaceOf } from "../versioning/surface.js";
import type { Delivery, Destination, Placement } from "./destination.js";
import { CLIENT, clientDependencies, type Manifest, manifestIn, SERVICE_LIST } from "./layout.js";

async function place(root: string, delivery: Delivery, environment?: Environment): Promise<Placement> {
  const { set, digest, serviceList } = delivery.emitted;
  const { apiVersion } = set;
  const packageNames = set.services.map(({ name }) => `@ccsg/${name}`);
  const surface = surfaceOf(set.services);
  const { version, files } = await planRelease({
    root,
    current: {
      apiVersion,
      digest,
      oneOffOverlay: delivery.oneOffOverlay || undefined,
      ...surface,
    },
    packageNames,
    replaced: delivery.replacesSnapshot ? await replacedSnapshot(apiVersion, root) : undefined,
    describeChanges: (released) => describeChanges(released, { set, surface }, root, environment),
  });
  const client: Partial<Manifest> = manifestIn(join(root, CLIENT)) ?? {};
  const dependencies = clientDependencies(client, packageNames, "workspace:*");
  files.set(`${CLIENT}/package.json`, toJson({ ...client, version, dependencies }));
  files.set(`${CLIENT}/${SERVICE_LIST}`, serviceList);
  const locked = !client.dependencies || isDeepStrictEqual(client.dependencies, dependencies);
  const warnings = locked
    ? []
    : ["The set has other packages than before. Run `pnpm install`, and commit pnpm-lock.yaml with it."];
  return { version, runtimeRange: "workspace:^", files, warnings };
}

/** This project's checkout. The set is versioned for release, and the client gets the same version. */
export const checkoutAt = (root: string, environment?: Environment): Destination => ({
  place: (delivery) => place(root, delivery, environment),
  nextSteps(apiVersion) {
    const newest = knownVersions(root, environment).at(-1);
    return newest === apiVersion
      ? undefined
      : `packages/ now holds API ${apiVersion}. A plain \`pnpm gen\` returns to ${newest}.`;
  },
});
