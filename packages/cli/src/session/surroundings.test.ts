// Checks that the command works in the different surroundings that ordinary machines give it.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { savedCertificatePath } from "@ccsg/command-line";
import { snapshotFromFiles, storedForm } from "@ccsg/snapshots";
import { expect, onTestFinished, test } from "vitest";
import { withholdWsdl } from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { reconstructedWsdl } from "../../../../tools/testing/reconstruction/files.js";
import { toPkcs12 } from "../../../simulator/src/certificates.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { ccsg, ccsgWith, file, folder, sim } = await ccsgOnSimulator();
const listed = { status: 0, out: expect.stringContaining("node-1"), err: "" };

test("a relative XDG path is ignored", async () => {
  const [cwd, HOME] = [folderWith(), folderWith()];
  const elsewhere = ccsgWith({ cwd, env: { HOME, XDG_CONFIG_HOME: "config", XDG_CACHE_HOME: "./cache" } });
  await elsewhere("nodes");
  await elsewhere("profile", "save", "a", "--host", "b");
  expect([readdirSync(cwd), readdirSync(HOME)]).toEqual([[], [".cache", ".config"]]);
});

const saved = file("a.wsdl", reconstructedWsdl("SystemManagement").replaceAll("SystemManagement", "Weather"));
const weather = [...storedForm(await snapshotFromFiles(saved, "3.0.0"))].map(([name, text]) => [
  `wsdl/3.0.0/${name}`,
  text,
]);

test.each([
  ["a file named wsdl", { wsdl: "text" }],
  [
    "another project's manifests",
    { "wsdl/1.0.0/manifest.json": "[]", "wsdl/2.0.0/manifest.json": '{"name":"x"}' },
  ],
  [
    "manifests that only look like ours",
    { "wsdl/1.1.0/manifest.json": '{"apiVersion":"v1"}', "wsdl/9.0.0/manifest.json": '{"formatVersion":7}' },
  ],
  ["a snapshot of another API", Object.fromEntries(weather)],
])("%s in the working directory is no failure, with the appliance's WSDL or without", async (_, files) => {
  const cwd = folderWith(files);
  expect(await ccsgWith({ cwd })("nodes")).toEqual(listed);
  const { snapshot } = sim.appliance;
  onTestFinished(() => void Object.assign(sim.appliance, { snapshot }));
  withholdWsdl(sim);
  expect((await ccsgWith({ cwd, env: { XDG_CACHE_HOME: folderWith() } })("nodes")).out).toContain("node-1");
});

test.each([
  [
    "a wrong passphrase",
    {
      CCSG_PFX: file("a.p12", toPkcs12(sim.tls, "right")),
      CCSG_PFX_PASSPHRASE: "wrong",
      CCSG_CERT: "",
      CCSG_KEY: "",
    },
    "passphrase",
  ],
  ["no trust", { CCSG_SERVER_CERT: "" }, "ccsg trust"],
  ["another certificate", { CCSG_SERVER_CERT: join(folder, "cert") }, "not the pinned one"],
])("%s is told before the password is asked for", async (_, settings, text) => {
  await ccsg("nodes");
  const env = { ...settings, CCSG_PASSWORD: "" };
  const stdin = Object.assign(new PassThrough().end("simulated\n"), { isTTY: true });
  const refusal = { status: 2, err: expect.stringMatching(`^error: .*${text}`) };
  expect(await ccsgWith({ env, stdin })("nodes")).toMatchObject(refusal);
  expect(await ccsgWith({ env })("nodes", "--password-command", "touch asked; echo x")).toMatchObject(
    refusal,
  );
  expect(existsSync(join(folder, "asked"))).toBe(false);
});

test("an empty pin is called that, and trust replaces it without --force", async () => {
  const env = { CCSG_SERVER_CERT: "", XDG_CONFIG_HOME: folderWith({ "ccsg/other": "" }) };
  const pin = savedCertificatePath(sim.host, sim.port, { env });
  writeFileSync(pin, "");
  expect((await ccsgWith({ env })("nodes")).err).toMatch(/is empty\. Run `ccsg trust`/);
  expect((await ccsgWith({ env })("trust", "--yes")).status).toBe(0);
  expect(readFileSync(pin, "utf8")).toContain("BEGIN CERTIFICATE");
});

test.each([["power", "status", "*"], ["report", "--since", "1d"], ["users"]])(
  "the table of %s fits the terminal",
  async (...args) => {
    const stdout = Object.assign(new PassThrough(), { isTTY: true, columns: 36 });
    const chunks = [];
    await ccsgWith({ stdout: stdout.on("data", (chunk) => chunks.push(chunk)) })(...args);
    const letters = (text) => [...text.replace(/\s/g, "")].sort().join("");
    const text = chunks.join("");
    expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(36);
    // The log has grown by the time of a second run.
    if (args[0] !== "report") expect(letters(text)).toBe(letters((await ccsg(...args)).out));
  },
);
