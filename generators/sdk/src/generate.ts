import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "@ccsg/runtime/toolkit";
import {
  type ApiSet,
  describeSet,
  hashOf,
  isSnapshotFolder,
  knownVersions,
  openSnapshot,
  type Snapshot,
  storedForm,
} from "@ccsg/snapshots";
import { compareServices, formatChanges } from "@ccsg/wsdl-model";
import { applyChanges, type FileChanges, filesUnder, pendingChanges, removeIfEmpty } from "./output/files.js";
import {
  clientManifest,
  generatedPackages,
  isCheckout,
  isOwnWorkspace,
  manifestIn,
  vendoredRuntime,
} from "./output/layout.js";
import { planRelease } from "./versioning/plan.js";

export interface GenerateOptions {
  readonly snapshot: Snapshot;
  /** Gets `wsdl/<version>` and `packages/<service>`. */
  readonly root: string;
  /** Writes nothing, and reports what would change. */
  readonly check?: boolean;
  /** Allows replacing a different capture of the same version. */
  readonly force?: boolean;
  readonly overlayFile?: string;
}

export interface Generated {
  /** Paths from the root. */
  readonly changed: readonly string[];
  readonly warnings: readonly string[];
  readonly set: ApiSet;
}

const PACKAGE_FILES = ["package.json", "README.md", "tsconfig.json"];

async function snapshotChanges({ snapshot, root, force }: GenerateOptions): Promise<FileChanges> {
  const folder = `wsdl/${snapshot.apiVersion}`;
  const wanted = [...storedForm(snapshot)].map(([name, text]) => [`${folder}/${name}`, text] as const);
  if (!isSnapshotFolder(join(root, folder))) return new Map(wanted);
  const stored = await openSnapshot(join(root, folder)).catch((error) => {
    if (!force) throw error;
  });
  const manifestOf = (each: Snapshot): string | undefined => storedForm(each).get("manifest.json");
  if (stored && stored.altered.length === 0 && manifestOf(stored) === manifestOf(snapshot)) return new Map();
  if (stored?.origin === "captured" && !force) {
    throw new UsageError(
      `${join(root, folder)} holds a different capture of API ${snapshot.apiVersion}. Nothing was written; give --force to replace it.`,
    );
  }
  return new Map<string, string | undefined>([
    ...[...(stored?.files.keys() ?? [])].map((name) => [`${folder}/${name}`, undefined] as const),
    ...wanted,
  ]);
}

/** Stores a snapshot and writes its set of packages. A failed run leaves the previous output whole. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { snapshot, root, check, overlayFile } = options;
  const { apiVersion } = snapshot;
  const files = await snapshotChanges(options);
  const set = await describeSet(snapshot, { root, overlayFile });
  // Loaded late: ts-morph is large, and `compat` does without it.
  const [{ emitManifest, emitPackage }, { emitServiceList }, { render }] = await Promise.all([
    import("./emit/package.js"),
    import("./emit/client.js"),
    import("./emit/templates.js"),
  ]);

  const previous = generatedPackages(root);
  for (const name of previous) {
    for (const path of [
      ...PACKAGE_FILES.map((file) => `packages/${name}/${file}`),
      ...filesUnder(root, `packages/${name}/src`),
    ])
      files.set(path, undefined);
  }
  const content: string[] = [];
  for (const service of set.services) {
    const folder = `packages/${service.name}`;
    const sources = emitPackage(service, snapshot.origin === "reconstructed");
    const foreign =
      manifestIn(join(root, folder)) ||
      [...sources.keys()].some((path) => existsSync(join(root, folder, path)));
    if (foreign && !previous.includes(service.name))
      throw new UsageError(
        `${join(root, folder)} was not generated and is in the way. Move it, or choose another --out.`,
      );
    for (const [path, text] of sources) files.set(`${folder}/${path}`, text);
    content.push(emitManifest(service, "", ""), ...sources.values());
  }

  const warnings = [...snapshot.warnings, ...set.warnings];
  let [version, runtimeRange] = [apiVersion, "workspace:^"];
  if (isCheckout(root)) {
    const packageNames = set.services.map(({ name }) => `@ccsg/${name}`);
    const describeChanges = async (from: string | undefined): Promise<string> => {
      const known = from !== undefined && knownVersions(root).includes(from);
      const before = known ? (await describeSet(await openSnapshot(from, root), { root })).wireServices : [];
      return formatChanges(compareServices(before, set.wireServices), {
        format: "markdown",
        from: from ?? "nothing",
        to: apiVersion,
      });
    };
    const plan = await planRelease({
      root,
      apiVersion,
      digest: hashOf(content.join("\0")),
      packageNames,
      describeChanges,
    });
    version = plan.version;
    for (const [path, text] of plan.files) files.set(path, text);
    files.set("packages/client/package.json", clientManifest(root, version, packageNames));
    files.set("packages/client/src/services.generated.ts", emitServiceList(apiVersion, set.services));
  } else {
    const runtime = vendoredRuntime(root, render("tsconfig.json"));
    runtimeRange = `^${runtime.version}`;
    for (const [path, text] of runtime.files) files.set(path, text);
    if (!manifestIn(root)) files.set("package.json", render("workspace.json"));
    else if (!isOwnWorkspace(root)) {
      warnings.push(
        `${join(root, "package.json")} is yours and was left alone. To build here, add vendor/runtime and packages/* to its workspaces, and tsdown 0.21 and typescript 6 to its devDependencies.`,
      );
    }
  }
  for (const service of set.services)
    files.set(`packages/${service.name}/package.json`, emitManifest(service, version, runtimeRange));

  const changes = pendingChanges(root, files);
  if (!check) {
    applyChanges(root, changes);
    for (const name of previous.filter((each) => !set.services.some((service) => service.name === each))) {
      for (const built of ["src", "dist", "node_modules", ".turbo"])
        rmSync(join(root, "packages", name, built), { recursive: true, force: true });
      removeIfEmpty(join(root, "packages", name));
    }
  }
  return { changed: [...changes.keys()].sort(), warnings, set };
}
