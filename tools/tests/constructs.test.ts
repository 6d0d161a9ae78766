import { sample, sampleResult } from "@ccsg/runtime/server";
import { describe, expect, test } from "vitest";
import { CONSTRUCTS } from "../testing/constructs.js";
import { echoOf, echoWsdl, exchange, libxmlErrors, setOf } from "../testing/wsdl.js";

async function echo(schema, options) {
  const wsdl = echoWsdl(schema, options);
  const [service] = (await setOf({ "service.wsdl": wsdl })).services;
  return { wsdl, service, operation: service.operations[0] };
}

describe.each(Object.entries(CONSTRUCTS))("%s", (_name, { schema, value, xml, invalid, form }) => {
  test("is written as expected, read back and accepted by libxml2", async () => {
    const { wsdl, service, operation } = await echo(schema, { form });
    const given = await exchange(service, operation, value, sampleResult(operation));
    expect(given.request.replace(/ns\d+:/g, "t:")).toContain(xml);
    expect(given.input).toEqual(value);

    const messages = [given.request];
    for (const options of [{}, { variant: 1 }, { variant: 2 }, { sparse: true }]) {
      const [input, result] = [sample(operation.request, options), sampleResult(operation, options)];
      const seen = await exchange(service, operation, input, result);
      expect([seen.input, seen.result]).toEqual([input, result]);
      messages.push(seen.request, seen.reply);
    }
    expect(await libxmlErrors(wsdl, messages)).toEqual([]);
    for (const input of invalid) {
      await expect(exchange(service, operation, input)).rejects.toMatchObject({ kind: "validation" });
    }
  });
});

test("typed SOAP headers travel both ways", async () => {
  const { wsdl, service, operation } = await echo(`${echoOf("")}<element name="trace" type="int"/>`, {
    bound: '<soap:header message="t:h" part="p" use="literal"/>',
    more: '<message name="h"><part name="p" element="t:trace"/></message>',
  });
  const received = [];
  const options = { headers: { trace: 7 }, onHeaders: (headers) => received.push(headers) };
  const { request } = await exchange(service, operation, {}, undefined, options);
  expect(request).toMatch(/<soap:Header><\w+:trace>7</);
  expect(received).toEqual([{ trace: 7 }]);
  expect(await libxmlErrors(wsdl, [request])).toEqual([]);
  expect(await libxmlErrors(wsdl, [request.replace(">7<", ">seven<")])).not.toEqual([]);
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

const plain = echoWsdl(echoOf(""));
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
  [plain.slice(0, 300), /cut off/],
])("refusal %# names its cause", async (wsdl, message) => {
  await expect(setOf({ "service.wsdl": wsdl })).rejects.toThrow(message);
});
