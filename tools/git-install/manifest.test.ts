import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspacePackages } from "../release/workspace.js";

const root = JSON.parse(readFileSync("package.json", "utf8"));

test("the root manifest, which a git install uses, has every command and what they load", () => {
  const packages = workspacePackages();
  const commands = packages.flatMap(({ bin = {}, folder }) =>
    Object.keys(bin).map((name) => [name, `./dist/${folder}/src/bin.js`]),
  );
  expect(root.bin).toEqual(Object.fromEntries(commands));
  const libraries = packages
    .flatMap(({ dependencies = {}, devDependencies = {} }) => [
      ...Object.entries(dependencies),
      // A package's own build takes these in, and a git install starts from the sources.
      ...Object.entries(devDependencies).filter(([name]) => ["undici", "jsonc-parser"].includes(name)),
    ])
    .filter(([, range]) => !range.startsWith("workspace:"));
  expect(root.dependencies).toEqual(Object.fromEntries(libraries));
});
