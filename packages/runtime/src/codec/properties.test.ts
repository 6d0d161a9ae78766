import fc from "fast-check";
import { expect, test } from "vitest";
import { answered, field, list, operation, record, serviceOf } from "../../test/fixtures.js";
import { CcsgError, type ComplexType } from "../index.js";
import { readRequest, writeReply } from "../server.js";
import { validate } from "./validate.js";

const RUNS = { seed: 20240301, numRuns: 200 };

const item: ComplexType = {
  kind: "complex",
  fields: () => [
    field("text"),
    field("count", "int"),
    field("big", "long"),
    field("ratio", "double"),
    field("flag", "boolean"),
    field("when", "dateTime"),
    field("bytes", "base64Binary"),
    list("tags"),
    list("child", item),
    { kind: "attribute", name: "label", type: "string" },
  ],
};
const echo = operation("echo", [field("value", item)], field("result", item));

const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."<>&\"' \t\r\n\u0085\u2028\uFEFF", "]]>", "<![CDATA[", "&amp;"),
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
  ),
});
const itemAt = (depth: number): fc.Arbitrary<object> =>
  fc.record({
    text: fc.option(text),
    count: fc.option(fc.integer()),
    big: fc.option(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    ratio: fc.option(fc.double()),
    flag: fc.option(fc.boolean()),
    when: fc.option(
      fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }),
    ),
    bytes: fc.option(fc.uint8Array()),
    tags: fc.array(text, { maxLength: 3 }),
    child: depth > 0 ? fc.array(itemAt(depth - 1), { maxLength: 2 }) : fc.constant([]),
    label: text,
  });
const items = itemAt(2);

test("any valid value survives the trip to a server and back", async () => {
  const fetch = async (_url: string, init: RequestInit) => {
    const request = { body: Buffer.from(String(init.body)), contentType: "text/xml" };
    return new Response(writeReply(echo, readRequest(serviceOf(echo), request, true).input.value).body);
  };
  const survives = fc.asyncProperty(items, async (value) => {
    expect(await answered(echo, "", { input: { value }, fetch, strict: true })).toEqual(value);
  });
  await fc.assert(survives, RUNS);
});

test("any chunking of a reply decodes the same", async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  const same = fc.asyncProperty(
    items,
    sizes,
    fc.constantFrom("utf8", "utf16le"),
    async (value, cuts, encoding) => {
      const bytes = Buffer.from(`\uFEFF${writeReply(echo, value).body}`, encoding);
      const chunks: Uint8Array[] = [];
      for (let at = 0; at < bytes.length; at += chunks.at(-1)?.length ?? 0) {
        chunks.push(bytes.subarray(at, at + (cuts[chunks.length % cuts.length] ?? 1)));
      }
      expect(await answered(echo, chunks, { input: { value } })).toEqual(value);
    },
  );
  await fc.assert(same, RUNS);
});

test("a cut-off reply is never a result", async () => {
  const refused = fc.asyncProperty(items, fc.nat(), async (value, at) => {
    const bytes = Buffer.from(writeReply(echo, value).body);
    await expect(
      answered(echo, bytes.subarray(0, at % bytes.length), { input: { value } }),
    ).rejects.toMatchObject({
      kind: "protocol",
    });
  });
  await fc.assert(refused, RUNS);
});

test("a damaged reply gives a typed error or a valid result", async () => {
  const splice = fc.record({ at: fc.nat(), drop: fc.nat(20), insert: fc.uint8Array({ maxLength: 2 }) });
  const markup = fc.constantFrom(
    "",
    "<x/>",
    "<text/>",
    "<child/>",
    "text",
    "<soap:Fault/>",
    "<soap:Body/>",
    "<q:x/>",
  );
  const damage = fc.oneof(splice, fc.record({ at: fc.nat(), markup }));
  const outcomes = new Set<string>();
  const contained = fc.asyncProperty(items, damage, async (value, harm) => {
    const bytes = Buffer.from(writeReply(echo, value).body);
    // Damage between tags keeps the XML well-formed, so it reaches the decoder.
    const at = "markup" in harm ? bytes.indexOf(">", harm.at % bytes.length) + 1 : harm.at % bytes.length;
    const [insert, drop] = "markup" in harm ? [Buffer.from(harm.markup), 0] : [harm.insert, harm.drop];
    const damaged = Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + drop)]);
    const outcome = await answered(echo, damaged, { input: { value }, strict: true }).catch(
      (error: unknown) => error,
    );
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(CcsgError);
    else expect(validate(record(field("result", item)), { result: outcome }, "output")).toEqual([]);
    outcomes.add(outcome instanceof Error ? "error" : "result");
  });
  await fc.assert(contained, { ...RUNS, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});
