import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTransport } from "@ccsg/runtime";
import { allowedValues, isOptional, shapeOf, validate } from "@ccsg/runtime/toolkit";
import { describe, expect, test } from "vitest";
import {
  append,
  copyOperation,
  DIFFERENT,
  insertBefore,
  rename,
  writeFirmware,
} from "../../../../tools/testing/appliance/firmware.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { describeSet, openSnapshot, overlayStub, storedForm } from "../index.js";

const NODE = "NodeManagement";
const GUIDE = [
  "sessionID",
  "nodeName",
  "powerInterfaceID",
  "powerOperation",
  "sequenceInterval",
  "reasonForAccess",
];
const MIDWAY = insertBefore(NODE, "setNodePower", "String_4", "boolean_9", "boolean");

const capture = (edits, version = "1.2.0") => openSnapshot(writeFirmware(folderWith(), version, edits));
const rootWith = (overlay) =>
  folderWith({
    "wsdl/overlay.local.json":
      typeof overlay === "string" ? overlay : JSON.stringify({ formatVersion: 1, ...overlay }),
  });
const naming = (parameters) =>
  rootWith({ services: { NodeManagementService: { operations: { setNodePower: { parameters } } } } });
const operationIn = ({ services }, name) =>
  services.flatMap(({ operations }) => operations).find((each) => each.name === name);
const parametersOf = (set, name) => shapeOf(operationIn(set, name).request).fields;
const names = (set, name = "setNodePower") => parametersOf(set, name).map((field) => field.name);
const resultFields = (set, name) => shapeOf(operationIn(set, name).reply.fields()[0].type).byName;

describe("names by position", () => {
  test("hold before an added parameter, which may be left out", async () => {
    const set = await describeSet(
      await capture([...DIFFERENT, append(NODE, "getNodePower", "int_3", "int")]),
    );
    expect(names(set)).toEqual([...GUIDE, "String_7"]);
    expect(operationIn(set, "getNodePower").effect).toBe("read");
    expect(isOptional(parametersOf(set, "getNodePower")[2], "input")).toBe(true);
    expect(isOptional(parametersOf({ services: set.wireServices }, "getNodePower")[2], "input")).toBe(false);
  });

  test("hold where the last parameter is missing", async () => {
    const set = await describeSet(await capture([rename(NODE, '<element name="String_6"[^>]*>', "")]));
    expect(names(set)).toEqual(GUIDE.slice(0, 5));
  });

  test("are in doubt where a type disagrees midway", async () => {
    expect(names(await describeSet(await capture([MIDWAY])))).toEqual([
      "String_1",
      "String_2",
      "arrayOfString_3",
      "boolean_9",
      "String_4",
      "Integer_5",
      "String_6",
    ]);
  });

  test("hold in another major version only where all of them match", async () => {
    const set = await describeSet(await capture([append(NODE, "getNodePower", "String_3")], "2.0.0"));
    expect(names(set)).toEqual(GUIDE);
    expect(names(set, "getNodePower")).toEqual(["String_1", "String_2", "String_3"]);
    expect(operationIn(set, "getNodePower").effect).toBe("write");
  });
});

test("a field in another letter case takes the overlay's spelling, unless that is taken", async () => {
  const set = await describeSet(await capture([...DIFFERENT, append(NODE, "NodeData", "Name")]));
  expect(resultFields(set, "getSystemInfo").get("WSAPIVersion")).toMatchObject({
    wireName: "wsAPIVersion",
    example: "1.2.0",
  });
  expect([...resultFields(set, "getNodeByName").keys()]).toEqual(expect.arrayContaining(["name", "Name"]));
});

test("deleteDevice is accepted without the result that its WSDL has", async () => {
  const set = await describeSet(await openSnapshot("1.2.0"));
  const operation = operationIn(set, "deleteDevice");
  const reply = `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body><d:deleteDeviceResponse xmlns:d="${operation.reply.element.namespace}"/></e:Body></e:Envelope>`;
  const transport = createTransport({ host: "127.0.0.1", fetch: async () => new Response(reply) });
  await expect(
    transport.call(set.services[2], operation, { sessionID: "s", name: "kx", force: false }),
  ).resolves.toBeUndefined();
});

test("text that nobody has named is masked in the XML and in errors", async () => {
  const set = await describeSet(await capture([copyOperation(NODE, "renameNode", "changePassword")]));
  const fault =
    '<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body><e:Fault><faultcode>e:Server</faultcode><faultstring>Too short: new-hunter</faultstring></e:Fault></e:Body></e:Envelope>';
  const seen = [];
  const transport = createTransport({
    host: "127.0.0.1",
    onXml: ({ xml }) => seen.push(xml),
    fetch: async () => new Response(fault, { status: 500 }),
  });
  const error = await transport
    .call(set.services[4], operationIn(set, "changePassword"), {
      String_1: "s-1",
      String_2: "old-hunter",
      String_3: "new-hunter",
    })
    .catch((each) => each);
  expect(error.message).toContain("Too short: ***");
  expect(seen[0]).toContain("<String_2>***</String_2>");
  expect(seen.join()).not.toContain("hunter");
});

