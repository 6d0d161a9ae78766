import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { loadProfile, profileNames, savedCertificatePath } from "@ccsg/command-line";
import { readLedger } from "@ccsg/generator/release";
import { createAppliance } from "@ccsg/simulator";
import { describeSet, openRecording, openSnapshot } from "@ccsg/snapshots";
import { expect, onTestFinished, test, vi } from "vitest";
import { entriesOf, foldersIn } from "../packages.js";
import { typeErrors } from "../testing/checkers/tsc.js";
import { folderWith } from "../testing/folders.js";
import { blocksOf } from "../testing/manual.js";
import { generateReconstruction } from "../testing/reconstruction/packages.js";
import { surfaceOf } from "./surface.js";

const stored = (name) => join(import.meta.dirname, "stored", name);
const released = JSON.parse(readFileSync(join(import.meta.dirname, "released.json"), "utf8"));
const reconstruction = await generateReconstruction();
// A later folder replaces an earlier one of the same package.
const folders = ["generators", "packages", reconstruction].flatMap(foldersIn);

test("every released export, command, flag, variable and route is still there", async () => {
  const now = await surfaceOf(folders);
  const gone = Object.entries(released).flatMap(([kind, places]) =>
    Object.entries(places).flatMap(([place, names]) =>
      now[kind][place]
        ? names.filter((name) => !now[kind][place].includes(name)).map((name) => `${place}: ${name}`)
        : place,
    ),
  );
  expect(released.commands["ccsg power"]).toContain("--yes");
  expect(released.routes["POST /v1/power"]).toContain("body nodeName");
  expect(gone).toEqual([]);
});

test("the examples of every release compile against today's source", { tags: ["slow"] }, () => {
  const frozen = join(import.meta.dirname, "examples");
  const examples = readdirSync(frozen).flatMap((release) =>
    blocksOf(join(frozen, release)).map(({ flags, text }) => ({ name: `${release}/${flags.save}`, text })),
  );
  const sources = folders.flatMap(entriesOf).map(({ name, source }) => [name, source]);
  expect(examples.length).toBeGreaterThan(50);
  expect(typeErrors(examples, sources)).toBe("");
});

test("a format 1 snapshot and overlay open whole", async () => {
  const snapshot = await openSnapshot(stored("snapshot-1"));
  expect(snapshot).toMatchObject({ apiVersion: "1.3.0", origin: "captured", altered: [], warnings: [] });
  const { services, warnings } = await describeSet(snapshot, { overlayFile: stored("overlay-1.json") });
  expect(warnings).toEqual([]);
  expect(services).toMatchObject([
    { name: "about", doc: "Mine.", operations: [{ name: "getSystemInfo", effect: "write" }] },
  ]);
  const [{ request, reply }] = services[0].operations;
  expect(request.fields()).toMatchObject([
    {
      name: "ticket",
      wireName: "String_1",
      required: true,
      secret: true,
      accepts: { facets: { enumeration: ["a", "b"] } },
    },
  ]);
  const [result] = reply.fields();
  expect(result.mayBeAbsent).toBe(true);
  expect(result.type.fields().find(({ name }) => name === "serial").example).toBe("S-{n}");
});

test("a format 1 record of the sets opens whole", () => {
  const root = folderWith();
  cpSync(stored("sets-1.json"), join(root, ".changeset/sets.json"));
  const { current, versioned } = JSON.parse(readFileSync(stored("sets-1.json"), "utf8"));
  expect(readLedger(root)).toMatchObject({ current, versioned });
});

test("a format 1 recording opens whole, and its twin has the inventory", async () => {
  const recording = await openRecording(stored("recording-1"));
  expect(recording).toMatchObject(JSON.parse(readFileSync(stored("recording-1/recording.json"), "utf8")));
  const { inventory, snapshot } = await createAppliance({ recording: stored("recording-1") });
  expect(snapshot.apiVersion).toBe("1.2.0");
  expect(inventory.nodes).toMatchObject([{ name: "node-anon-1", interfacesData: { length: 3 } }]);
});

test("format 1 profiles open whole", () => {
  vi.stubEnv(
    "XDG_CONFIG_HOME",
    folderWith({ "ccsg/profiles.json": readFileSync(stored("profiles-1.json")) }),
  );
  onTestFinished(() => vi.unstubAllEnvs());
  const { profiles } = JSON.parse(readFileSync(stored("profiles-1.json"), "utf8"));
  expect(Object.fromEntries(profileNames().map((name) => [name, loadProfile(name)]))).toEqual(profiles);
});

test("a trusted certificate is looked for under the name that it was saved with", () => {
  expect(basename(savedCertificatePath("CCSG.example", 9443))).toBe("ccsg.example_9443.pem");
});

test("the CLI and the simulator install without the generator's libraries", () => {
  const manifests = ["generators", "packages"]
    .flatMap(foldersIn)
    .map((folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
  const needed = new Set(["@ccsg/cli", "@ccsg/simulator"]);
  for (const name of needed)
    for (const each of Object.keys(manifests.find((manifest) => manifest.name === name)?.dependencies ?? {}))
      needed.add(each);
  expect(needed).toContain("saxes");
  expect(
    ["@ccsg/generator", "ts-morph", "handlebars", "wsdl-tsclient"].filter((name) => needed.has(name)),
  ).toEqual([]);
});
