import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundledVersions, capturedVersions } from "@ccsg/snapshots";
import { compareServices, formatChanges, RULES } from "@ccsg/wsdl-model";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { INVENTED, writeInvented } from "./fixtures.js";
import { type GeneratedSet, generateSet, type Outcomes, observe, predict } from "./run.js";

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const versions = [...bundledVersions(), ...Object.keys(INVENTED)];
// A capture also differs from a reconstruction wherever we guessed, so captures are paired only with
// captures.
const captures = capturedVersions(pathTo("../..")).map((version) => `captured ${version}`);
const families = [versions, captures];
const sets = new Map<string, GeneratedSet>();
const observed = new Map<string, Outcomes[]>();
let root: string;

const setOf = (version: string) => (sets.get(version) as GeneratedSet).set;
const cell = (client: string, server: string) =>
  observed.get(server)?.[(captures.includes(client) ? captures : versions).indexOf(client)] as Outcomes;
const changes = (from: string, to: string) =>
  compareServices(setOf(from).wireServices, setOf(to).wireServices);
const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map(row).join("");

beforeAll(async () => {
  // In this folder, the generated code can resolve @ccsg/runtime.
  const cache = pathTo("../node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  root = mkdtempSync(join(cache, "matrix-"));
  for (const version of versions) {
    const source = version in INVENTED ? await writeInvented(version, join(root, "invented")) : version;
    sets.set(version, await generateSet(source, join(root, version)));
  }
  for (const name of captures)
    sets.set(
      name,
      await generateSet(
        pathTo(`../../wsdl/${name.replace("captured ", "")}`),
        join(root, name.replace(" ", "-")),
      ),
    );
  for (const family of families) {
    const members = family.map((name) => sets.get(name) as GeneratedSet);
    for (const name of family) observed.set(name, await observe(members, sets.get(name) as GeneratedSet));
  }
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

describe("matrix", () => {
  it.each(families.flatMap((all) => all.flatMap((client) => all.map((server) => [client, server] as const))))(
    "set %s against API %s does as the rules predict",
    (client, server) => expect(cell(client, server)).toMatchObject(predict(setOf(client), setOf(server))),
  );

  it.each(families.flat())("set %s works whole against its own API", (version) => {
    expect(new Set(Object.values(cell(version, version)))).toEqual(new Set(["ok"]));
  });

  it("loses data against the invented minor version, and fails against the major", () => {
    expect(new Set(Object.values(cell("1.2.0", "1.99.0")))).toEqual(new Set(["ok", "loses data"]));
    expect(cell("1.2.0", "99.0.0")).toMatchObject({
      "node.renameNode": "fails",
      "node.getNodePower": "fails",
      "node.getNodeStatus": "ok",
    });
  });
});

describe("comparison", () => {
  const summary = (from: string, to: string): string[] =>
    changes(from, to)
      .map(({ id, path }) => `${id} ${path}`)
      .sort();

  it("finds only model and portCount in 1.2.0", () => {
    expect(summary("1.1.0", "1.2.0")).toEqual([
      expect.stringMatching(/^reply-field-added \w+\.model$/),
      expect.stringMatching(/^reply-field-added \w+\.portCount$/),
    ]);
  });

  it("finds only the device service and getNodeStatus with its type in 1.1.0", () => {
    expect(summary("1.0.0", "1.1.0")).toEqual([
      "operation-added getNodeStatus",
      "service-added DeviceManagementService",
      expect.stringMatching(/^type-added \w*Status\w*$/),
    ]);
  });

  it("reports a changed type once, with the operations that reach it", () => {
    const found = changes("1.2.0", "1.99.0");
    expect(found).toMatchObject([{ id: "reply-field-added", path: "NodeData.rack", impact: "none" }]);
    expect(found[0]?.operations.length).toBeGreaterThan(1);
  });

  it.each([
    ["1.2.0", "1.2.1", "rebuild not needed", undefined],
    ["1.99.0", "1.3.0", "rebuild optional", undefined],
    ["1.99.0", "1.2.1", "rebuild optional", "minor"],
    ["99.0.0", "1.3.0", "rebuild needed", "major"],
    ["99.0.0", "2.0.0", "rebuild needed", undefined],
  ])("judges the changes of %s, released as %s: %s", (version, to, verdict, needed) => {
    const report = JSON.parse(
      formatChanges(changes("1.2.0", version), { format: "json", from: "1.2.0", to }),
    );
    expect(report.verdict).toBe(verdict);
    expect(report.note?.match(/new (\w+) version/)[1]).toBe(needed);
  });
});

describe("docs/compatibility.md", () => {
  // The formatter pads table cells.
  const page = readFileSync(pathTo("../../docs/compatibility.md"), "utf8")
    .replace(/ +/g, " ")
    .replace(/-{3,}/g, "---");

  it("lists every rule", () => {
    const rows = Object.entries(RULES).map(([id, rule]) => [`\`${id}\``, ...rule]);
    expect(page).toContain(`\n\n${table(["Rule", "Level", "Impact"], rows)}\n`);
  });

  it("shows the matrix as it ran", () => {
    const tally = (outcomes: Outcomes): string =>
      ["ok", "loses data", "fails"]
        .map((kind) => [kind, Object.values(outcomes).filter((each) => each === kind).length] as const)
        .flatMap(([kind, count]) => (count > 0 ? `${kind}: ${count}` : []))
        .join(", ");
    const rows = versions.map((client) => [client, ...versions.map((server) => tally(cell(client, server)))]);
    expect(page.slice(page.indexOf("| Set"))).toBe(
      table(["Set", ...versions.map((each) => `API ${each}`)], rows),
    );
  });
});
