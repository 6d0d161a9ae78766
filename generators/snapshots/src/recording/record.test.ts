import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeSet, openRecording } from "@ccsg/snapshots";
import { expect, onTestFinished, test, vi } from "vitest";
import { randomFrom } from "../../../../packages/client/test/simulated.js";
import { PASSWORD, serverFault, site } from "../../../../tools/testing/appliance/recorded.js";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
const contentsOf = (folder) =>
  filesIn(folder)
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
const replyIn = (folder, operation) => filesIn(folder).find((file) => file.endsWith(`-${operation}.xml`));
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

async function resultsIn(folder) {
  const recording = await openRecording(folder);
  const { services } = await describeSet(recording.snapshot);
  return (operation) => recording.resultOf(operation, services);
}

const MARKS = ["qzmark", "QZMARK7", "10.77.66.55", "5550177665", "Qzmärk"];

/** Puts a marker into every text and attribute, and into all that can be added to XML. */
function planted(xml, random, breaks) {
  const mark = () => random.pick(...MARKS);
  const into = (text) =>
    random.pick(
      mark(),
      `${text} ${mark()}`,
      `${mark()}-${text}`,
      text + mark(),
      `${text}<![CDATA[${mark()}]]>`,
      `${text}<!--${mark()}-->`,
      `${text}<?pi ${mark()}?>`,
    );
  const extra = () =>
    random.pick(
      `<extra note="${mark()}">${mark()}</extra>`,
      `<x:extra xmlns:x="http://${mark()}/" x:a='${mark()}'><type>${mark()}</type>${mark()}<code>177665</code><firmware>10.77.66.55</firmware></x:extra>`,
      `<extra xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="${mark()}" i:nil="${mark()}" i:schemaLocation="${mark()}"/>`,
    );
  const isTyped = (text) => /^(true|false|\d{1,3}|\d{4}-.*Z)$/.test(text);
  const marked = xml
    .replace(/<(\w+) xsi:nil="true"\/>/g, (whole, name) =>
      breaks || !/Port|Count|beat|allow|Period|Stamp|Number/.test(name) ? `<${name}>nil</${name}>` : whole,
    )
    .replace(/>([^<]+)</g, (whole, text) => (isTyped(text) && !breaks ? whole : `>${into(text)}<`))
    .replace(/(?<=<\/\w+>)<\/result>/g, () => `${extra()}</result>`)
    .replace(/<name>/g, () => `<name id="${mark()}">`)
    .replace("?>", () => `?><!--${mark()}-->`);
  if (!breaks) return marked;
  return random.pick(
    marked,
    marked.slice(0, marked.length * random()),
    marked.replace(/<\/(name|status|methodName)>/, (end) => `${random.pick("<qzmark>", "<qzmark/>")}${end}`),
    serverFault("from <qzmark> on"),
    marked.replace("</", `<${mark()} ${mark()}</`),
    serverFault(
      `${mark()}</faultstring><detail><E><code>${mark()}</code><at>${mark()}</at></E></detail><faultstring>`,
    ),
    serverFault(mark()).body.replace("S:Server", mark()),
    { status: 502, body: `<!DOCTYPE html><title>${mark()}</title>` },
    { status: 500, body: `<html lang="${mark()}"><p>${mark()}</p></html>` },
  );
}

const SEEDS = Array.from({ length: Number(process.env.RECORD_SEEDS ?? 4) }, (_, at) => at + 1);

test.each(SEEDS)("no marker from any text of any reply is in the folder (seed %i)", async (seed) => {
  const random = randomFrom(seed);
  const { record, rewrites, appliance } = await site({ nodes: 3 });
  // Times are kept, and one such as 08:00:10.771 would look like the marked address.
  vi.setSystemTime("2026-01-05T08:00:00.000Z");
  onTestFinished(() => void vi.useRealTimers());
  // Later reads need the first results, and the check of the session needs getSystemInfo.
  const isSource = (name) => /^(getSystemInfo|getNodeByName|runReport)$/.test(name);
  rewrites["*"] = (xml, name) => planted(xml, random, seed % 2 === 0 && !isSource(name));
  appliance.inject({ operation: "getUser", fault: "No such user." });
  const marks = /qzm|10\.77|177665/gi;
  const folder = await record({ apiVersion: "1.2.0" });
  expect(contentsOf(folder).match(marks)).toBeNull();
  expect((await openRecording(folder)).survey.filter(({ reply }) => reply).length).toBeGreaterThan(14);
  if (seed === 1)
    expect(
      contentsOf(await record({ apiVersion: "1.2.0", keepNames: true })).match(marks).length,
    ).toBeGreaterThan(200);
});

