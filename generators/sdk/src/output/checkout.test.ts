import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { snapshotFromFiles } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { reconstructedWsdl } from "../../../../tools/testing/reconstruction/files.js";
import { gen } from "../../test/gen.js";
import { generate } from "../generate/generate.js";

const checkout = () => folderWith({ "generators/sdk/package.json": '{"name":"@ccsg/generator"}' });
const AUTH = reconstructedWsdl("AuthenticationAndAuthorization");
const snapshotOf = (wsdl, version = "1.2.0") => snapshotFromFiles(folderWith({ "a.wsdl": wsdl }), version);

test("the changeset describes the change from the released set, however often gen runs", async () => {
  const root = checkout();
  const changeset = join(root, ".changeset/generated-set.md");
  const released = await snapshotOf(AUTH);
  await generate({ snapshot: released, root });

  const snapshot = await snapshotOf(AUTH.replaceAll("signOff", "signOut"));
  await generate({ snapshot, root, force: true });
  expect(readFileSync(changeset, "utf8")).toContain("auth signOff is gone");

  const parameters = ["login", "password"].map((name) => ({ name, type: "string" }));
  const services = { AuthenticationAndAuthorizationService: { operations: { signOn: { parameters } } } };
  const overlayFile = join(
    folderWith({ "o.json": JSON.stringify({ formatVersion: 1, services }) }),
    "o.json",
  );
  await generate({ snapshot, root, overlayFile });
  const text = readFileSync(changeset, "utf8");
  expect(text).toContain("auth signOff is gone");
  expect(text.match(/.*parameter-renamed.*/g)).toEqual([
    "- warning: auth signOn.username is now called login (only source needs editing) `parameter-renamed`",
  ]);

  await generate({ snapshot: released, root, force: true });
  expect(existsSync(changeset)).toBe(false);
});

test("--check is about the line that is checked out", async () => {
  const root = checkout();
  await generate({ snapshot: await snapshotOf(AUTH, "1.1.0"), root });
  const check = () => gen(["--check", "--out", root]);
  expect((await check()).out).toBe("The set for API 1.1.0 is up to date.\n");
  writeFileSync(join(root, "packages/auth/README.md"), "edited");
  expect(await check()).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^stale: packages\/auth\/README.md\n.*--api-version 1\.1\.0/),
  });
});

test("a set with other packages asks for a new lockfile", async () => {
  const root = checkout();
  const warnings = async (wsdl) =>
    (await generate({ snapshot: await snapshotOf(wsdl), root, force: true })).warnings;
  expect([await warnings(AUTH), await warnings(AUTH)]).toEqual([[], []]);
  expect(await warnings(reconstructedWsdl("SystemManagement"))).toEqual([
    expect.stringContaining("pnpm-lock.yaml"),
  ]);
});
