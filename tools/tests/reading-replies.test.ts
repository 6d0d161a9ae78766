// From a schema to what a call returns, with libxml2 as the judge of which replies are valid.

import { createTransport } from "@ccsg/runtime";
import { describe, expect, test } from "vitest";
import { libxmlErrors } from "../testing/checkers/libxml.js";
import { echoOf, echoWsdl, exchange, setOf } from "../testing/wsdl/echo.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const enveloped = (body) =>
  `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/" ${XSI}><e:Body>${body}</e:Body></e:Envelope>`;
const echoed = (content) => enveloped(`<t:echo xmlns:t="urn:t"><id>1</id>${content}</t:echo>`);

/** `echo` holds an `id`, then the particles. */
async function reader(particles, { attributes = "", types = "", ...options } = {}) {
  const content = `<sequence><element name="id" type="int"/>${particles}</sequence>${attributes}`;
  const wsdl = echoWsdl(echoOf(content) + types, options);
  const [service] = (await setOf({ "service.wsdl": wsdl })).services;
  const [operation] = service.operations;
  async function read(xml, strict = false) {
    const drift = [];
    const onDrift = ({ kind, path }) => drift.push(`${kind} ${path}`);
    const transport = createTransport({
      host: "127.0.0.1",
      fetch: async () => new Response(xml),
      onDrift,
      strict,
    });
    const { id: _id, ...value } = await transport.call(
      service,
      { ...operation, request: { ...operation.request, fields: () => [] } },
      {},
    );
    return { value, drift };
  }
  /** Each reply has drift exactly if libxml2 refuses it. Returns the drift. */
  async function judged(contents) {
    const errors = (await libxmlErrors(wsdl, contents.map(echoed))).join();
    const drifts = await Promise.all(contents.map(async (each) => (await read(echoed(each))).drift));
    expect(contents.filter((_, at) => drifts[at].length > 0)).toEqual(
      contents.filter((_, at) => errors.includes(`message-${at}.xml`)),
    );
    return drifts;
  }
  return { read, judged, service, operation };
}

describe("a default or fixed value", () => {
  const values = [
    ["string", "kg", "kg"],
    ["token", " a  b ", "a b"],
    ["int", "5", 5],
    ["boolean", "true", true],
    ["hexBinary", "0A", Uint8Array.of(10)],
    ["NMTOKENS", "a b", ["a", "b"]],
    ["QName", "t:name", "{urn:t}name"],
  ];

  test.each(["default", "fixed"])(
    "given as %s fills an empty element and an absent attribute",
    async (rule) => {
      const declare = (what) =>
        values
          .map(([type, text]) => `<${what} name="${what}-${type}" type="${type}" ${rule}="${text}"/>`)
          .join("");
      const { read } = await reader(declare("element"), { attributes: declare("attribute") });
      const expected = ["element", "attribute"].flatMap((what) =>
        values.map(([type, , value]) => [`${what}-${type}`, value]),
      );
      expect(await read(echoed(values.map(([type]) => `<element-${type}/>`).join("")))).toEqual({
        value: Object.fromEntries(expected),
        drift: [],
      });
    },
  );

  test("fills the text of an element with attributes, and an open one", async () => {
    const types = `<complexType name="Weight"><simpleContent><extension base="int">
      <attribute name="unit" type="string" default="kg"/></extension></simpleContent></complexType>`;
    const { read } = await reader(
      '<element name="w" type="t:Weight" default="5"/><element name="x" default="y"/>',
      { types },
    );
    expect((await read(echoed("<w/><x/>"))).value).toEqual({
      w: { $value: 5, unit: "kg" },
      x: { children: ["y"] },
    });
  });

  test("leaves alone an absent element, a nil one, a blank one and an empty attribute", async () => {
    const element = (name) =>
      `<element name="${name}" type="string" default="x" minOccurs="0" nillable="true"/>`;
    const attributes = '<attribute name="d" type="string" default="x"/>';
    const { read } = await reader([..."abc"].map(element).join(""), { attributes });
    const xml = echoed('<b xsi:nil="true"/><c> </c>').replace("<t:echo", '<t:echo d=""');
    expect((await read(xml)).value).toStrictEqual({ b: null, c: " ", d: "" });
  });
});

