import { existsSync } from "node:fs";
import { Logger, LogLevel } from "typedoc";
import { expect, test } from "vitest";
import { folderWith } from "../testing/folders.js";
import { buildReference } from "./reference.js";

async function referenceOf(index: string, toolkit = "export {};") {
  const exports = { ".": { "ccsg-source": "./index.ts" }, "./toolkit": { "ccsg-source": "./toolkit.ts" } };
  const root = folderWith({
    "tsconfig.json": JSON.stringify({ compilerOptions: { module: "nodenext", types: [], lib: ["es5"] } }),
    "generators/.keep": "",
    "packages/runtime/package.json": JSON.stringify({ name: "@ccsg/runtime", exports }),
    "packages/runtime/index.ts": index,
    "packages/runtime/toolkit.ts": toolkit,
  });
  const warnings: string[] = [];
  const logger = new (class extends Logger {
    log(message, level) {
      super.log(message, level);
      if (level >= LogLevel.Warn) warnings.push(message);
    }
  })();
  const ok = await buildReference(root, `${root}/out`, logger);
  return { ok, warnings, has: (page) => existsSync(`${root}/out/${page}.html`) };
}

const SLOW = { tags: ["slow"] };

test("the reference has the users' exports, and not our own", SLOW, async () => {
  const { ok, warnings, has } = await referenceOf(
    "/** One. */ export const one = 1;\n/** @internal */ export const two = 2;",
    'export { one } from "./index.js";\n/** @internal */ export const three = 3;',
  );
  expect({ ok, warnings }).toEqual({ ok: true, warnings: [] });
  expect(["one", "two"].map((name) => has(`variables/_ccsg_runtime.${name}`))).toEqual([true, false]);
});

test.each([
  ["export const bare = 1;"],
  ["export const bare = (): void => {};"],
  ["export type bare = string;"],
  ["/** A thing. */ export interface Thing { bare(): void }"],
])("it fails on %s", SLOW, async (source) => {
  expect(await referenceOf(source)).toMatchObject({ ok: false, warnings: [expect.stringContaining("bare")] });
});

test("it fails on a toolkit export that does not say that it is internal", SLOW, async () => {
  expect(await referenceOf("export {};", "/** A part. */ export const part = 1;")).toMatchObject({
    ok: false,
    warnings: ["@ccsg/runtime/toolkit.part has to be marked @internal."],
  });
});
