import { expect, test } from "vitest";
import { echoOf, echoWsdl, exchange, setOf } from "../../../../tools/testing/wsdl/echo.js";

const LITERAL = '<input><soap:body use="literal"/></input>';
const holding = (name, type) =>
  `<complexType name="${name}"><sequence><element name="v" type="${type}" minOccurs="0"/></sequence></complexType>`;

/** The echo service, whose reply has a `Shared`, with a second operation `odd`. */
const withOdd = ({
  schema = '<element name="odd" type="int"/>',
  abstract = '<input message="t:n"/>',
  bound = LITERAL,
}) =>
  echoWsdl(
    `${echoOf('<sequence><element name="s" type="t:Shared"/></sequence>')}${holding("Shared", "int")}${schema}`,
    {
      more: '<message name="n"><part name="p" element="t:odd"/></message>',
    },
  )
    .replace("</portType>", abstract ? `<operation name="odd">${abstract}</operation>$&` : "$&")
    .replace("</binding>", `<operation name="odd">${bound}</operation>$&`);

const namesIn = ({ services }) => services.map(({ operations }) => operations.map(({ name }) => name));

test("the fixture's second operation is usable until a case spoils it", async () => {
  expect(namesIn(await setOf({ "service.wsdl": withOdd({}) }))).toEqual([["echo", "odd"]]);
});

test.each([
  ["is not an operation of the binding's port type", { abstract: "" }],
  ["notification or solicit-response", { abstract: '<output message="t:n"/>' }],
  ["notification or solicit-response", { abstract: '<output message="t:n"/><input message="t:n"/>' }],
  ['the message "t:gone" is not defined', { abstract: '<input message="t:gone"/>' }],
  ['the element "odd" in "urn:t" is not defined', { schema: "" }],
  ["rpc/literal", { bound: `<soap:operation style="rpc"/>${LITERAL}` }],
  ["document/encoded", { bound: LITERAL.replace("literal", "encoded") }],
  ["two operations are called", { bound: `${LITERAL}</operation><operation name="odd">${LITERAL}` }],
  [
    'the type "Gone" in "urn:t" is not defined',
    {
      schema: `<element name="odd" type="t:A"/>${holding("A", "t:B")}${holding("B", "t:C")}
        <complexType name="C"><sequence><element name="s" type="t:Shared"/><element name="g" type="t:Gone"/></sequence></complexType>`,
    },
  ],
])("an unusable operation is left out, and the rest works: %s", async (problem, spoiled) => {
  const set = await setOf({ "service.wsdl": withOdd(spoiled) });
  expect(namesIn(set)).toEqual([["echo"]]);
  expect(set.snapshot.warnings).toEqual([
    expect.stringMatching(new RegExp(`service\\.wsdl:\\d+: the operation "odd" is left out: .*${problem}`)),
  ]);
  const [service] = set.services;
  const { request, result } = await exchange(service, service.operations[0], { s: { v: 1 } }, { v: 2 });
  expect([request, result]).toEqual([expect.stringContaining("<s><v>1</v></s>"), { v: 2 }]);
});

test("a fault in a group is told as itself to each operation that meets it", async () => {
  const user = (name) => `<element name="${name}"><complexType><group ref="t:g"/></complexType></element>`;
  const schema = `${user("odd")}${user("other")}<group name="g"><sequence><element name="g" type="t:Gone"/></sequence></group>`;
  const wsdl = withOdd({ schema }).replace(
    /<operation name="odd">.*?<\/operation>|<message name="n">.*?<\/message>/g,
    (each) => each + each.replace("odd", "other").replace(/(?<=[":])n"/, 'o"'),
  );
  const { snapshot } = await setOf({ "service.wsdl": wsdl });
  expect(snapshot.warnings).toEqual([
    expect.stringContaining('"odd" is left out: the type "Gone"'),
    expect.stringContaining('"other" is left out: the type "Gone"'),
  ]);
});

test("a port without a binding and a binding without a port type are left out", async () => {
  const more = '<binding name="lost" type="t:Gone"><soap:binding/></binding>';
  const set = await setOf({
    "service.wsdl": echoWsdl(echoOf(""), { more }).replace("<port ", '<port name="q" binding="t:gone"/>$&'),
  });
  expect(set.services.map(({ path }) => path)).toEqual(["/echo"]);
  expect(set.snapshot.warnings).toEqual([
    expect.stringContaining('the port "q" is left out: the binding "t:gone" is not defined'),
    expect.stringContaining('the binding "lost" is left out: the portType "t:Gone" is not defined'),
  ]);
});

test("a WSDL with only a server-initiated operation is refused", async () => {
  const wsdl = echoWsdl(echoOf("")).replace('<input message="t:m"/>', "");
  await expect(setOf({ "service.wsdl": wsdl })).rejects.toThrow(/:6: "echo" is a notification/);
});

test("a schema that expands without end is refused whole, not one operation at a time", {
  tags: ["slow"],
}, async () => {
  const doubling = Array.from({ length: 24 }, (_, at) => {
    const next = at < 23 ? `<group ref="t:g${at + 1}"/>` : "";
    return `<group name="g${at}"><sequence>${next}${next}</sequence></group>`;
  });
  const schema = `<element name="odd"><complexType><group ref="t:g0"/></complexType></element>${doubling.join("")}`;
  await expect(setOf({ "service.wsdl": withOdd({ schema }) })).rejects.toThrow(/expands to more than/);
});
