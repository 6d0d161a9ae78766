import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../testing/folders.js";

const SNAPSHOTS = "generators/snapshots/src";
const OF_ONE_APPLIANCE = ["../live/cache.js", "../survey/plan.js", "../recording/open.js"];
const WHOLE_ENTRIES = ["../index.js", "../follow.js", "@ccsg/snapshots", "@ccsg/snapshots/follow"];

const REFUSED = [
  ...["snapshot", "overlay", "files"].flatMap((folder) =>
    [...OF_ONE_APPLIANCE, ...WHOLE_ENTRIES].map((specifier) => [`${SNAPSHOTS}/${folder}`, specifier]),
  ),
  [`${SNAPSHOTS}/overlay/deeper`, "../../live/cache.js"],
  ["tools/release", "../../generators/sdk/src/versioning/ledger.js"],
];
const ALLOWED = [
  [`${SNAPSHOTS}/overlay`, "../snapshot/store.js"],
  [`${SNAPSHOTS}/recording`, "../survey/plan.js"],
  ["tools/release", "@ccsg/generator/release"],
];

test("the linter refuses the imports that go against the layout, and no others", () => {
  const files = [...REFUSED, ...ALLOWED].map(([folder, specifier], at) => [
    `${folder}/case-${at}.ts`,
    `import { value } from "${specifier}";\n\nexport const copy = value;\n`,
  ]);
  const cwd = folderWith({ ...Object.fromEntries(files), "biome.json": readFileSync("biome.json") });
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const refused = [...stdout.matchAll(/noRestrictedImports.*case-(\d+)/g)].map(([, at]) => Number(at));
  expect(refused.sort((a, b) => a - b)).toEqual([...REFUSED.keys()]);
});
