import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { entriesIn } from "../api-reference/entries.js";
import { folderWith } from "../testing/folders.js";

const entries = entriesIn(".");
const handWritten = ["packages", "generators"]
  .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
  .filter(
    (folder) =>
      !entries.some(({ source, generated }) => generated && source === resolve(folder, "src/index.ts")),
  );
const pages = [
  ...readdirSync(".").filter((name) => name.endsWith(".md")),
  ...readdirSync("docs").map((name) => `docs/${name}`),
  ...handWritten.map((folder) => `${folder}/README.md`),
];
const sources = handWritten.flatMap((folder) =>
  readdirSync(`${folder}/src`, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => `${folder}/src/${path}`),
);
const found = (files, pattern) =>
  files.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(pattern)].map(([, text]) => ({ file, text })),
  );

const manualBlocks = () => found(pages, /^```ts\n([\s\S]*?)^```/gm);
const commentBlocks = () =>
  found(sources, /^ *\* ```ts\n([\s\S]*?)^ *\* ```/gm).map(({ file, text }) => ({
    file,
    text: text.replace(/^ *\* ?/gm, ""),
  }));

/** Compiles each block as a consumer's module. `declarationsOf` says where an entry's types are. */
function typeErrors(blocks, declarationsOf, options = {}) {
  const files = blocks.map(({ file, text }, at) => [`${file.replace(/\W/g, "-")}-${at}.mts`, text]);
  const config = {
    extends: resolve("tsconfig.base.json"),
    compilerOptions: {
      paths: Object.fromEntries(entries.map(({ name, source }) => [name, [declarationsOf(source)]])),
      isolatedDeclarations: false,
      declaration: false,
      declarationMap: false,
      ...options,
    },
    files: files.map(([name]) => name),
  };
  const folder = folderWith(
    { ...Object.fromEntries(files), "tsconfig.json": JSON.stringify(config) },
    "tools/node_modules/.cache",
  );
  const { status, stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  return { status, stdout };
}

test("the manual's TypeScript type-checks against the built packages", { tags: ["slow"] }, () => {
  const built = (source) => source.replace(/src\/([\w-]+)\.ts$/, "dist/$1.d.mts");
  const options = { customConditions: [], exactOptionalPropertyTypes: true };
  expect(manualBlocks().length).toBeGreaterThan(3);
  expect(typeErrors(manualBlocks(), built, options)).toEqual({ status: 0, stdout: "" });
});

test("the examples in comments type-check", { tags: ["slow"] }, () => {
  expect(typeErrors(commentBlocks(), (source) => source)).toEqual({ status: 0, stdout: "" });
});

test("the manual's links lead somewhere", () => {
  const links = found(pages, /\]\((?!https?:)([^)#]+)/g);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(({ file, text }) => !existsSync(join(dirname(file), text)))).toEqual([]);
});
