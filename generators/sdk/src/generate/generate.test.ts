import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { generate, openSnapshot } from "@ccsg/generator";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { hostileSnapshot } from "../../../../tools/testing/wsdl/hostile.js";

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

test("hostile names steer no path, and stay text in a manifest", async () => {
  const { snapshot, count } = await hostileSnapshot();
  const root = folderWith();
  const { changed } = await generate({ snapshot, root });
  expect(
    changed.filter(
      (path) => !/^(package\.json|\.gitattributes|(packages|vendor|wsdl)(\/\w[\w.-]*)+)$/.test(path),
    ),
  ).toEqual([]);
  expect(readdirSync(join(root, "packages"))).toHaveLength(count);
  expect(JSON.parse(readFileSync(join(root, "packages/x-0/package.json"), "utf8")).description).toContain(
    '../../{{x}}"*/0',
  );
});

test("of two runs at once, the later is refused and does not overwrite the first's snapshot", async () => {
  const [root, snapshot] = [folderWith(), { ...(await openSnapshot("1.2.0")), origin: "captured" }];
  const other = { ...(await openSnapshot("1.0.0")), origin: "captured", apiVersion: "1.2.0" };
  const runs = await Promise.allSettled([snapshot, other].map((each) => generate({ snapshot: each, root })));
  expect(runs.flatMap(({ reason }) => reason?.message ?? [])).toEqual([
    expect.stringContaining("Another run"),
  ]);
  const stored = await openSnapshot("1.2.0", root);
  expect((await generate({ snapshot: stored, root, check: true })).changed).toEqual([]);
});
