// Packs the built libraries. A link to a package's folder would lead out of the project, which Next.js refuses.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const folder = resolve(process.argv[2] ?? "tarballs");
mkdirSync(folder, { recursive: true });
// One of an earlier version would be installed too.
for (const name of readdirSync(folder)) if (/^ccsg-.*\.tgz$/.test(name)) rmSync(join(folder, name));

const filters = ["client", "simulator"].map((name) => `--filter-prod=@ccsg/${name}...`);
execFileSync("pnpm", [...filters, "pack", "--pack-destination", folder], {
  stdio: ["ignore", "ignore", "inherit"],
});
const quoted = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", "'\\''")}'`;
console.log(`In your project, run:\n  npm install ${quoted}/*.tgz`);
