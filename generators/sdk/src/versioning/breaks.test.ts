import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeSet, openSnapshot, snapshotFromFiles } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { reconstructedWsdl } from "../../../../tools/testing/reconstruction/files.js";
import { generate } from "../generate/generate.js";
import { breaksWithinLine } from "./breaks.js";
import { surfaceChanges, surfaceOf } from "./surface.js";

const overlayWith = (services, more = {}) =>
  join(folderWith({ "o.json": JSON.stringify({ formatVersion: 1, services, ...more }) }), "o.json");
const node = (rules, more = {}) => overlayWith({ NodeManagementService: rules }, more);
const power = (parameters) => node({ operations: { setNodePower: { parameters } } });
const snapshot = await openSnapshot("1.2.0");
const surfaceWith = async (overlayFile) => surfaceOf((await describeSet(snapshot, { overlayFile })).services);
const listed = (changes = []) => changes.map(({ id, path }) => `${id} ${path}`);

test.each([
  [() => power({ String_2: { name: "target" } }), ["parameter-renamed setNodePower.nodeName"]],
  [() => power({ String_6: { required: true } }), ["input-now-required setNodePower.reasonForAccess"]],
  [() => power({ Integer_5: { max: 9 } }), ["input-narrowed setNodePower.sequenceInterval"]],
  [
    () => node({}, { valueSets: { PowerOperation: ["power on"] } }),
    ["input-narrowed setNodePower.powerOperation"],
  ],
  [
    () => node({ types: { NodeData: { fields: { name: { name: "title" } } } } }),
    ["field-renamed NodeData.name"],
  ],
  [
    () => node({ operations: { renameNode: { result: { mayBeAbsent: true } } } }),
    ["result-now-optional renameNode.reply.result"],
  ],
  [
    () =>
      node(
        { operations: { setNodePower: { parameters: { String_4: { values: "Kinds" } } } } },
        { valueSets: { Kinds: ["power on", "power off", "power cycle", "graceful shutdown", "suspend"] } },
      ),
    ["type-withdrawn PowerOperation"],
  ],
  [() => node({ unsupported: ["renameNode"] }), ["operation-withdrawn renameNode"]],
  [() => power({ String_2: { doc: "Other words.", required: false }, Integer_5: { min: -1 } }), []],
])("overlay %# breaks what is listed", async (overlay, expected) => {
  expect(listed(surfaceChanges(await surfaceWith(), await surfaceWith(overlay())))).toEqual(expected);
});

test.each([
  [
    () => power({ String_2: { name: "target" } }),
    { operation: "setNodePower", field: "String_2", direction: "request" },
  ],
  [
    () => node({ operations: { renameNode: { result: { mayBeAbsent: true } } } }),
    { operation: "renameNode", field: "result", direction: "reply" },
  ],
  [
    () => node({ types: { NodeData: { fields: { name: { name: "title" } } } } }),
    { type: "NodeData", field: "name" },
  ],
  [() => node({ unsupported: ["renameNode"] }), { operation: "renameNode" }],
])("the subject of overlay %#'s change has the names on the wire", async (overlay, subject) => {
  const changes = surfaceChanges(await surfaceWith(), await surfaceWith(overlay()));
  expect(changes.map((change) => change.subject)).toEqual([subject]);
});

test("a record from an older generator still shows a renamed parameter", async () => {
  const { parameters } = await surfaceWith();
  expect(
    listed(surfaceChanges({ parameters }, await surfaceWith(power({ String_2: { name: "target" } })))),
  ).toEqual(["parameter-renamed setNodePower.nodeName"]);
});

const AUTH = reconstructedWsdl("AuthenticationAndAuthorization");
const captured = (wsdl, version = "1.2.0") => snapshotFromFiles(folderWith({ "a.wsdl": wsdl }), version);
const checkout = () => folderWith({ "generators/sdk/package.json": '{"name":"@ccsg/generator"}' });

test.each([
  ["captured", "1.2.1", { since: "1.2.0", breaking: ["operation-removed signOff"], corrections: [] }],
  ["reconstructed", "1.2.0", { since: "1.2.0", breaking: [], corrections: ["operation-removed signOff"] }],
  ["captured", "1.3.0", { breaking: [], corrections: [] }],
])("after a %s 1.2.0, a capture of %s that lacks an operation", async (origin, version, expected) => {
  const root = checkout();
  await generate({ snapshot: { ...(await captured(AUTH)), origin }, root });
  expect(await breaksWithinLine(root)).toBeUndefined();
  await generate({ snapshot: await captured(AUTH.replaceAll("signOff", "signOut"), version), root });
  const { since, breaking, corrections } = (await breaksWithinLine(root)) ?? {};
  expect({ since, breaking: listed(breaking), corrections: listed(corrections) }).toEqual(expected);
});

test("an overlay's renaming is no correction, although it comes with the first capture", async () => {
  const root = checkout();
  await generate({ snapshot: { ...(await captured(AUTH)), origin: "reconstructed" }, root });
  const operations = {
    signOn: { parameters: { String_1: { name: "login" } } },
    signOff: { parameters: { String_1: { name: "sessionID" }, String_2: { name: "username" } } },
  };
  cpSync(
    overlayWith({ AuthenticationAndAuthorizationService: { operations } }),
    join(root, "wsdl/overlay.local.json"),
  );
  await generate({ snapshot: await captured(AUTH), root });
  const { breaking, corrections } = await breaksWithinLine(root);
  expect([listed(breaking), corrections.length]).toEqual([["parameter-renamed signOn.username"], 2]);
});

test("gen completes a ledger that has only the parameters' names", async () => {
  const [root, snapshot] = [checkout(), await captured(AUTH)];
  const ledger = join(root, ".changeset/sets.json");
  await generate({ snapshot, root });
  const whole = JSON.parse(readFileSync(ledger, "utf8"));
  writeFileSync(
    ledger,
    JSON.stringify(whole, (key, value) => (/^(members|accepts)$/.test(key) ? undefined : value)),
  );
  await generate({ snapshot, root });
  expect(JSON.parse(readFileSync(ledger, "utf8"))).toEqual(whole);
});
