import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  answered,
  failureOf,
  field,
  getText,
  list,
  record,
  replyOf,
  returning,
  XSI,
} from "../../test/fixtures.js";
import type { Builtin, DriftEvent } from "../index.js";
import { parseDateTime } from "../values/date-time.js";

const read = (type: Builtin, text: string) =>
  answered(returning(field("result", type)), replyOf(`<result>${text}</result>`));

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["", []],
  ["<result>a</result>", ["a"]],
  [`<result ${XSI} xsi:nil="true"/>`, []],
  ["<result>a</result><result/>", ["a", ""]],
])("a repeating element is an array: %s", async (xml, expected) => {
  expect(await answered(returning(list("result")), replyOf(xml))).toEqual(expected);
});

test("nil, empty and absent are three things, under any prefix", async () => {
  const type = record(...[..."abcde"].map((name) => field(name, "string", { minOccurs: 0 })));
  const xml = `<result ${XSI} ${XSI.replace("xsi", "q")}><a xsi:nil="true"/><b q:nil="1"/><c/><e xsi:nil="false"/></result>`;
  const result = await answered(returning(field("result", type)), replyOf(xml));
  expect(result).toStrictEqual({ a: null, b: null, c: "", e: "" });
});

test.each([
  ["  a \n", "  a \n"],
  ["007", "007"],
  [".31", ".31"],
  ["&lt;&amp;amp;&#x1F600;&#13;", "<&amp;😀\r"],
  ["a<![CDATA[<b>&amp;]]>c<!-- no -->d", "a<b>&amp;cd"],
])("a string is exactly its text: %j", async (xml, expected) => {
  expect(await read("string", xml)).toBe(expected);
});

test.each([
  ["2024-03-01T12:00:00+05:30", "2024-03-01T06:30:00.000Z"],
  ["2024-03-01T12:00:00-00:30", "2024-03-01T12:30:00.000Z"],
  ["2024-03-01T12:00:00", "2024-03-01T12:00:00.000Z"],
  ["2024-03-01T12:00:00.123999999Z", "2024-03-01T12:00:00.123Z"],
  ["2024-02-29T24:00:00Z", "2024-03-01T00:00:00.000Z"],
  ["0099-01-01T00:00:00.5Z", "0099-01-01T00:00:00.500Z"],
])("dateTime %s is the same instant in any zone", async (text, expected) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  expect(await read("dateTime", text)).toEqual(new Date(expected));
});

test("any dateTime is the instant that Date.parse takes it for", () => {
  const digits = (max: number, min = 0, width = 2) =>
    fc.integer({ min, max }).map((value) => `${value}`.padStart(width, "0"));
  const fraction = fc.stringMatching(/^(\.\d{1,9})?$/);
  const zone = fc.stringMatching(/^(|Z|[+-](0\d|1[0-3]):[0-5]\d)$/);
  const year = fc.oneof(digits(120, 1, 4), digits(9999, 1, 4));
  const parts = fc.tuple(year, digits(12, 1), digits(31, 1), digits(23), digits(59), fraction, zone);
  const agrees = fc.property(parts, ([y, m, d, hour, rest, part, offset]) => {
    const text = `${y}-${m}-${d}T${hour}:${rest}:${rest}${part}`;
    const exists = new Date(`${y}-${m}-${d}`).getUTCDate() === Number(d);
    expect(parseDateTime(text + offset)).toEqual(exists ? new Date(text + (offset || "Z")) : undefined);
  });
  fc.assert(agrees, { seed: 3, numRuns: 3000 });
});

test("the same nil attribute means something else under another declaration", async () => {
  const inner = record(field("a"));
  const type = record(field("real", inner), field("other", inner));
  const xml = `<result><real ${XSI}><a xsi:nil="1"/></real><other xmlns:xsi="urn:x"><a xsi:nil="1"/></other></result>`;
  expect(await answered(returning(field("result", type)), replyOf(xml))).toEqual({
    real: { a: null },
    other: { a: "" },
  });
});

test("long numbers are not rounded", async () => {
  expect(await read("long", "9007199254740993")).toBe(9007199254740993n);
  expect(await read("decimal", "0.12345678901234567890123")).toBe("0.12345678901234567890123");
});

test.each([
  ["int", "abc"],
  ["int", ""],
  ["int", "2147483648"],
  ["boolean", "yes"],
  ["dateTime", "2023-02-29T00:00:00Z"],
  ["base64Binary", "abc"],
] as const)("%s refuses %j, with the path", async (type, text) => {
  const { kind, message } = await failureOf(read(type, text));
  expect(kind).toBe("protocol");
  expect(message).toContain(`getResponse.result is not a valid ${type}`);
});

describe("drift", () => {
  const get = returning(list("result", record(field("a"), field("inner", record(field("b"), field("c"))))));
  const item = "<result><inner><new><b>no</b></new><b>2</b></inner><more/><a>1</a></result>";

  test("fields are read by name; unknown and missing ones are reported once", async () => {
    const drift: DriftEvent[] = [];
    const result = await answered(get, replyOf(item + item), { onDrift: (event) => drift.push(event) });
    expect(result).toEqual(Array(2).fill({ a: "1", inner: { b: "2" } }));
    expect(drift.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
      "unknown getResponse.result.inner.new",
      "missing getResponse.result.inner.c",
      "unknown getResponse.result.more",
    ]);
  });

  test("strict makes it an error", async () => {
    const { message } = await failureOf(answered(get, replyOf(item), { strict: true }));
    expect(message).toContain("getResponse.result.inner.new is not in the schema");
  });

  test("a renamed result is not taken for an empty list", async () => {
    const { message } = await failureOf(answered(get, replyOf("<return/>")));
    expect(message).toContain("return in place of result");
  });

  test("a qualified child is still read", async () => {
    expect(await answered(getText, replyOf("<t:result>a</t:result>"))).toBe("a");
  });

  test("a single field that occurs twice is an error", async () => {
    const { message } = await failureOf(answered(getText, replyOf("<result>a</result><result>b</result>")));
    expect(message).toContain("occurs more than once");
  });
});

test("fields may be named like what every object inherits", async () => {
  const type = record(field("__proto__", record(field("x"))), field("constructor"), list("toString"));
  const xml = "<result><__proto__><x>1</x></__proto__><constructor>c</constructor></result>";
  const result = await answered(returning(field("result", type)), replyOf(xml));
  expect(JSON.stringify(result)).toBe('{"__proto__":{"x":"1"},"constructor":"c","toString":[]}');
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test("elements nest 256 deep and no deeper", async () => {
  const nested = (depth: number) =>
    answered(getText, replyOf(`<result>a</result>${"<x>".repeat(depth - 3)}${"</x>".repeat(depth - 3)}`));
  expect(await nested(256)).toBe("a");
  expect((await failureOf(nested(257))).message).toContain("nested more than 256 deep");
});
