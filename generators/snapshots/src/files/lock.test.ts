import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { withLock } from "./lock.js";

test("a lock is held during the work, and gone after it, however that ends", () => {
  const folder = join(folderWith(), "new");
  expect(withLock(join(folder, "a"), () => readdirSync(folder))).toEqual(["a.lock"]);
  expect(() => withLock(join(folder, "a"), () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(readdirSync(folder)).toEqual([]);
});

test("the lock of a holder who has died is taken over", () => {
  const folder = folderWith();
  mkdirSync(join(folder, "a.lock/dead"), { recursive: true });
  expect(withLock(join(folder, "a"), () => readdirSync(join(folder, "a.lock")), 30)).not.toContain("dead");
  expect(readdirSync(folder)).toEqual([]);
});

test("a lock that cannot be had is an error, and the work is not done", () => {
  const folder = folderWith({ "a.lock": "A file." });
  expect(() => withLock(join(folder, "a"), () => expect.unreachable(), 30)).toThrow("a.lock");
  expect(readdirSync(folder)).toEqual(["a.lock"]);
});
