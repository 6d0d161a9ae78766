import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../testing/folders.js";

const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync("docs").map((name) => `docs/${name}`)];
const found = (pattern) =>
  pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(pattern)].map(([, text]) => ({ page, text })),
  );

test("the manual's TypeScript type-checks against the built packages", { tags: ["slow"] }, () => {
  const blocks = found(/^```ts\n([\s\S]*?)^```/gm);
  expect(blocks.length).toBeGreaterThan(3);
  const files = blocks.map(({ page, text }, at) => [`${page.replace(/\W/g, "-")}-${at}.mts`, text]);
  const paths = Object.fromEntries(
    readdirSync("packages").flatMap((name) => [
      [`@ccsg/${name}`, [resolve(`packages/${name}/dist/index.d.mts`)]],
      [`@ccsg/${name}/*`, [resolve(`packages/${name}/dist/*.d.mts`)]],
    ]),
  );
  const compilerOptions = {
    paths,
    customConditions: [],
    exactOptionalPropertyTypes: true,
    isolatedDeclarations: false,
    declaration: false,
    declarationMap: false,
  };
  const config = {
    extends: resolve("tsconfig.base.json"),
    compilerOptions,
    files: files.map(([name]) => name),
  };
  const folder = folderWith(
    { ...Object.fromEntries(files), "tsconfig.json": JSON.stringify(config) },
    "tools/node_modules/.cache",
  );
  const { status, stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test("the manual's links lead somewhere", () => {
  const links = found(/\]\((?!https?:)([^)#]+)/g);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(({ page, text }) => !existsSync(join(dirname(page), text)))).toEqual([]);
});
