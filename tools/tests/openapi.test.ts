import { complexType, requestType, simpleType } from "@ccsg/runtime";
import { inputFromJson, jsonValue } from "@ccsg/runtime/json";
import { openApiDocument } from "@ccsg/runtime/openapi";
import { sample, sampleResult } from "@ccsg/runtime/server";
import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import { HtmlRenderer, Parser } from "commonmark";
import { expect, test } from "vitest";
import { JsonSchemas } from "../../packages/runtime/src/json/json-schema.js";
import { checkerFor, strictAjv } from "../testing/checkers/json-schema.js";
import { startProcess } from "../testing/commands/start.js";
import { CONSTRUCTS } from "../testing/wsdl/constructs.js";
import { echoOf, echoWsdl, setOf } from "../testing/wsdl/echo.js";
import { forRandomSchemas } from "../testing/wsdl/samples.js";

const asJson = (value) => JSON.parse(JSON.stringify(value ?? null, jsonValue));
const bodyOf = ({ post }) => post.requestBody.content["application/json"];
const resultOf = ({ post }) => post.responses[200].content["application/json"];
const echoSet = (schema, form) => setOf({ "service.wsdl": echoWsdl(schema, { form }) });

const set = await describeSet(await openSnapshot("1.2.0"));
const document = openApiDocument(set);

test("an outside validator accepts the document, and its examples fit its schemas", async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const check = checkerFor(document);
  expect(Object.keys(document.paths)).toHaveLength(35);
  for (const { schema, examples } of Object.values(document.paths).flatMap((path) => [
    bodyOf(path),
    resultOf(path),
  ]))
    expect(check(schema, examples.sample.value)).toEqual([]);
});

test("it has the overlay's names, docs, values and effects, and no session", () => {
  const power = document.paths["/v1/node/setNodePower"];
  expect(power.post).toMatchObject({
    "x-ccsg-effect": "write",
    description: expect.stringContaining("power job"),
  });
  expect(bodyOf(power).schema).toMatchObject({
    required: ["nodeName", "powerInterfaceID", "powerOperation"],
    properties: { powerOperation: { enum: expect.arrayContaining(["power off"]) } },
    additionalProperties: false,
  });
  expect(document.paths["/v1/node/getNodeByName"].post["x-ccsg-effect"]).toBe("read");
  expect(JSON.stringify(Object.values(document.paths).map(bodyOf))).not.toMatch(/sessionID/);
  expect(Object.keys(document.paths).filter((path) => path.includes("sign"))).toEqual([]);
});

test("ccsg-gen openapi prints that document, the same in every process", async () => {
  const args = ["openapi", `${process.env.CCSG_SNAPSHOTS}/1.2.0`];
  const { out } = await startProcess("generators/sdk/bin/ccsg-gen.js", args).ended;
  expect(out).toBe(
    `${JSON.stringify(openApiDocument(await describeSet(await openSnapshot("1.2.0"), { root: "." })), null, 2)}\n`,
  );
});

// Ajv passes over a property named __proto__.
test.each(Object.entries(CONSTRUCTS).filter(([, { schema }]) => !schema.includes("__proto__")))(
  "%s: Ajv and the validator agree on samples",
  async (_name, { schema, form }) => {
    const echo = await echoSet(schema, form);
    const [operation] = echo.services[0].operations;
    const described = openApiDocument(echo);
    const [path] = Object.values(described.paths);
    const check = checkerFor(described);
    for (const options of [{}, { variant: 1 }, { variant: 2 }, { sparse: true }]) {
      const input = asJson(sample(operation.request, options));
      expect(check(bodyOf(path).schema, input)).toEqual([]);
      expect(check(bodyOf(path).schema, { ...input, stray: 1 })).not.toEqual([]);
      expect(check(resultOf(path).schema, asJson(sampleResult(operation, options)))).toEqual([]);
    }
  },
);

const atomic = (builtin, facets) => ({ type: { kind: "atomic", builtin, facets } });

