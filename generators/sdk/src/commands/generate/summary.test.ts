import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { comparison } from "./summary.js";

test("the loss of an unsupported operation breaks nothing, as in compat", async () => {
  const [before, after] = await Promise.all(
    ["1.1.0", "1.0.0"].map(async (each) => describeSet(await openSnapshot(each))),
  );
  expect(comparison(before, after)).toContain("breaking: node getNodeStatus is gone");
  expect(comparison({ ...before, unsupported: ["node.getNodeStatus"] }, after)).toContain(
    "info: node getNodeStatus is gone",
  );
});
