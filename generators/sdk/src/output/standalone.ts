import { existsSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "@ccsg/snapshots";
import type { Delivery, Destination, Placement } from "./destination.js";
import { CLIENT, generatedPackages, manifestIn } from "./layout.js";
import { hasVendoredClient, vendoredClient, vendoredRuntime } from "./vendored.js";

/** Whether the root's package.json is the one that `--out` writes. */
const isOwnWorkspace = (root: string): boolean => manifestIn(root)?.name === "ccsg-generated-set";

/**
 * The text to write to the root's package.json, if it is missing or lacks a script. The user's edits stay.
 */
function workspaceManifest(root: string, template: string): string | undefined {
  const existing = manifestIn(root);
  if (!existing) return template;
  const { scripts } = JSON.parse(template) as { scripts: Record<string, string> };
  if (!isOwnWorkspace(root) || Object.keys(scripts).every((name) => existing.scripts?.[name]))
    return undefined;
  return toJson({ ...existing, scripts: { ...scripts, ...existing.scripts } });
}

async function place(root: string, { emitted }: Delivery): Promise<Placement> {
  const { render } = await import("../emit/templates.js");
  const tsconfig = render("tsconfig.json");
  const runtime = vendoredRuntime(root, tsconfig);
  const runtimeRange = `^${runtime.version}`;
  const client = vendoredClient(root, emitted, { tsconfig, runtimeRange });
  const files = new Map([...runtime.files, ...client.files]);
  const warnings = [...client.warnings];

  if (!existsSync(join(root, ".gitattributes"))) files.set(".gitattributes", render("gitattributes"));
  const workspace = workspaceManifest(root, render("workspace.json"));
  if (workspace) files.set("package.json", workspace);
  else if (!isOwnWorkspace(root)) {
    warnings.push(
      `${join(root, "package.json")} is yours and was left alone. To build here, add vendor/runtime and packages/* to its workspaces, and tsdown 0.21 and typescript 6 to its devDependencies.`,
    );
  }
  return { version: emitted.set.apiVersion, runtimeRange, files, warnings };
}

const forShell = (path: string): string =>
  /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;

function nextSteps(root: string): string | undefined {
  if (!isOwnWorkspace(root)) return undefined;
  const entries = hasVendoredClient(root)
    ? [CLIENT]
    : ["vendor/runtime", ...generatedPackages(root).map((name) => `packages/${name}`)];
  return [
    "To build:",
    `  cd ${forShell(root)}`,
    "  npm install",
    "  npm run build",
    "To use it, in your project:",
    `  npm install ${entries.map((folder) => forShell(join(root, folder))).join(" ")}`,
    "Or pack it, for a project that has to do without this folder:",
    `  npm --prefix ${forShell(root)} run tarballs`,
    `  npm install ${forShell(join(root, "tarballs"))}/*.tgz`,
  ].join("\n");
}

/** An npm workspace that builds with no `@ccsg` package from any registry. */
export const standaloneAt = (root: string): Destination => ({
  place: (delivery) => place(root, delivery),
  nextSteps: () => nextSteps(root),
});
