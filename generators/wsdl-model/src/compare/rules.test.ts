import { compareModels, compareServices, RULES } from "@ccsg/wsdl-model";
import { expect, test } from "vitest";
import { echoOf, echoWsdl, setOf } from "../../../../tools/testing/wsdl/echo.js";

const element = (name, type, more = "") => `<element name="${name}" type="${type}" ${more}/>`;
const int = (name, more = "") => element(name, "int", more);
const choice = (...names) => `<choice>${names.map((name) => int(name)).join("")}</choice>`;
const restricted = (facets) => `<restriction base="string">${facets}</restriction>`;
const textWith = (facets) => `<element name="a"><simpleType>${restricted(facets)}</simpleType></element>`;
const values = (...all) => all.map((value) => `<enumeration value="${value}"/>`).join("");
const record = (name, fields) => `<complexType name="${name}"><sequence>${fields}</sequence></complexType>`;

/** The operation `echo` takes and returns these fields, so each change to them shows in both directions. */
const echo = (fields, types = "", options = {}) =>
  echoWsdl(types + echoOf(`<sequence>${fields}</sequence>`), options);
const holding = (name, types) => echo(element("a", `t:${name}`), types);
const colours = (...all) =>
  holding("Colour", `<simpleType name="Colour">${restricted(values(...all))}</simpleType>`);
const withFault = (type) =>
  echo(int("a"), element("oops", type), {
    more: '<message name="f"><part name="p" element="t:oops"/></message>',
  }).replace('<output message="t:m"/>', '$&<fault name="oops" message="t:f"/>');
const withHeader = (type) =>
  echo(int("a"), element("token", type), {
    more: '<message name="h"><part name="p" element="t:token"/></message>',
    bound: '<soap:header message="t:h" part="p" use="literal"/>',
  });

const PLAIN = echo(int("a"));
const TWO_OPERATIONS = PLAIN.replace(
  /<operation name="echo">.*?<\/operation>/g,
  (operation) => operation + operation.replace("echo", "ping").replaceAll("t:m", "t:ping"),
)
  .replace("</schema>", '<element name="ping"><complexType/></element>$&')
  .replace("<portType", '<message name="ping"><part name="p" element="t:ping"/></message>$&');
const BASE = '<complexType name="Base"/>';
const DERIVED = `${BASE}<complexType name="More"><complexContent><extension base="t:Base"/></complexContent></complexType>`;

const request = (more) => ({ operation: "echo", direction: "request", ...more });
const reply = (more) => ({ operation: "echo", direction: "reply", ...more });
const [A, B, C] = ["a", "b", "c"].map((field) => ({ field }));
const sent = (type, more) => ({ type, direction: "request", ...more });
const received = (type, more) => ({ type, direction: "reply", ...more });
const FAULT = { part: "fault", field: "oops", direction: "reply" };
const HEADER = { part: "header", field: "token" };