describe("nil items", () => {
  const list = '<element name="v" type="long" nillable="true" maxOccurs="unbounded"/>';
  const xml = echoed('<v>10</v><v xsi:nil="true"/><v>30</v>');

  test("keep their places, both ways", async () => {
    const { read, judged, service, operation } = await reader(list);
    expect((await read(xml)).value).toEqual({ v: [10n, null, 30n] });
    expect(await judged(["", '<v xsi:nil="1"/>'])).toEqual([["missing echo.v"], []]);
    const value = { id: 1, v: [null, 2n] };
    expect(await exchange(service, operation, value, value)).toMatchObject({ input: value, result: value });
  });

  test("that the schema forbids keep theirs with drift, and are never sent", async () => {
    const { read, service, operation } = await reader(list.replace('nillable="true"', ""));
    expect(await read(xml)).toEqual({ value: { v: [10n, null, 30n] }, drift: ["nil echo.v"] });
    await expect(exchange(service, operation, { id: 1, v: [null] })).rejects.toMatchObject({
      kind: "validation",
    });
  });

  test("are dropped from a CC-SG's lists", async () => {
    const { read } = await reader(list, { portType: "NodeManagementService" });
    expect((await read(xml)).value).toEqual({ v: [10n, 30n] });
  });
});

describe("a choice", () => {
  const [a, b, c, d] = [..."abcd"].map((name) => `<element name="${name}" type="int"/>`);
  const optional = (element) => element.replace("/>", ' minOccurs="0"/>');
  // Every selection of the four, in schema order.
  const replies = Array.from({ length: 16 }, (_, bits) =>
    [..."abcd"].map((name, at) => (bits & (1 << at) ? `<${name}>1</${name}>` : "")).join(""),
  );

  test.each([
    `<choice>${a}<sequence>${b}${c}${optional(d)}</sequence></choice>`,
    `<choice minOccurs="0">${a}<sequence>${b}<choice>${c}${d}</choice></sequence></choice>`,
    `<choice>${optional(a)}${b}</choice><sequence minOccurs="0">${c}${d}</sequence>`,
    `<choice minOccurs="2" maxOccurs="3">${a}${b}${c}${d}</choice>`,
    `<choice maxOccurs="unbounded">${a}<sequence>${b}${c}</sequence>${d}</choice>`,
  ])("has drift exactly when it is broken: %s", async (particles) => {
    await (await reader(particles)).judged(replies);
  });

  test("with both branches keeps both, and fails under strict", async () => {
    const { read } = await reader(`<choice>${a}${b}</choice>`);
    const both = echoed("<a>1</a><b>2</b>");
    expect(await read(both)).toEqual({ value: { a: 1, b: 2 }, drift: ["count echo.b"] });
    await expect(read(both, true)).rejects.toThrow("echo.b comes with another branch of its choice");
    await expect(read(echoed(""), true)).rejects.toThrow("echo.a|b is missing");
  });
});

