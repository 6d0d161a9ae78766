// turbo's cache restores files and deletes none, so what a discarded capture built would stay in `dist`.

import { readdirSync, rmSync } from "node:fs";

for (const parent of ["packages", "generators"]) {
  for (const entry of readdirSync(parent, { withFileTypes: true })) {
    if (entry.isDirectory()) rmSync(`${parent}/${entry.name}/dist`, { recursive: true, force: true });
  }
}
