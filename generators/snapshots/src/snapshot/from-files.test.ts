import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { CONSTRUCTS } from "../../../../tools/testing/wsdl/constructs.js";
import { echoOf, echoWsdl, setOf } from "../../../../tools/testing/wsdl/echo.js";
import { snapshotFromFiles } from "./from-files.js";
import { storedForm } from "./store.js";

test("a WSDL reads the same however it was saved", async () => {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${echoWsdl(echoOf(""), { doc: "Büro" })}`;
  const clean = await setOf({ "service.wsdl": text });
  expect(clean.services[0].operations[0].doc).toBe("Büro");
  const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");
  const saved = [
    `\uFEFF${text}`,
    text.replaceAll("\n", "\r\n"),
    utf16(),
    utf16().swap16(),
    Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1"),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of saved) {
    expect((await setOf({ "my copy (1).txt": bytes }, "my copy (1).txt")).snapshot.files).toEqual(
      clean.snapshot.files,
    );
  }
});

test("a damaged WSDL gives a typed error or a valid set", async () => {
  const text = echoWsdl(CONSTRUCTS["simple content, lists, unions and facets"].schema);
  const damage = fc.tuple(fc.nat(text.length), fc.nat(30), fc.constantFrom("", "<", '"', ":", "-1", " "));
  const property = fc.asyncProperty(damage, async ([at, length, filler]) => {
    const outcome = await setOf({
      "service.wsdl": text.slice(0, at) + filler + text.slice(at + length),
    }).then(
      ({ services }) => `${services.length} service`,
      ({ name }) => name,
    );
    expect(["1 service", "WsdlError"]).toContain(outcome);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test("the limits on size and documents are enforced", { tags: ["slow"] }, async () => {
  await expect(setOf({ "service.wsdl": " ".repeat(33 * 2 ** 20) })).rejects.toThrow(/limit of 32 MiB/);
  const chain = Array.from({ length: 501 }, (_, at) => [
    `${at}.xsd`,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="${at + 1}.xsd"/></schema>`,
  ]);
  await expect(
    setOf({ ...Object.fromEntries(chain), "service.wsdl": echoWsdl('<include schemaLocation="0.xsd"/>') }),
  ).rejects.toThrow(/limit of 500 documents/);
});

const service = (portType, type = "int") => echoWsdl(`<element name="echo" type="${type}"/>`, { portType });
const namesIn = ({ services }) => services.map(({ name }) => name);

test.each([
  ["a.wsdl:Zone.Identifier", "[ZoneTransfer]\r\nZoneId=3\r\nHostUrl=http://h/Port?wsdl\r\n"],
  ["WebServicesGuide.pdf", Buffer.from("%PDF-1.4\n%\xe2\xe3\xcf\xd3", "latin1")],
  ["a.wsdl.zip", Buffer.from(`PK\x03\x04\0\0${service("Zipped")}`, "latin1")],
  ["fetch_wsdl", "#!/bin/sh\ncurl 'http://h/Port?wsdl'"],
  ["wsdl-notes.txt", "Saved on Monday."],
  ["README.md", `It starts:\n${service("Quoted")}`],
  ["pom.xml", '<?xml version="1.0"?><!-- ours --><project xmlns="http://maven.apache.org/POM/4.0.0"/>'],
  ["services.xml", '<!DOCTYPE beans SYSTEM "b.dtd"><beans/>'],
  [
    "order.bpmn",
    '<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:x="http://www.w3.org/2001/XMLSchema"/>',
  ],
  ["WebServicesGuide.html", "<!DOCTYPE html><html><title>Programming guide</title></html>"],
  ["empty.log", ""],
  ["javadoc/NodeService.html", "<!DOCTYPE html><html><title>NodeService</title></html>"],
])("the stray file %s is left out with a warning", async (name, contents) => {
  const set = await setOf({ "a.wsdl": service("A"), [name]: contents }, ".");
  expect([namesIn(set), set.snapshot.warnings]).toEqual([
    ["a"],
    [expect.stringContaining(`${join(name)} is not a WSDL`)],
  ]);
});

