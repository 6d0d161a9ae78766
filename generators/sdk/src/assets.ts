import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { folderHolding } from "@ccsg/snapshots";

export const templateFolder = (): string =>
  join(folderHolding("templates/package.json.hbs", import.meta.url), "templates");

const shipped = (folder: string): string =>
  join(folderHolding(`${folder}/src/index.ts`, import.meta.url), folder);

export const clientFolder = (): string => shipped("packages/client");

export function runtimeFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve("@ccsg/runtime/package.json"));
  } catch {
    return shipped("packages/runtime");
  }
}
