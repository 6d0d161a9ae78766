import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { applyChanges } from "../output/files.js";
import { planRelease } from "./plan.js";

test("changesets lands on the version that the policy asks for", { tags: ["slow"] }, async () => {
  const root = folderWith({
    "package.json": '{"private":true,"workspaces":["packages/*"]}',
    ".changeset/config.json": '{"changelog":false}',
  });
  const manifest = "packages/client/package.json";
  async function release(apiVersion, digest) {
    const { version, files } = await planRelease({
      root,
      current: { apiVersion, digest },
      packageNames: [],
      describeChanges: async () => "Changes",
    });
    applyChanges(root, files.set(manifest, JSON.stringify({ name: "@ccsg/client", version })));
    execFileSync(process.execPath, [resolve("node_modules/@changesets/cli/bin.js"), "version"], {
      cwd: root,
      stdio: "ignore",
    });
    return JSON.parse(readFileSync(`${root}/${manifest}`, "utf8")).version;
  }
  expect(await release("1.2.0", "a")).toBe("1.2.0");
  expect(await release("1.2.0", "generator fix")).toBe("1.2.1");
  expect(await release("1.2.1", "point")).toBe("1.2.2");
  expect(await release("1.4.0", "skipped")).toBe("1.4.0");
  expect(await release("1.2.1", "older line")).toBe("1.2.3");
  expect(await release("1.4.0", "skipped")).toBe("1.4.0");
  expect(await release("2.0.3", "major")).toBe("2.0.3");
});