test.each([
  ["b.wsdl", "<html><title>Welcome</title></html>", /HTML page/],
  ["download", "<!DOCTYPE html><html><title>HTTP Status 404</title></html>", /HTML page/],
  ["NodeService.html", "<html><body>Please wait</body></html>", /HTML page/],
  ["NodeServicePort", "Unauthorized", /is not XML/],
  ["Port@wsdl", "<Envelope><Body><Fault/></Body></Envelope>", /neither WSDL/],
  ["NodeService.xml", "<Error>AccessDenied</Error>", /neither WSDL/],
  ["node/index.html", "<html><title>503</title></html>", /HTML page/],
  ["b.wsdl", "", /b\.wsdl/],
  ["more/b.txt", service("B").slice(0, 300), /b\.txt:\d+: .*cut off/],
  ["b.txt", service("B").slice(0, 20), /b\.txt:1/],
  ["b.xml", '<?xml version="1.0"?><!-- Publis', /b\.xml:1/],
  ["b.txt", `HTTP/1.1 200 OK\n\n${service("B")}`, /is not XML/],
])("the failed download %s stays an error: %#", async (name, contents, message) => {
  await expect(setOf({ "a.wsdl": service("A"), [name]: contents }, ".")).rejects.toThrow(message);
});

test("subfolders are read, but not installed packages, earlier output or a link in a circle", async () => {
  const { snapshot } = await setOf({ "service.wsdl": service("A", "string") });
  const folder = folderWith({
    "a.wsdl": service("A"),
    "x/y/b.txt": service("B"),
    "node_modules/c.wsdl": service("C"),
    "__MACOSX/._a.wsdl": "\0\x05",
    ...Object.fromEntries([...storedForm(snapshot)].map(([name, text]) => [`wsdl/1.0.0/${name}`, text])),
  });
  symlinkSync(folder, join(folder, "x/top"), "junction");
  const { files, warnings } = await snapshotFromFiles(folder, "1.0.0");
  expect([[...files.keys()], warnings]).toEqual([
    ["A.wsdl", "B.wsdl"],
    [expect.stringContaining("1.0.0 was written by the generator")],
  ]);
});

test("copies are one file, also those of an imported WSDL and those from another host", async () => {
  const [served] = /<service.*/.exec(service("A"));
  const bound = service("A").replace(served, "");
  const top = `${bound.split("\n")[0]}<import namespace="urn:t" location="bound.wsdl"/>${served}</definitions>`;
  const files = { "top.wsdl": top, "top (1).wsdl": top, "bound.wsdl": bound, "bound (1).wsdl": bound };
  const set = await setOf(
    { ...files, "b.wsdl": service("B"), "c.wsdl": service("B").replace("elsewhere", "other") },
    ".",
  );
  expect([namesIn(set), set.snapshot.warnings]).toEqual([["a", "b"], []]);
});

test("rivals are listed by name, also when only what they import differs", async () => {
  const files = { "a.wsdl": service("A"), "b.wsdl": service("A", "long"), "c.wsdl": service("A", "date") };
  await expect(setOf(files, ".")).rejects.toThrow(/a\.wsdl, .*b\.wsdl and .*c\.wsdl all describe p/);
  const version = (name, type) => ({
    [`${name}/s.wsdl`]: echoWsdl('<include schemaLocation="t.xsd"/>'),
    [`${name}/t.xsd`]: `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="echo" type="${type}"/></schema>`,
  });
  await expect(setOf({ ...version("v1", "int"), ...version("v2", "string") }, ".")).rejects.toThrow(
    /v1.s\.wsdl and .*v2.s\.wsdl both/,
  );
});

test("a WSDL with nothing to call is left out of a folder that has others", async () => {
  const set = await setOf(
    { "a.wsdl": service("A"), "b.wsdl": service("B").replace('"document"', '"rpc"') },
    ".",
  );
  expect([namesIn(set), set.snapshot.warnings]).toEqual([
    ["a"],
    [expect.stringMatching(/b\.wsdl is left out: .*rpc/)],
  ]);
});

test("the version is written in full", async () => {
  const folder = folderWith({ "a.wsdl": service("A") });
  expect((await snapshotFromFiles(folder, "v1.2")).apiVersion).toBe("1.2.0");
});
