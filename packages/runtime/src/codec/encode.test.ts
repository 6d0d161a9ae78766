import { expect, test, vi } from "vitest";
import { answered, failureOf, field, list, operation, record, wrapped } from "../../test/fixtures.js";
import { type ComplexType, complexType, requestType } from "../index.js";

const base = record(field("first"));
const tree: ComplexType = {
  kind: "complex",
  base: () => base,
  fields: () => [field("second"), list("child", tree)],
};
const power = { kind: "atomic", builtin: "string", facets: { enumeration: ["power on"] } } as const;
const put = operation("put", [
  field("text", "string", { wireName: "String_1" }),
  field("count", "int", { minOccurs: 0 }),
  field("when", "dateTime", { minOccurs: 0 }),
  field("action", "string", { minOccurs: 0, accepts: power }),
  field("tree", tree, { minOccurs: 0 }),
]);

async function sent(input: unknown): Promise<string> {
  let body = "";
  await answered(put, "", {
    input,
    fetch: async (_url, init) => {
      body = String(init.body);
      return new Response(wrapped("putResponse", ""));
    },
  });
  return body;
}

test("markup and CR in a value stay text", async () => {
  expect(await sent({ text: "<![CDATA[</String_1><count>1]]>&\r\n" })).toContain(
    "<String_1>&lt;![CDATA[&lt;/String_1&gt;&lt;count&gt;1]]&gt;&amp;&#13;\n</String_1>",
  );
});

test("a Date arrives, an omitted input is nil, and no default namespace is declared", async () => {
  const xml = await sent({ when: new Date("2024-03-01T12:00:00Z") });
  expect(xml).toContain('<String_1 xsi:nil="true"/><when>2024-03-01T12:00:00.000Z</when>');
  expect(xml).not.toContain("xmlns=");
});

test("fields are written in schema order, base type first", async () => {
  expect(await sent({ tree: { second: "2", first: "1" }, text: "t" })).toContain(
    "<String_1>t</String_1><tree><first>1</first><second>2</second></tree>",
  );
});

const circular: { child: unknown[] } = { child: [] };
circular.child.push(circular);

test.each([
  [{ count: "abc" }, "count: expected an integer"],
  [{ count: 1.5 }, "count: expected an integer"],
  [{ action: "explode" }, 'action: expected one of "power on"'],
  [{ txet: "a" }, "txet: unknown property"],
  [{ text: "a\0" }, "text: expected text without U+0000"],
  [{ text: "\ud800" }, "text: expected text without U+D800"],
  [{ when: new Date(Number.NaN) }, "when: expected a valid Date"],
  [{ tree: { child: [{}, { first: 1 }] } }, "tree.child[1].first: expected a string"],
  [{ tree: circular }, "circular"],
  [null, "expected an object, got null"],
])("bad input %# is refused before sending: %s", async (input, expected) => {
  const fetch = vi.fn();
  const error = await failureOf(answered(put, "", { input, fetch }));
  expect(error).toMatchObject({ kind: "validation", service: "example", operation: "put" });
  expect(error.message).toContain(expected);
  expect(fetch).not.toHaveBeenCalled();
});

test("a Standard Schema lets a request omit a nillable field, but not a result", () => {
  expect(requestType(base)["~standard"].validate({})).toEqual({ value: {} });
  expect(complexType(base)["~standard"].validate({})).toEqual({
    issues: [{ path: ["first"], message: "is required" }],
  });
});
