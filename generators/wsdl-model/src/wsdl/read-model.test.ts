import { createClient, createTransport } from "@ccsg/runtime";
import { sample, sampleResult } from "@ccsg/runtime/server";
import { expect, test, vi } from "vitest";
import { echoOf, echoWsdl, exchange, setOf } from "../../../../tools/testing/wsdl/echo.js";

const plain = echoWsdl(echoOf(""));
const holding = (element) => echoOf(`<sequence>${element}</sequence>`);

async function read(wsdl) {
  const { services, snapshot } = await setOf({ "service.wsdl": wsdl });
  const [service] = services;
  const sent = async (input, operation = service.operations[0]) =>
    (await exchange(service, operation, input, sampleResult(operation))).request.replace(/ns\d+:/g, "t:");
  return { service, sent, warnings: snapshot.warnings };
}

test("a call goes to the given host, whichever one soap:address names", async () => {
  const fetch = vi.fn(async () => new Response(""));
  const { service } = await read(plain);
  await expect(createClient(service, createTransport({ host: "::1", fetch })).echo()).rejects.toThrow(
    "empty",
  );
  expect(fetch.mock.calls.map(([url]) => url)).toEqual(["https://[::1]:9443/echo"]);
});

test("services whose names differ only by case get files and packages of their own", async () => {
  const named = (portType) => echoWsdl(echoOf(""), { portType });
  const { services, snapshot } = await setOf({ "a.wsdl": named("Echo"), "b.wsdl": named("ECHO") }, ".");
  expect(services.map(({ name }) => name)).toEqual(["echo", "echo-2"]);
  expect([...snapshot.files.keys()]).toEqual(["ECHO.wsdl", "Echo-2.wsdl"]);
});

test("a part with a type is sent under the part's name", async () => {
  const more =
    '<message name="m"><part name="count" xmlns:x="http://www.w3.org/2001/XMLSchema" type="x:int"/></message>';
  const { sent, warnings } = await read(echoWsdl("", { more }).replace(/<message name="m">.*\n/, ""));
  expect(await sent({ count: 4 })).toContain("<soap:Body><count>4</count></soap:Body>");
  expect(warnings).toEqual([expect.stringContaining('the part "count" has a type')]);
});

test("an operation with an attachment keeps its SOAP part", async () => {
  const related =
    '<m:multipartRelated xmlns:m="http://schemas.xmlsoap.org/wsdl/mime/"><m:part>$&</m:part><m:part><m:content part="photo" type="image/png"/></m:part></m:multipartRelated>';
  const { sent, warnings } = await read(
    plain
      .replace("</message>", '<part name="photo" type="t:Unread"/>$&')
      .replace(/<soap:body[^>]*>/g, related),
  );
  expect(await sent({})).toContain("<soap:Body><t:echo/></soap:Body>");
  expect(warnings).toEqual([expect.stringContaining('"photo" is a MIME attachment')]);
});

const overloaded = (rename) =>
  echoWsdl(`${echoOf("")}<element name="twice" type="int"/>`, {
    more: '<message name="n"><part name="p" element="t:twice"/></message>',
  }).replace(/<operation name="echo">.*?<\/operation>/g, (operation) => operation + rename(operation));

test("overloads go by the names of their inputs", async () => {
  const { service, sent } = await read(
    overloaded((operation) => operation.replace("<input", '$& name="echoTwice"').replaceAll("t:m", "t:n")),
  );
  expect(service.operations.map(({ name }) => name)).toEqual(["echo", "echoTwice"]);
  expect(await sent({ twice: 2 }, service.operations[1])).toContain("<t:twice>2</t:twice>");
});

test.each([
  ["string", '<pattern value="(?:\\$1)"/>', "a", "xsd:pattern is not valid"],
  ["string", '<pattern value="(a{999}){999}"/>', "a", "repeats this often"],
  ["int", '<maxLength value="1"/>', 12, "xsd:maxLength on a number"],
  ["int", '<enumeration value=""/><enumeration value="1"/>', 12, '"" is not a valid int'],
])("a facet of %s that cannot be applied is left to the server: %s", async (base, facets, a, problem) => {
  const type = `<simpleType><restriction base="${base}">${facets}</restriction></simpleType>`;
  const { sent, warnings } = await read(echoWsdl(holding(`<element name="a">${type}</element>`)));
  expect(await sent({ a })).toContain(`<a>${a}</a>`);
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`:3: .*${problem}.*left to the server`))]);
});

