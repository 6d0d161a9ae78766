import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { folderHolding } from "@ccsg/snapshots";

export const templateFolder = (): string =>
  join(folderHolding("templates/package.json.hbs", import.meta.url), "templates");

export function runtimeFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve("@ccsg/runtime/package.json"));
  } catch {
    return join(folderHolding("packages/runtime/package.json", import.meta.url), "packages/runtime");
  }
}
