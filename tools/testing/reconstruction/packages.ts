import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { generate, openSnapshot } from "@ccsg/generator";
import { afterAll } from "vitest";

/** Generates the reconstruction's packages for one test file, and returns the folder that holds them. */
export async function generateReconstruction() {
  // In this folder, the generated code can resolve @ccsg/runtime.
  const parent = join(import.meta.dirname, "../../dist");
  mkdirSync(parent, { recursive: true });
  const root = mkdtempSync(join(parent, "reconstruction-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  await generate({ snapshot: await openSnapshot("1.2.0"), root });
  return join(root, "packages");
}