test.each([
  ["http://www.w3.org/2005/05/xmlmime", "base64Binary", /<a t:contentType="[^"]+">AQID</],
  ["http://ws-i.org/profiles/basic/1.1/xsd", "swaRef", /<a>urn:/],
  ["http://www.w3.org/2005/08/addressing", "EndpointReferenceType", /<a[^>]*><t:Address[^>]*>urn:/],
])("an import of %s needs no file", async (namespace, type, xml) => {
  const { service, sent, warnings } = await read(
    echoWsdl(
      `<import namespace="${namespace}" schemaLocation="${namespace}"/>${holding(`<element name="a" xmlns:w="${namespace}" type="w:${type}"/>`)}`,
    ),
  );
  expect(await sent(sample(service.operations[0].request))).toMatch(xml);
  expect(warnings).toEqual([]);
});

test("a reference may lack its prefix, and a definition may be repeated", async () => {
  const { sent, warnings } = await read(plain.replace('"t:b"', '"b"').replace(/<message.*/, "$&$&"));
  expect(await sent({})).toContain("<t:echo/>");
  expect(warnings).toEqual([expect.stringContaining('"b" lacks its prefix')]);
});

test("an included schema takes its includer's namespace, and a cycle of includes ends", async () => {
  const part = (other, body) =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:include schemaLocation="${other}"/>${body}</xs:schema>`;
  const { services } = await setOf({
    "service.wsdl": echoWsdl('<include schemaLocation="a.xsd"/>'),
    "a.xsd": part("b.xsd", '<xs:element name="echo" type="Body"/>'),
    "b.xsd": part(
      "a.xsd",
      '<xs:complexType name="Body"><xs:sequence><xs:element name="n" type="xs:int"/></xs:sequence></xs:complexType>',
    ),
  });
  const { request } = services[0].operations[0];
  expect([request.element, request.fields()]).toEqual([
    { name: "echo", namespace: "urn:t" },
    [{ name: "n", type: "int" }],
  ]);
});

test("each usable binding in a file becomes a service, and the others are named in warnings", async () => {
  const again = /<binding[\s\S]*<\/binding>/.exec(echoWsdl(""))[0];
  const more =
    again.replace('"b"', '"second"') + again.replace('"b"', '"old"').replace('"document"', '"rpc"');
  const { services, snapshot } = await setOf({ "service.wsdl": echoWsdl(echoOf(""), { more }) });
  expect(services.map(({ name }) => name)).toEqual(["echo", "echo-2"]);
  expect(snapshot.warnings).toEqual([expect.stringContaining('"old" uses the style rpc/literal')]);
});

test.each([
  [echoWsdl('<redefine schemaLocation="x.xsd"/>'), /service\.wsdl:3: xsd:redefine/],
  [echoWsdl(echoOf('\n<assert test="true()"/>')), /service\.wsdl:4: xsd:assert/],
  [echoWsdl('<element name="echo" type="t:Nope"/>'), /:3: the type "Nope" in "urn:t" is not defined/],
  [echoWsdl('<import namespace="urn:x" schemaLocation="gone.xsd"/>'), /:3: the import "gone.xsd" is missing/],
  [
    echoWsdl(
      `${echoOf('<group ref="t:g"/>')}<group name="g"><sequence><group ref="t:g"/></sequence></group>`,
    ),
    /in terms of itself/,
  ],
  [echoWsdl(echoOf('<sequence><element name="a&gt;b" type="int"/></sequence>')), /not a valid XML name/],
  [echoWsdl(echoOf(`${"<sequence>".repeat(300)}${"</sequence>".repeat(300)}`)), /more than 256 deep/],
  [plain.replace('"document"', '"rpc"'), /:7: .*rpc\/literal/],
  [plain.replace("wsdl/soap/", "wsdl/soap12/"), /SOAP 1\.2/],
  [`<!DOCTYPE d [<!ENTITY a "b">]>${plain}`, /DOCTYPE/],
  ["<!DOCTYPE html><html><title>404 Not Found</title>", /HTML page \("404 Not Found"\)/],
  [
    Buffer.concat([Buffer.from("<!-- ü\n"), Buffer.from(`é -->${plain}`, "latin1")]),
    /:2: has a byte that is not UTF-8/,
  ],
  [overloaded((operation) => operation), /two operations are called "echo"/],
  [plain.replace(/<message.*/, '$&<message name="m"/>'), /message .*m is defined differently/],
  [Buffer.from(Uint32Array.from(`\uFEFF${plain}`, (each) => each.charCodeAt(0)).buffer), /encoding "utf-32"/],
  [plain.slice(0, 300), /cut off/],
])("refusal %# names its cause", async (wsdl, message) => {
  await expect(setOf({ "service.wsdl": wsdl })).rejects.toThrow(message);
});
