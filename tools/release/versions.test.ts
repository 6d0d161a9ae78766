import { expect, test } from "vitest";
import { plannedPackages } from "./versions.js";
import { apiLine, isInSet, workspacePackages } from "./workspace.js";

// A Markdown formatter takes the front matter of a changeset for a heading, and spoils it.
test("the pending changesets can be read, and leave the set at one version on its line", async () => {
  const packages = workspacePackages();
  const set = (await plannedPackages(packages, apiLine(packages))).filter(isInSet);
  expect(new Set(set.map(({ version }) => version)).size).toBe(1);
});
