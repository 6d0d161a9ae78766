import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSnapshot, snapshotFromFiles } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { RECONSTRUCTION } from "../../../../tools/testing/reconstruction/files.js";
import { generate } from "../generate/generate.js";

const read = (root, path) => readFileSync(join(root, path), "utf8");

test("the managed client follows the set, and goes when its services do", async () => {
  const root = folderWith();
  await generate({ snapshot: await openSnapshot("1.0.0"), root });
  const { version, dependencies } = JSON.parse(read(root, "packages/client/package.json"));
  expect(version).toBe("1.0.0");
  expect(dependencies).toMatchObject({ "@ccsg/node": "1.0.0" });
  expect(JSON.stringify(dependencies)).not.toMatch(/workspace|device/);
  expect(read(root, "packages/client/src/services.generated.ts")).toContain('= "1.0.0"');

  const snapshot = await snapshotFromFiles(join(RECONSTRUCTION, "1.2.0/NodeManagementService.wsdl"), "1.2.0");
  const { warnings } = await generate({ snapshot, root });
  expect(warnings).toContainEqual(expect.stringMatching(/client was left out: it needs .*@ccsg\/logging/));
  expect(existsSync(join(root, "packages/client"))).toBe(false);
});

test("the user's own client, attributes and scripts stay", async () => {
  const own = { "packages/client/src/index.ts": "// mine", ".gitattributes": "* -text" };
  const manifest = { name: "ccsg-generated-set", scripts: { build: "make" } };
  const root = folderWith({ ...own, "package.json": JSON.stringify(manifest) });
  const { warnings } = await generate({ snapshot: await openSnapshot("1.0.0"), root });
  expect(warnings).toContainEqual(expect.stringMatching(/client was left out: .* is yours/));
  for (const [path, text] of Object.entries(own)) expect(read(root, path)).toBe(text);
  expect(JSON.parse(read(root, "package.json")).scripts).toMatchObject({
    build: "make",
    tarballs: expect.stringContaining("npm pack"),
  });
});

test("CRLF alone is not stale", async () => {
  const root = folderWith();
  await generate({ snapshot: await openSnapshot("1.0.0"), root });
  expect(read(root, ".gitattributes")).toContain("wsdl/** text=auto eol=lf");
  for (const path of readdirSync(root, { recursive: true })) {
    if (statSync(join(root, path)).isFile())
      writeFileSync(join(root, path), read(root, path).replaceAll("\n", "\r\n"));
  }
  const snapshot = await openSnapshot("1.0.0", root);
  expect(snapshot.altered).toEqual([]);
  expect((await generate({ snapshot, root, check: true })).changed).toEqual([]);
});

test("a version that could steer a path is refused before anything is written", async () => {
  const root = join(folderWith(), "out");
  const snapshot = await snapshotFromFiles(join(RECONSTRUCTION, "1.2.0"), "../x");
  await expect(generate({ snapshot, root })).rejects.toThrow("not an API version");
  expect(existsSync(root)).toBe(false);
});