test.each([
  ["date", "minInclusive", "2024-01-15Z", ["2024-01-15-05:00", "10000-01-01Z"], ["2024-01-15+05:00"]],
  ["gYear", "maxExclusive", "2024", ["2023", "-0500"], ["2024", "10000"]],
  ["gYearMonth", "minExclusive", "2024-01", ["10000-01"], ["2024-01"]],
  ["gMonthDay", "maxInclusive", "--02-29", ["--02-28"], ["--03-01"]],
  ["gMonth", "maxInclusive", "--06", ["--05"], ["--07"]],
  ["gDay", "maxInclusive", "---15", ["---14"], ["---31"]],
  ["duration", "maxInclusive", "P1M", ["P27D", "PT600H", "-P1Y"], ["P30D", "P32D", "P1Y"]],
  ["double", "maxInclusive", "10", ["1e1", "-INF"], ["NaN", "INF"]],
  ["float", "minExclusive", "0", ["INF"], ["-0"]],
])("%s with %s %s is compared by value", async (base, facet, bound, within, outside) => {
  const type = `<simpleType><restriction base="${base}"><${facet} value="${bound}"/></restriction></simpleType>`;
  const { judged } = await reader(`<element name="v">${type}</element>`);
  expect(await judged([...within, ...outside].map((text) => `<v>${text}</v>`))).toEqual([
    ...within.map(() => []),
    ...outside.map(() => ["value echo.v"]),
  ]);
});

// libxml2 is no judge of times: it misplaces a time with an offset.
test.each([
  [
    "time",
    '<maxInclusive value="12:00:00Z"/>',
    ["13:00:00+05:00", "12:00:00.000Z"],
    ["11:00:00-05:00", "12:00:00.0001Z"],
  ],
  ["time", '<enumeration value="12:00:00Z"/>', ["13:00:00+01:00"], ["12:00:00+01:00"]],
  ["double", '<minInclusive value="0"/>', [0], [Number.NaN]],
])("%s with %s holds for replies and inputs", async (base, facet, within, outside) => {
  const type = `<simpleType><restriction base="${base}">${facet}</restriction></simpleType>`;
  const { read, service, operation } = await reader(`<element name="v">${type}</element>`);
  for (const v of within) {
    const value = { id: 1, v };
    expect((await exchange(service, operation, value, value)).result).toEqual(value);
  }
  for (const v of outside) {
    expect((await read(echoed(`<v>${v}</v>`))).drift).toEqual(["value echo.v"]);
    await expect(exchange(service, operation, { id: 1, v })).rejects.toMatchObject({ kind: "validation" });
  }
});

test("an element after its own place goes to a wildcard, unless its field is required", async () => {
  const { read } = await reader(`<element name="a" type="int" minOccurs="0"/><element name="b" type="int"/>
    <element name="c" type="int"/><any minOccurs="0" maxOccurs="unbounded" processContents="lax"/>`);
  const open = (name, text) => ({ name, children: [text] });
  expect(await read(echoed("<b>1</b><c>2</c><a>3</a><c>4</c>"))).toEqual({
    value: { b: 1, c: 2, $any: [open("a", "3"), open("c", "4")] },
    drift: [],
  });
  expect((await read(echoed("<c>2</c><b>1</b>"))).value).toEqual({ b: 1, c: 2, $any: [] });
});

test("an empty optional number or date is absent, with drift", async () => {
  const { read } = await reader(
    '<element name="n" type="int" minOccurs="0"/><element name="d" type="dateTime" minOccurs="0"/>',
    { attributes: '<attribute name="at" type="date"/>' },
  );
  expect(await read(echoed("<n/><d> </d>").replace("<t:echo", '<t:echo at=""'))).toStrictEqual({
    value: {},
    drift: ["value echo.at", "value echo.n", "value echo.d"],
  });
  await expect(read(echoed("<n>x</n>"))).rejects.toThrow("echo.n is not a valid int");
});

test("an unqualified wrapper is read with drift, and one in a foreign namespace is refused", async () => {
  const { read } = await reader('<element name="s" type="string"/>', { form: "qualified" });
  expect(await read(enveloped("<echo><id>1</id><s>x</s></echo>"))).toEqual({
    value: { s: "x" },
    drift: ["namespace Body.echo", "namespace echo.id", "namespace echo.s"],
  });
  await expect(read(enveloped('<echo xmlns="urn:other"><id>1</id></echo>'))).rejects.toThrow(
    "it holds {urn:other}echo, not the reply to echo, {urn:t}echo",
  );
});
