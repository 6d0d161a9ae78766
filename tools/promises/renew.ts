// Adds this checkout's surface to released.json, and freezes its examples. Run it at a release, once built.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "@ccsg/snapshots";
import { packageFolders } from "../packages.js";
import { commentExamples, manualExamples, tutorialExamples } from "../testing/examples.js";
import { type Surface, surfaceOf } from "./surface.js";

const RELEASED = join(import.meta.dirname, "released.json");

/** Whatever an earlier release promised stays in the list, even if this one has lost it. */
function merged(old: Record<string, string[]> = {}, now: Record<string, string[]>): Record<string, string[]> {
  return Object.fromEntries(
    Object.keys({ ...old, ...now }).map((place) => [
      place,
      [...new Set([...(old[place] ?? []), ...(now[place] ?? [])])].sort(),
    ]),
  );
}

function frozenExamples(release: string): string {
  const programs = readdirSync("tools/examples").map((name) => ({
    name,
    text: readFileSync(join("tools/examples", name), "utf8"),
  }));
  const blocks = [...manualExamples(), ...tutorialExamples(), ...commentExamples(), ...programs].map(
    ({ name, text }) => `\`\`\`ts save=${name}\n${text}\`\`\`\n`,
  );
  const heading = `# The examples of release ${release}\n\nThey have to compile against every later source. Do not edit them.\n`;
  return [heading, ...blocks].join("\n");
}

const old: Partial<Surface> = JSON.parse(readFileSync(RELEASED, "utf8"));
const now = await surfaceOf(packageFolders());
const kinds = Object.keys(now) as (keyof Surface)[];
writeFileSync(
  RELEASED,
  toJson(Object.fromEntries(kinds.map((kind) => [kind, merged(old[kind], now[kind])]))),
);

const release = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { encoding: "utf8" }).trim();
const examples = join(import.meta.dirname, "examples", `${release}.md`);
if (!existsSync(examples)) writeFileSync(examples, frozenExamples(release));