test.each([
  [{ type: "byte" }, 127, 128],
  [{ type: "long" }, "9007199254740993", "1.5"],
  [{ type: "double" }, "INF", "many"],
  [{ type: "dateTime" }, "2025-03-01T12:00:00Z", "noon"],
  [{ type: "string", required: true, nillable: true }, "", null],
  [{ type: "string", maxOccurs: 2 }, ["a", "b"], ["a", "b", "c"]],
  [{ type: "string", maxOccurs: 2, minOccurs: 0, required: true }, ["a"], []],
  [{ ...atomic("string", { enumeration: ["a"] }), nillable: true }, null, "b"],
  [atomic("string", { patterns: ["[a-c]\\d|x"] }), "b1", "b1x"],
  [atomic("string", { maxLength: 1 }), "😀", "ab"],
  [atomic("int", { minExclusive: "3" }), 4, 3],
  [{ type: "dateTime" }, "2025-03-01t12:00:00z", "2025-02-30T12:00:00Z"],
  [{ type: "dateTime" }, "2016-12-31 23:59:60+00", "2025-03-01T12:00:61Z"],
  [{ type: "decimal" }, "-.5", "1e3"],
  [{ type: "date" }, "2025-03-01+01:00", "01.03.2025"],
  [{ type: "time" }, "24:00:00", "noon"],
  [{ type: "duration" }, "PT1H", "1h"],
  [{ type: "unsignedLong" }, "-0", "-1"],
  [{ type: "unsignedLong" }, 0, -1],
  [{ type: "positiveInteger" }, "+01", "0"],
  [{ type: "long" }, 2 ** 53 - 1, 2 ** 53],
  [atomic("long", { maxInclusive: "9" }), 9, 10],
  [atomic("string", { patterns: ["a.*", ".*b"] }), "a\u2028b", "ac"],
  [atomic("string", { patterns: ["\\s[\\s.]\\-"] }), "\t -", "\u00a0 -"],
  [atomic("decimal", { patterns: ["1.*"] }), "1.5", "1x"],
  [atomic("int", { enumeration: ["1", "01"] }), 1, 2],
  [atomic("double", { enumeration: ["INF"] }), "INF", 1],
])("%j takes %j and refuses %j, by the schema as by the validator", (field, good, bad) => {
  const request = requestType({ fields: () => [{ name: "it", ...field }] });
  const fits = strictAjv().compile(request["~standard"].jsonSchema.input({ target: "draft-2020-12" }));
  expect([good, bad].map((it) => fits({ it }))).toEqual([true, false]);
  expect([good, bad].map((it) => inputFromJson(request, { it }).issues.length)).toEqual([0, 1]);
});

test.each([
  ["draft-2020-12", undefined],
  ["draft-07", Ajv],
])("validators offer Standard JSON Schema for %s", (target, dialect) => {
  const tree = complexType({
    name: "Tree",
    fields: () => [
      { name: "at", type: "dateTime" },
      { name: "child", type: tree, minOccurs: 0 },
    ],
  });
  const fits = strictAjv(dialect).compile(tree["~standard"].jsonSchema.output({ target }));
  const at = "2025-03-01T12:00:00Z";
  expect([fits({ at, child: { at } }), fits({ at, child: { child: { at } } })]).toEqual([true, false]);
  const { jsonSchema } = simpleType(atomic("string", { enumeration: ["a"] }).type)["~standard"];
  expect(jsonSchema.input({ target })).toMatchObject({ type: "string", enum: ["a"] });
  expect(() => jsonSchema.input({ target: "draft-04" })).toThrow("draft-04");
});

test.each([
  "<img src=x onerror=alert(1)> &lt; </script>",
  "![a](http://example.invalid/a.png) [b](javascript:alert(1)) <http://example.invalid>",
  "# *a* _b_ web_1 \\* ``` ~~~ `<b>`",
  "1. a",
  "- a",
])("a WSDL's %j is still text after CommonMark", async (text) => {
  const escaped = text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const element = `<element name="it" type="string"><annotation><documentation>${escaped}</documentation></annotation></element>`;
  const [path] = Object.values(
    openApiDocument(await echoSet(echoOf(`<sequence>${element}</sequence>`))).paths,
  );
  const { description } = bodyOf(path).schema.properties.it;
  expect(new HtmlRenderer().render(new Parser().parse(description))).toBe(`<p>${escaped}</p>\n`);
});

test("in any mix of constructs, every schema compiles", { tags: ["slow"] }, () =>
  forRandomSchemas(({ operation: { request } }) => {
    const schemas = new JsonSchemas("#/$defs/");
    const $defs = { input: schemas.complex(request, "input"), output: schemas.complex(request, "output") };
    const anyOf = Object.keys($defs).map((name) => ({ $ref: `#/$defs/${name}` }));
    expect(
      strictAjv().compile({ anyOf, $defs: { ...$defs, ...Object.fromEntries(schemas.definitions) } }),
    ).toBeTypeOf("function");
  }),
);
