import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { comparison, namingAdvice } from "./summary.js";

test("the loss of an unsupported operation breaks nothing, as in compat", async () => {
  const [before, after] = await Promise.all(
    ["1.1.0", "1.0.0"].map(async (each) => describeSet(await openSnapshot(each))),
  );
  expect(comparison(before, after)).toContain("breaking: node getNodeStatus is gone");
  expect(comparison({ ...before, unsupported: ["node.getNodeStatus"] }, after)).toContain(
    "info: node getNodeStatus is gone",
  );
});

test("the advice names the overlay in the folder that was written to", () => {
  const unnamed = [{ label: "node.ping", service: "Node", operation: "ping", parameters: {} }];
  expect(namingAdvice({ unnamed }, "/project/set")).toContain("into /project/set/wsdl/overlay.local.json,");
});
