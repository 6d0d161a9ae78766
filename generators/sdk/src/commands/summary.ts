import { knownVersions, type Snapshot } from "@ccsg/snapshots";
import type { Generated } from "../generate.js";
import { isOwnWorkspace } from "../output/layout.js";

/** Says what was generated, and what to do next. */
export function summarize(
  { set, changed }: Generated,
  { apiVersion, origin }: Snapshot,
  root: string,
  checkout: boolean,
): void {
  const operations = set.services.reduce((sum, service) => sum + service.operations.length, 0);
  console.log(
    `API ${apiVersion} (${origin}): ${operations} operations in ${set.services.map(({ name }) => `@ccsg/${name}`).join(", ")}`,
  );
  console.log(changed.length > 0 ? `${changed.length} files changed in ${root}` : "Nothing changed.");
  const newest = knownVersions(root).at(-1);
  if (isOwnWorkspace(root))
    console.log(
      `To build:\n  cd ${/^[\w./-]+$/.test(root) ? root : `'${root.replaceAll("'", "'\\''")}'`}\n  npm install\n  npm run build`,
    );
  else if (checkout && newest !== apiVersion)
    console.log(`packages/ now holds API ${apiVersion}. A plain \`pnpm gen\` returns to ${newest}.`);
}
