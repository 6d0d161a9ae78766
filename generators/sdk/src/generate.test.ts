import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { generate, openSnapshot, snapshotFromFiles } from "@ccsg/generator";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runNode } from "../../../tools/testing/commands/process.js";
import { folderWith } from "../../../tools/testing/folders.js";
import { CONSTRUCTS } from "../../../tools/testing/wsdl/constructs.js";
import { echoWsdl } from "../../../tools/testing/wsdl/echo.js";
import { randomSchema } from "../../../tools/testing/wsdl/random-schema.js";

const treeOf = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path, readFileSync(join(root, path), "utf8")]),
  );

test("output is repeatable, and a failed run leaves it whole", async () => {
  const [first, second] = [folderWith(), folderWith()];
  for (const root of [first, second]) await generate({ snapshot: await openSnapshot("1.0.0"), root });
  expect(treeOf(first)).toEqual(treeOf(second));

  // A file where a package's folder has to go fails the run after other files have been moved.
  const root = folderWith({ ...treeOf(first), "packages/device": "in the way" });
  const before = treeOf(root);
  await expect(generate({ snapshot: await openSnapshot("1.2.0"), root })).rejects.toThrow(/device/);
  expect(treeOf(root)).toEqual(before);
});

test("every construct, and hostile names and docs, compile under strict TypeScript", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this text has to stay text
  const doc = "*/ throw 1; /* ${process.exit()} {{> x}} &quot;'` @ts-nocheck";
  const mixes = fc.sample(fc.gen(), { seed: 5, numRuns: 15, unbiased: true }).map((draw) => ({
    schema: randomSchema((limit) => draw(fc.nat, limit - 1)),
  }));
  const files = [...Object.values(CONSTRUCTS), ...mixes].map(({ schema, form }, at) => [
    `${at}.wsdl`,
    echoWsdl(schema, { form, doc, portType: `../../{{x}}&quot;*/${at}` }),
  ]);
  const snapshot = await snapshotFromFiles(folderWith(Object.fromEntries(files)), "1.0.0");
  const config = {
    extends: resolve("tsconfig.base.json"),
    compilerOptions: { noUnusedLocals: true },
    include: ["packages"],
    files: [resolve("packages/runtime/src/index.ts")],
  };
  const root = folderWith({ "tsconfig.json": JSON.stringify(config) }, "tools/node_modules/.cache");
  const { changed } = await generate({ snapshot, root });
  expect(
    changed.filter(
      (path) => !/^(package\.json|\.gitattributes|(packages|vendor|wsdl)(\/\w[\w.-]*)+)$/.test(path),
    ),
  ).toEqual([]);
  expect(readdirSync(join(root, "packages"))).toHaveLength(files.length);
  expect(JSON.parse(readFileSync(join(root, "packages/x-0/package.json"), "utf8")).description).toContain(
    '../../{{x}}"*/0',
  );
  expect(await runNode(["node_modules/typescript/bin/tsc", "-p", root])).toEqual({ stdout: "", stderr: "" });
});
