import { createReadStream } from "node:fs";
import { expect, test, vi } from "vitest";
import { echoWsdl, setOf } from "../../../../tools/testing/wsdl/echo.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, createReadStream: vi.fn(fs.createReadStream) };
});

const schemaOf = (body, namespace = "urn:d") =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}">${body}</schema>`;
const codeAs = (type, namespace) =>
  schemaOf(`<simpleType name="Code"><restriction base="${type}"/></simpleType>`, namespace);
const [RIGHT, WRONG] = [codeAs("string"), codeAs("int")];

const importing = (location, options) =>
  echoWsdl(
    `<import namespace="urn:d"${location ? ` schemaLocation="${location}"` : ""}/><element name="echo" xmlns:d="urn:d" type="d:Code"/>`,
    options,
  );
const codesIn = ({ services }) =>
  services.map(({ operations }) => operations[0].request.fields()[0].type.builtin);

test.each([
  [
    "http://h/v2/types.xsd",
    { "types.xsd": WRONG, "v2/types.xsd": RIGHT },
    /v2.types\.xsd is taken .* name, rather than .*types\.xsd/,
  ],
  [
    "http://h/a/v2/types.xsd",
    { "v2/types.xsd": WRONG, "x/a/v2/types.xsd": RIGHT },
    /x.a.v2.types\.xsd is taken/,
  ],
  ["http://h/types.xsd", { "types.xsd": RIGHT, "old/types.xsd": WRONG }, /rather than .*old.types\.xsd/],
  [
    "http://h/types.xsd",
    { "types.xsd": codeAs("int", "urn:x"), "types (1).xsd": RIGHT },
    /\(1\)\.xsd is taken .* namespace/,
  ],
  ["types.xsd", { "types.xsd": codeAs("int", "urn:x"), "types (1).xsd": RIGHT }, /\(1\)\.xsd is taken/],
  [
    "types-v2.xsd",
    { "schemas/types-v1.xsd": RIGHT },
    /:3: .*types-v1\.xsd is taken for "types-v2.xsd" by its namespace/,
  ],
  ["..\\Schemas\\Types.XSD", { "a.xsd": WRONG, "types.xsd": RIGHT }, /types\.xsd is taken .* name/],
  ["http://h/Port?xsd=2", { "Port@xsd=1": WRONG, "Port@xsd=2": RIGHT }, /xsd=2 is taken/],
  ["http://h/types.xsd?v=2", { "a.xsd": WRONG, "types.xsd": RIGHT }, /types\.xsd is taken/],
  [
    "http://h/Port?xsd=1",
    { "Port (1).xml": RIGHT, "Port (2).xml": `\uFEFF${RIGHT}\r\n` },
    /\(1\)\.xml is taken .* namespace$/,
  ],
  [undefined, { "types.xsd": RIGHT }, /types\.xsd is taken for the import of "urn:d"/],
])("the import %s is guessed, and the file is named: %#", async (location, files, warning) => {
  for (const entry of ["service.wsdl", "."]) {
    const set = await setOf({ ...files, "service.wsdl": importing(location) }, entry);
    expect([codesIn(set), set.snapshot.warnings]).toEqual([["string"], [expect.stringMatching(warning)]]);
  }
});

test.each([
  ["sub/B%C3%BCro%20%231.xsd", "sub/Büro #1.xsd"],
  ["100%.xsd", "100%.xsd"],
  ["a%20b.xsd", "a%20b.xsd"],
])("the relative location %s is no guess", async (location, file) => {
  const set = await setOf({ "service.wsdl": importing(location), [file]: RIGHT, "a.xsd": WRONG });
  expect([codesIn(set), set.snapshot.warnings]).toEqual([["string"], []]);
});

test("a schema inside the WSDL stands in for a missing file, and its address is not stored", async () => {
  const inline = (location) => importing(location).replace("</types>", `${RIGHT}$&`);
  const located = await setOf({ "service.wsdl": inline("http://appliance/types.xsd"), "old.xsd": WRONG });
  const bare = await setOf({ "service.wsdl": inline(), "old.xsd": WRONG });
  expect([codesIn(located), located.snapshot.warnings, bare.snapshot.warnings]).toEqual([
    ["string"],
    [expect.stringContaining("the WSDL's own schema")],
    [],
  ]);
  expect(located.snapshot.files).toEqual(bare.snapshot.files);
});

test("an import without a location takes no file when another import brings its namespace", async () => {
  const wsdl = importing().replace("<element", '<import namespace="urn:d" schemaLocation="b.xsd"/>$&');
  const set = await setOf({ "service.wsdl": wsdl, "a.xsd": WRONG, "b.xsd": RIGHT });
  expect([codesIn(set), set.snapshot.warnings]).toEqual([["string"], []]);
});

test("each service takes the schema that lies nearest", async () => {
  const files = {
    "a/s.wsdl": importing("http://h/S?xsd=1", { portType: "A" }),
    "a/xsd/1.xsd": RIGHT,
    "b/s.wsdl": importing("http://h/S?xsd=1", { portType: "B" }),
    "b/1.xsd": WRONG,
  };
  expect(codesIn(await setOf(files, "."))).toEqual(["string", "int"]);
});

test.each([
  ["http://h/S?xsd=1", { "a.xsd": RIGHT, "b.xsd": WRONG }, /several files could be it: .*a\.xsd, .*b\.xsd/],
  [undefined, { "a.xsd": RIGHT, "b.xsd": WRONG }, /"Code".*\nwarning: .*several files .*a\.xsd, .*b\.xsd/],
  [
    "http://h/types.xsd",
    { "types.xsd": codeAs("int", "urn:x") },
    /Not a schema of its namespace: .*types\.xsd/,
  ],
  [
    "http://h/v2/types.xsd",
    { "types.xsd": WRONG, "v2/types.xsd": RIGHT.slice(0, -9) },
    /v2.types\.xsd:1: .*cut off/,
  ],
  ["http://h/S?xsd=1", { "a.xsd": RIGHT.slice(0, -9) }, /is missing.*\nwarning: .*a\.xsd:1: .*cut off/],
])("the import %s is refused, with the files at fault: %#", async (location, files, message) => {
  await expect(setOf({ ...files, "service.wsdl": importing(location) }, ".")).rejects.toThrow(message);
});

test("a file is opened no more often for there being more of them", async () => {
  async function opensPerFile(count) {
    const numbers = Array.from({ length: count }, (_, at) => at);
    const imports = numbers.map(
      (at) => `<import namespace="urn:x${at}" schemaLocation="http://h/S?xsd=${at}"/>`,
    );
    const files = Object.fromEntries(numbers.map((at) => [`x${at}.xsd`, schemaOf("", `urn:x${at}`)]));
    createReadStream.mockClear();
    const { snapshot } = await setOf({
      ...files,
      "service.wsdl": echoWsdl(`${imports.join("")}<element name="echo" type="int"/>`),
    });
    expect(snapshot.files.size).toBe(count + 1);
    return createReadStream.mock.calls.filter(([path]) => path.endsWith(".xsd")).length / count;
  }
  const few = await opensPerFile(2);
  expect(few).toBeGreaterThan(0);
  expect(await opensPerFile(40)).toBe(few);
});
