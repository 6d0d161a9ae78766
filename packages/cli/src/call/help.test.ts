import { execFileSync } from "node:child_process";
import { services } from "@ccsg/client";
import { inputFromJson } from "@ccsg/runtime/json";
import { expect, test } from "vitest";
import { callHelp } from "./help.js";

test("nested fields stand under their parameter, whatever the case of the names", async () => {
  expect(await callHelp(services, "USER", "adduser")).toMatch(
    /^ {2}user: CCSGUser.*\n {4}emailAddress\?: string/m,
  );
});

test("an operation whose session is known needs no word on --session", async () => {
  expect(await callHelp(services, "user", "addUser")).not.toContain("--session");
});

test("each operation's line to copy gets through a shell as a valid input", async () => {
  const all = services.flatMap((service) => service.operations.map((operation) => ({ service, operation })));
  const helps = await Promise.all(
    all.map(({ service, operation }) => callHelp(services, service.name, operation.name)),
  );
  const script = [`ccsg() { printf '%s\\n' "$4"; }`, ...helps.map((text) => text.split("\n").at(-1))].join(
    "\n",
  );
  const inputs = execFileSync("sh", { input: script, encoding: "utf8" }).trimEnd().split("\n");
  expect(inputs).toHaveLength(all.length);
  expect(
    all.flatMap(({ operation }, at) => inputFromJson(operation.request, JSON.parse(inputs[at])).issues),
  ).toEqual([]);
});