test("names get one pseudonym each, and the appliance's own words, numbers and versions stay", async () => {
  const { record, appliance } = await site({ nodes: 2 });
  appliance.inventory.devices[0] = {
    name: "device-1",
    type: "Dominion KX III",
    model: "DKX3-232",
    firmware: "3.4.0",
    portCount: 32,
  };
  appliance.inventory.nodes[1].interfacesData[1].type = "Power Control - Zanzibar";
  appliance.inventory.categories.push({
    name: "Floor",
    node: true,
    device: false,
    type: "Integer",
    elements: ["4"],
  });
  appliance.inject({ operation: "getUser", fault: "admin is not yours." });
  const folder = await record();
  const resultOf = await resultsIn(folder);
  const [[node, other], [device], [rack, floor], [user]] = await Promise.all(
    ["getNodeByName", "getDevice", "getCategory", "getAllUsers"].map(resultOf),
  );
  expect(contentsOf(folder)).not.toMatch(/node-1|device-1|admin|Rack|Zanzibar|127\.0\.0\.1|192\.0/);
  expect(device).toMatchObject({
    name: "device-anon-1",
    type: "Dominion KX III",
    model: "DKX3-232",
    firmware: "3.4.0",
    portCount: 32,
  });
  expect(node).toMatchObject({
    name: "node-anon-1",
    associations: [{ category: rack.name, element: rack.elements[0] }],
  });
  expect(node.interfacesData[1]).toMatchObject({
    deviceName: device.name,
    portNumber: 2,
    type: "Power Control - Managed Power Strip",
  });
  expect(other.interfacesData[1].type).toBe("Power Control - type-anon-1");
  expect(floor).toMatchObject({ type: "Integer", elements: [expect.stringMatching(/^9\d{8}$/)] });
  expect(user.groups).toEqual(["CC Super-User"]);
  expect((await resultOf("getNodePower")).powerInterfaceStatus[0].availabilityAndStatus).toEqual({
    interfaceID: node.interfacesData[1].id,
    availability: "Idle",
    status: "Up",
  });
  expect((await resultOf("runReport")).records[0]).toMatchObject({
    userName: user.name,
    messageType: "Authentication",
  });
  expect((await openRecording(folder)).survey.find(({ operation }) => operation === "getUser")).toMatchObject(
    {
      input: { userName: user.name },
      reason: expect.stringContaining("(UserManagementException, code SIM_INJECTED): "),
    },
  );
});

test("--keep-names stores a reply as it arrived, for its owner alone, and without secrets", async () => {
  const { record, rewrites, sessions } = await site({ nodes: 1 });
  let sent = "";
  rewrites.getNodeByName = (xml) => {
    sent = xml.replaceAll("><", ">\r\n  <").replace("node-1", "B&#252;ro 🔌 \x1b *** &lt;1&gt;");
    return sent;
  };
  rewrites.getAllUsers = (xml) =>
    xml.replace(
      '<password xsi:nil="true"/>',
      "<password>hunter2</password><apiToken><a>hunter3</a></apiToken><pwd>hunter4</pwd><p name='password'>hunter5</p><entry><key>password</key><value>hunter6</value></entry><note>sessionID=hunter7</note>",
    );
  rewrites.getDevice = (xml) => xml.replace("device-1", `was ${escaped(PASSWORD)}`);
  rewrites.getNodePower = () => serverFault(`${sessions[0].id} ${encodeURIComponent(PASSWORD)}`);
  const warnings = [];
  const folder = await record({ keepNames: true, onWarning: (message) => warnings.push(message) });
  expect(readFileSync(replyIn(folder, "getNodeByName"), "utf8")).toBe(sent);
  expect(contentsOf(folder)).not.toMatch(new RegExp(`hunter|c0rrect|horse|${sessions[0].id}`));
  expect(warnings).toEqual([expect.stringContaining("held the password")]);
  expect([folder, ...filesIn(folder)].filter((path) => statSync(path).mode & 0o077)).toEqual([]);
});

test("a damaged recording, or a later one, is refused with the cause", async () => {
  const folder = await (await site({ nodes: 1 })).record();
  const [index, reply] = [join(folder, "recording.json"), replyIn(folder, "getNodeByName")];
  const wsdl = join(folder, "wsdl/NodeManagementService.wsdl");
  for (const [file, change, message] of [
    [
      index,
      (text) => text.replace('"formatVersion": 1', '"formatVersion": 2'),
      /format version 2, which needs a newer/,
    ],
    [index, (text) => text.slice(0, 500), /recording\.json cannot be read as JSON/],
    [index, (text) => text.replace('"file": "', '"file": "../'), /survey\.0\.reply\.file/],
    [index, undefined, /damaged.*recording\.json is missing/],
    [reply, (text) => text.slice(0, 500), /damaged.*getNodeByName\.xml does not match/],
    [reply, undefined, /damaged.*getNodeByName\.xml is missing/],
    [
      wsdl,
      (text) => text.replaceAll("portID", "portId"),
      /damaged.*NodeManagementService\.wsdl does not match/,
    ],
    [wsdl, undefined, /damaged.*NodeManagementService\.wsdl is missing/],
  ]) {
    const text = readFileSync(file, "utf8");
    if (change) writeFileSync(file, change(text));
    else rmSync(file);
    await expect(openRecording(folder)).rejects.toThrow(message);
    writeFileSync(file, text);
  }
  for (const file of filesIn(folder))
    writeFileSync(file, `\uFEFF${readFileSync(file, "utf8").replaceAll("\n", "\r\n")}`);
  expect(await (await resultsIn(folder))("getNodeByName")).toHaveLength(1);
});
