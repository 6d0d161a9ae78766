import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { entriesOf, packageFolders } from "../packages.js";
import { typeErrors } from "../testing/checkers/tsc.js";
import { commentExamples, manualExamples } from "../testing/examples.js";
import { PAGES } from "../testing/manual.js";
import { SOURCES } from "../testing/sources.js";

const entries = packageFolders(resolve(".")).flatMap(entriesOf);
const found = (files, pattern) =>
  files.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(pattern)].map(([, text]) => ({ file, text })),
  );

// The tutorial's own test compiles its files.
test("the manual's TypeScript type-checks against the built packages", { tags: ["slow"] }, () => {
  const built = entries.map(({ name, source }) => [
    name,
    source.replace(/src\/([\w-]+)\.ts$/, "dist/$1.d.mts"),
  ]);
  const options = { customConditions: [], exactOptionalPropertyTypes: true };
  expect(manualExamples().length).toBeGreaterThan(3);
  expect(typeErrors(manualExamples(), built, options)).toBe("");
});

test("the examples in comments type-check", { tags: ["slow"] }, () => {
  const examples = SOURCES.flatMap((file) => readFileSync(file, "utf8").match(/^ *\* @example/gm) ?? []);
  expect(commentExamples()).toHaveLength(examples.length);
  expect(examples.length).toBeGreaterThan(20);
  const sources = entries.map(({ name, source }) => [name, source]);
  expect(typeErrors(commentExamples(), sources)).toBe("");
});

test("no example declares with `using`, which is a syntax error on Node 20", () => {
  const blocks = [...manualExamples(), ...commentExamples()];
  expect(blocks.filter(({ text }) => /^\s*(await )?using /m.test(text))).toEqual([]);
});

test("the manual's links lead to a file, and to a heading in it", () => {
  const anchorsIn = (page) =>
    found([page], /^#+ (.*)/gm).map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = found(PAGES, /\]\((?!https?:)([^)]+)/g);
  expect(links.length).toBeGreaterThan(10);
  const broken = links.filter(({ file, text }) => {
    const [path, anchor] = text.split("#");
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