/** What happens, the WSDL before and after, and every change that it makes: its rule, text and subject. */
const CASES = [
  [
    "a service gives way to another",
    PLAIN,
    echo(int("a"), "", { portType: "Other" }),
    [
      ["service-added", "Other is a new service", {}],
      ["service-removed", "Echo is gone", {}],
    ],
  ],
  [
    "a service moves",
    PLAIN,
    PLAIN.replace("invalid/echo", "invalid/v2"),
    [["service-path-changed", "echo moved from /echo to /v2", {}]],
  ],
  ["an operation comes", PLAIN, TWO_OPERATIONS, [["operation-added", "ping is new", { operation: "ping" }]]],
  [
    "an operation goes",
    TWO_OPERATIONS,
    PLAIN,
    [["operation-removed", "ping is gone", { operation: "ping" }]],
  ],
  [
    "an operation gets a SOAPAction",
    PLAIN,
    PLAIN.replace("<input><soap:body", '<soap:operation soapAction="urn:go"/>$&'),
    [["soap-action-changed", "echo has another SOAPAction", { operation: "echo" }]],
  ],
  [
    "a field is qualified",
    PLAIN,
    echo(int("a", 'form="qualified"')),
    [["namespace-changed", 'echo moved from the namespace "" to "urn:t"', {}]],
  ],
  [
    "the body element is renamed",
    PLAIN,
    PLAIN.replace('<element name="echo"', '<element name="say"').replace("t:echo", "t:say"),
    [
      ["wrapper-changed", "echo has another body element", request()],
      ["wrapper-changed", "echo.reply has another body element", reply()],
    ],
  ],
  ["a fault comes", PLAIN, withFault("int"), [["fault-added", "oops is a new fault", FAULT]]],
  ["a fault goes", withFault("int"), PLAIN, [["fault-removed", "oops is no longer declared", FAULT]]],
  [
    "a fault changes its type",
    withFault("int"),
    withFault("long"),
    [["reply-type-changed", "oops changed from int to long", FAULT]],
  ],
  [
    "a header changes its type",
    withHeader("int"),
    withHeader("long"),
    [
      ["request-type-changed", "echo.headers.token changed from int to long", request(HEADER)],
      ["reply-type-changed", "echo.reply.headers.token changed from int to long", reply(HEADER)],
    ],
  ],
  [
    "a type is renamed",
    holding("Old", record("Old", int("b"))),
    holding("New", record("New", int("b"))),
    [["type-renamed", "Old is now called New", { type: "Old" }]],
  ],
  [
    "a type loses a field and gains an attribute",
    holding("Item", record("Item", int("b"))),
    holding("Item", '<complexType name="Item"><attribute name="b" type="int"/></complexType>'),
    [
      ["request-field-added", "Item.@b is a new request field", sent("Item", { field: "@b" })],
      ["request-field-removed", "Item.b is gone from the request", sent("Item", B)],
      ["reply-field-added", "Item.@b is a new reply field", received("Item", { field: "@b" })],
      ["reply-field-removed", "Item.b is gone from the reply", received("Item", B)],
    ],
  ],
  [
    "a subtype comes",
    holding("Base", BASE),
    holding("Base", DERIVED),
    [
      ["request-values-added", "Base has the new subtype More", sent("Base")],
      ["reply-values-added", "Base has the new subtype More", received("Base")],
      ["type-added", "More is a new type", { type: "More" }],
    ],
  ],
  [
    "a subtype goes",
    holding("Base", DERIVED),
    holding("Base", BASE),
    [
      ["request-values-removed", "Base lost the subtype More", sent("Base")],
      ["reply-values-removed", "Base lost the subtype More", received("Base")],
    ],
  ],
  [
    "a required field comes",
    PLAIN,
    echo(int("a") + int("b")),
    [
      ["request-required-field-added", "echo.b is a new required request field", request(B)],
      ["reply-field-added", "echo.reply.b is a new reply field", reply(B)],
    ],
  ],
  [
    "a field goes",
    echo(int("a") + int("b")),
    PLAIN,
    [
      ["request-field-removed", "echo.b is gone from the request", request(B)],
      ["reply-field-removed", "echo.reply.b is gone from the reply", reply(B)],
    ],
  ],
  [
    "two fields change places",
    echo(int("a") + int("b")),
    echo(int("b") + int("a")),
    [
      ["request-order-changed", "echo now has the order b, a", request()],
      ["reply-order-changed", "echo.reply now has the order b, a", reply()],
    ],
  ],
  [
    "a field changes its type",
    PLAIN,
    echo(element("a", "long")),
    [
      ["request-type-changed", "echo.a changed from int to long", request(A)],
      ["reply-type-changed", "echo.reply.a changed from int to long", reply(A)],
    ],
  ],
  [
    "a field becomes nillable",
    PLAIN,
    echo(int("a", 'nillable="true"')),
    [
      ["request-nillable-added", "echo.a can now be nil", request(A)],
      ["reply-nillable-added", "echo.reply.a can now be nil", reply(A)],
    ],
  ],
  [
    "a field stops being nillable",
    echo(int("a", 'nillable="true"')),
    PLAIN,
    [
      ["request-nillable-removed", "echo.a can no longer be nil", request(A)],
      ["reply-nillable-removed", "echo.reply.a can no longer be nil", reply(A)],
    ],
  ],
  [
    "a field becomes optional",
    PLAIN,
    echo(int("a", 'minOccurs="0"')),
    [
      ["request-occurrence-widened", "echo.a now occurs 0 to 1 times", request(A)],
      ["reply-occurrence-widened", "echo.reply.a now occurs 0 to 1 times", reply(A)],
    ],
  ],
  [
    "a field becomes required",
    echo(int("a", 'minOccurs="0"')),
    PLAIN,
    [
      ["request-occurrence-narrowed", "echo.a now occurs 1 to 1 times", request(A)],
      ["reply-occurrence-narrowed", "echo.reply.a now occurs 1 to 1 times", reply(A)],
    ],
  ],
  [
    "a field becomes a list",
    PLAIN,
    echo(int("a", 'maxOccurs="9"')),
    [
      ["request-list-changed", "echo.a is now a list", request(A)],
      ["reply-became-list", "echo.reply.a is now a list", reply(A)],
    ],
  ],
  [
    "a list becomes one item",
    echo(int("a", 'maxOccurs="9"')),
    PLAIN,
    [
      ["request-list-changed", "echo.a is no longer a list", request(A)],
      ["request-occurrence-narrowed", "echo.a now occurs 1 to 1 times", request(A)],
      ["reply-list-changed", "echo.reply.a is no longer a list", reply(A)],
      ["reply-occurrence-narrowed", "echo.reply.a now occurs 1 to 1 times", reply(A)],
    ],
  ],
  [
    "a field loses a value",
    echo(textWith(values("x", "y"))),
    echo(textWith(values("x"))),
    [
      ["request-values-removed", 'echo.a no longer allows "y"', request(A)],
      ["reply-values-removed", 'echo.reply.a no longer allows "y"', reply(A)],
    ],
  ],
  [
    "a named type gains a value",
    colours("red"),
    colours("red", "blue"),
    [
      ["request-values-added", 'Colour now allows "blue"', sent("Colour")],
      ["reply-values-added", 'Colour now allows "blue"', received("Colour")],
    ],
  ],
  ["values change places", echo(textWith(values("x", "y"))), echo(textWith(values("y", "x"))), []],
  [
    "a text gets another length",
    echo(textWith('<maxLength value="9"/>')),
    echo(textWith('<maxLength value="5"/>')),
    [
      ["request-facets-changed", "echo.a has other restrictions", request(A)],
      ["reply-facets-changed", "echo.reply.a has other restrictions", reply(A)],
    ],
  ],
  [
    "two fields become a choice",
    echo(int("a") + int("b")),
    echo(choice("a", "b")),
    [
      ["request-choice-changed", "echo has other rules on which fields go together", request()],
      ["reply-choice-changed", "echo.reply has other rules on which fields go together", reply()],
    ],
  ],
  [
    "a choice becomes two fields",
    echo(choice("a", "b")),
    echo(int("a") + int("b")),
    [
      ["request-choice-changed", "echo has other rules on which fields go together", request()],
      ["reply-choice-changed", "echo.reply has other rules on which fields go together", reply()],
    ],
  ],
  [
    "a choice gains a branch",
    echo(choice("a", "b")),
    echo(choice("a", "b", "c")),
    [
      ["request-field-added", "echo.c is a new request field", request(C)],
      ["reply-field-added", "echo.reply.c is a new reply field", reply(C)],
    ],
  ],
];

