// These tests use the reconstruction's packages, installed under another scope as a release would name them.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../../tools/testing/folders.js";
import { generateReconstruction } from "../../../../../tools/testing/reconstruction/packages.js";
import { services } from "../../../../../tools/testing/reconstruction/set.js";
import { gen } from "../../../test/gen.js";
import { filesUnder } from "../../output/files.js";
import { usesInProject } from "./project.js";

const OPERATIONS = services.flatMap(({ name, operations }) =>
  operations.map((each) => `${name}.${each.name}`),
);
const packages = await generateReconstruction();
const installed = Object.fromEntries(
  [...readdirSync(packages), "../vendor/runtime"].flatMap((folder) =>
    ["package.json", ...filesUnder(join(packages, folder), "src")].map((file) => [
      `node_modules/@acme/dc-${basename(folder)}/${file}`,
      readFileSync(join(packages, folder, file), "utf8").replaceAll("@ccsg/", "@acme/dc-"),
    ]),
  ),
);
const compilerOptions = {
  customConditions: ["ccsg-source"],
  strict: true,
  module: "nodenext",
  lib: ["es2022"],
  types: [],
  allowJs: true,
};
const projectWith = (files) =>
  folderWith({
    ...installed,
    "package.json": '{"type":"module"}',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...files,
  });
const usesIn = (folder) => usesInProject(folder, { operations: OPERATIONS, shown: basename });

const HEAD = `import { type Client, connect, powerMany as many, readPower } from "@acme/dc-client";
import * as sdk from "@acme/dc-client";
import { createNodeClient, type NodeClient, nodeService } from "@acme/dc-node";
import { createTransport } from "@acme/dc-runtime";
import { audit } from "other";
declare const cc: Client; declare const nodes: NodeClient; declare const text: string;
`;
const POWER = "node.getNodePower node.setNodePower";

/** A line of code, and what it uses. `?` marks what is only possible. */
const CASES = [
  ['createNodeClient(createTransport({ host: "h" })).renameNode;', "node.renameNode"],
  ["cc.user.getAllUsers();", "user.getAllUsers"],
  ['cc?.services["category"].getCategory?.();', "category.getCategory"],
  ["const alias = cc.node; const { getNodePower: read } = alias;", "node.getNodePower"],
  ["const { user: { getUser }, tryPower } = cc;", `${POWER} user.getUser`],
  ["let later; ({ getNodesForUser: later } = nodes);", "node.getNodesForUser"],
  ['many(cc, [], "power on");', POWER],
  ["sdk.planUsers(cc, null!); sdk.isUserHeader(null!);", "user.getAllUsers"],
  ["export const tools = { readPower };", "node.getNodePower"],
  ['export { selectNodes as pick } from "@acme/dc-client";', "node.getNodeByName"],
  ['const { applianceTime } = await import("@acme/dc-client");', "system.getSystemInfo"],
  [
    "for await (const _ of cc.reportRecords());",
    "logging.deleteReport logging.getReportRecords logging.runReport",
  ],
  [
    "let one; one = await connect(null!); await one.close();",
    "auth.signOff auth.signOn system.getSystemInfo",
  ],
  ["cc.node.setNodePower(null!);", POWER],
  ['const OP = "getUser"; cc.call("user", text ? OP : "addUser");', "user.addUser user.getUser"],
  ['const { call } = cc; call("user", "deleteUser");', "user.deleteUser"],
  ['cc.call("user", text);', "?user.*"],
  ["cc.call(text, text);", "?*"],
  ['cc.call.apply(cc, ["user", "getUser"]);', "?*"],
  ["const loose: (a: string, b: string) => unknown = cc.call;", "?*"],
  ["cc.auth[text as keyof typeof cc.auth];", "?auth.signOff ?auth.signOn"],
  ["(cc.system as any).whatever();", "?system.getSystemInfo"],
  ["Object.values(cc.system);", "?system.getSystemInfo"],
  ["const box = { inner: [cc.system] }; JSON.stringify(box);", "?system.getSystemInfo"],
  ["let two; two = cc.system; function use() { two.getSystemInfo(); }", "?system.getSystemInfo"],
  [
    'declare const lost: any; lost.power(); lost.call("user", "getUser"); lost.connect();',
    "?node.getNodePower ?node.setNodePower user.getUser",
  ],
  [
    "interface Users { user: { getUser(input: never): unknown } } const job = (u: Users) => u; Promise.resolve(cc).then(job);",
    "user.getUser",
  ],
  [
    "const open = async () => cc; const start = (factory: () => Promise<Users>) => factory; start(open);",
    "user.getUser",
  ],
  ["[cc.system].map((each: any) => each[text]());", "?system.getSystemInfo"],
  [
    "abstract class Base { abstract get api(): Users; } class Sub extends Base { get api() { return cc; } }",
    "user.getUser",
  ],
  [
    "function retry<T, K extends keyof T>(o: T, k: K) { return o[k]; } retry(cc.system, text as never);",
    "?system.getSystemInfo",
  ],
  ["const cast = <T,>(o: T) => (o as any)[text](); cast(cc.system);", "?system.getSystemInfo"],
  [
    "declare function assert(value: unknown): asserts value; assert(cc); Object.keys(cc); cc.findNode.bind(cc); JSON.parse(text).power;",
    "node.getNodeByName",
  ],
  [
    "const same = <T,>(o: T) => o; same(cc); [cc].forEach((c) => c.close()); Promise.resolve(cc).then((c) => c).finally(() => {});",
    "",
  ],
  ["audit(cc);", "?*"],
  ['createTransport({ host: "h" }).call(nodeService, nodeService.operations[0], {});', "?node.*"],
  ["const own: { user: { getAllUsers(): unknown } } = cc;", "user.getAllUsers"],
  [
    'const on = <T extends { power(a: string, b: "power on"): unknown }>(c: T) => c.power("a", "power on"); on(cc);',
    POWER,
  ],
  [
    'const typed = (c: Pick<Client, "findNode"> | undefined) => c; typed(cc); [cc].push(cc); await Promise.all([Promise.resolve(cc)]);',
    "",
  ],
  [
    "class Own { constructor(private c: Client) {} async get(): Promise<Client> { return this.c; } } new Own(cc);",
    "",
  ],
  [
    'type T = NodeClient["renameNode"]; const like = { power() {}, renameNode() {} }; like.power(); like.renameNode();',
    "",
  ],
  [
    "const byName: Record<string, Client> = { cc }; byName[text].system.getSystemInfo(); cc.apiVersion;",
    "system.getSystemInfo",
  ],
];