describe("the owner's overlay", () => {
  test("names one parameter, and leaves the others", async () => {
    const set = await describeSet(await capture(DIFFERENT), {
      root: naming({ String_7: { name: "ticket" } }),
    });
    expect(names(set)).toEqual([...GUIDE, "ticket"]);
    expect(parametersOf(set, "setNodePower").map(({ secret }) => secret === true)).toEqual([
      true,
      ...Array(6).fill(false),
    ]);
    expect(set.unnamed.map(({ label }) => label)).toEqual(["logging.runReport", "node.labelNode"]);
  });

  test("can be the printed stub, which brings the guide's rules back", async () => {
    const snapshot = await capture([...DIFFERENT, MIDWAY]);
    const set = await describeSet(snapshot, {
      root: rootWith(overlayStub((await describeSet(snapshot)).unnamed)),
    });
    expect(names(set)).toEqual([...GUIDE.slice(0, 3), "boolean_9", ...GUIDE.slice(3), "String_7"]);
    expect(set.unnamed).toEqual([]);
    const input = { sessionID: "s", nodeName: "a", powerInterfaceID: ["1"], powerOperation: "explode" };
    expect(validate(operationIn(set, "setNodePower").request, input, "input")).toMatchObject([
      { path: ["powerOperation"] },
    ]);
    expect(parametersOf(set, "labelNode").every(({ secret }) => secret)).toBe(true);
  });

  test("adds to a value set, which --overlay replaces", async () => {
    const root = rootWith({ valueSets: { PowerOperation: ["reboot"] } });
    const snapshot = await openSnapshot("1.2.0");
    const values = async (options) =>
      allowedValues(parametersOf(await describeSet(snapshot, options), "setNodePower")[3]);
    expect(await values({ root })).toEqual([...(await values({})), "reboot"]);
    expect(await values({ overlayFile: join(root, "wsdl/overlay.local.json") })).toEqual(["reboot"]);
  });

  test("gives a field the guide's name", async () => {
    const root = rootWith({
      services: {
        NodeManagementService: { types: { NodeData: { fields: { members: { name: "interfacesData" } } } } },
      },
    });
    const set = await describeSet(await capture([rename(NODE, "interfacesData", "members")]), { root });
    expect(resultFields(set, "getNodeByName").get("interfacesData").wireName).toBe("members");
  });

  test("is refused for a name that is taken, and warned of for a parameter that is not there", async () => {
    const snapshot = await capture(DIFFERENT);
    await expect(describeSet(snapshot, { root: naming({ String_7: { name: "nodeName" } }) })).rejects.toThrow(
      /nodeName to both String_2 and String_7/,
    );
    expect(
      (await describeSet(snapshot, { root: naming({ String_8: { name: "x" } }) })).warnings,
    ).toContainEqual(expect.stringContaining("setNodePower.String_8 is not in the WSDL"));
  });
});

describe("since", () => {
  const marks = (set) => [
    operationIn(set, "labelNode").since,
    resultFields(set, "getNodeByName").get("rack").since,
    operationIn(set, "getNodeStatus").since,
    resultFields(set, "getDevice").get("model").since,
  ];

  function storing({ apiVersion, ...snapshot }) {
    const root = folderWith();
    mkdirSync(join(root, "wsdl", apiVersion), { recursive: true });
    for (const [name, text] of storedForm({ apiVersion, ...snapshot }))
      writeFileSync(join(root, "wsdl", apiVersion, name), text);
    return { root };
  }

  test("comes from the guide's change log, and not from what a reconstruction lacks", async () => {
    expect(marks(await describeSet(await capture(DIFFERENT, "1.4.0")))).toEqual([
      undefined,
      undefined,
      "1.1.0",
      "1.2.0",
    ]);
  });

  test("comes from an earlier capture", async () => {
    const options = storing(await capture([], "1.3.0"));
    expect(marks(await describeSet(await capture(DIFFERENT, "1.4.0"), options))).toEqual([
      "1.4.0",
      "1.4.0",
      "1.1.0",
      "1.2.0",
    ]);
  });

  test("is dropped where a capture shows that the thing is older", async () => {
    const early = await capture(DIFFERENT, "1.0.0");
    expect(marks(await describeSet(early))).toEqual(Array(4).fill(undefined));
    expect(marks(await describeSet(await capture(DIFFERENT), storing(early)))).toEqual(
      Array(4).fill(undefined),
    );
  });
});