const read = (wsdl) => setOf({ "service.wsdl": wsdl });

test.each(CASES)("%s", async (_, before, after, changes) => {
  const found = compareServices((await read(before)).wireServices, (await read(after)).wireServices);
  expect(found.map(({ id, path, message, subject }) => [id, `${path} ${message}`, subject])).toEqual(changes);
});

test("every rule has a case", () => {
  const covered = new Set(CASES.flatMap(([, , , changes]) => changes.map(([id]) => id)));
  expect(Object.keys(RULES).filter((id) => !covered.has(id))).toEqual([]);
});

test("models are compared like descriptors, and a change lists the operations that reach it", async () => {
  const modelOf = async (wsdl) => (await read(wsdl)).snapshot.entries[0];
  expect(
    compareModels(await modelOf(holding("Base", BASE)), await modelOf(holding("Base", DERIVED))),
  ).toMatchObject([
    { id: "request-values-added", path: "Base", operations: ["echo"] },
    { id: "reply-values-added", level: "warning", impact: "wire" },
    { id: "type-added", path: "More", operations: [] },
  ]);
  const other = await modelOf(echo(int("a"), "", { portType: "Other" }));
  expect(compareModels(await modelOf(TWO_OPERATIONS), other)).toMatchObject([
    { id: "service-added", operations: [] },
    { id: "service-removed", level: "breaking", operations: ["echo", "ping"] },
  ]);
});