test("each way to reach an operation is found at its line, and nothing else", () => {
  const uses = usesIn(
    projectWith({
      "main.ts": HEAD + CASES.map(([code]) => code).join("\n"),
      "node_modules/other/index.d.ts": 'export function audit(cc: import("@acme/dc-client").Client): void;',
    }),
  );
  const first = HEAD.split("\n").length;
  const on = (line) =>
    uses
      .filter(({ at }) => at === `main.ts:${line}`)
      .flatMap(({ operations, unresolved }) => operations.map((each) => (unresolved ? `?${each}` : each)));
  expect(CASES.map(([code], at) => [code, [...new Set(on(first + at))].sort().join(" ")])).toEqual(CASES);
  expect(uses.filter(({ at }) => Number(at.split(":")[1]) < first)).toEqual([]);
});

test("a project without a use, or without its packages, is an error", { tags: ["slow"] }, () => {
  const source = 'import { connect } from "@other/ccsg-client"; (await connect()).power();';
  expect(() => usesIn(projectWith({ "a.ts": 'import type { Client } from "@acme/dc-client";' }))).toThrow(
    "No use",
  );
  expect(() => usesIn(projectWith({ "a.ts": source }))).toThrow(
    /a\.ts:1, the types of "@other\/ccsg-client" cannot be found/,
  );
  expect(() => usesIn(projectWith({ "tsconfig.json": '{"extends":"./gone.json"}' }))).toThrow(
    /cannot be loaded.*gone\.json/,
  );
  expect(() => usesIn(projectWith({ "tsconfig.json": "{" }))).toThrow("cannot be read as JSON");
  expect(() => usesIn(join(folderWith(), "tsconfig.json"))).toThrow("does not exist");
});

test("two device fields do not fail a program that only switches power", { tags: ["slow"] }, async () => {
  const folder = projectWith({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "app" }], } // as Vite writes it',
    "app/tsconfig.json": JSON.stringify({ compilerOptions }),
    "app/power.js":
      'import { connect } from "@acme/dc-client";\nconst cc = await connect({});\nawait cc.power("a", "power on");',
    "more/tsconfig.json": JSON.stringify({ compilerOptions }),
    "more/any.ts":
      'import type { Client } from "@acme/dc-client";\nexport const f = (cc: Client, name: string) => cc.call("device", name);',
  });
  const compat = (...uses) =>
    gen(["compat", "1.2.0", "1.1.0", ...uses.flatMap((each) => ["--uses", each])], {}, folder);
  expect((await compat()).status).toBe(1);
  expect(await compat("tsconfig.json")).toMatchObject({
    status: 0,
    out: expect.stringMatching(/not needed.\n2 other changes reach no operation that is used \(2 breaking\)/),
  });
  expect(await compat("tsconfig.json", "more")).toMatchObject({
    status: 1,
    out: expect.stringMatching(
      /DeviceData.model .*\n {4}used at more\/any.ts:2\n.*\nmore\/any.ts:2: call is given a variable, so this counts as using every operation of device/s,
    ),
  });
});
