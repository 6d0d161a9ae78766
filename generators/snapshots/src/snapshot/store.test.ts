import { expect, test } from "vitest";
import { checkedVersion, openSnapshot } from "../index.js";

test.each(["1.1", "v1.1", "v1.1.0", "V1.1.0", " 1.1.0 "])("the version %j is 1.1.0", async (typed) => {
  expect([checkedVersion(typed), (await openSnapshot(typed)).apiVersion]).toEqual(["1.1.0", "1.1.0"]);
});

test.each(["1", "1.1.", "1.1.0.0", "vv1.1", "1.x", "../1.1"])("%j is no version", async (typed) => {
  expect(() => checkedVersion(typed)).toThrow("not an API version");
  await expect(openSnapshot(typed)).rejects.toThrow("The stored versions are");
});
