import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("a published package advises pnpm only where it writes into the checkout", () => {
  const sources = ["packages", "generators"].flatMap((parent) =>
    readdirSync(parent).flatMap((name) => {
      const folder = `${parent}/${name}/src`;
      return readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((path) => /(?<!\.test)\.ts$/.test(path))
        .map((path) => `${folder}/${path}`);
    }),
  );
  const withoutComments = (path) => readFileSync(path, "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, "");
  expect(sources.filter((path) => withoutComments(path).includes("pnpm"))).toEqual([
    "generators/sdk/src/output/checkout.ts",
  ]);
});
