import { expect, test } from "vitest";
import { answered, failureOf, field, list, record, replyOf, returning } from "../../test/fixtures.js";
import { Decoder } from "../codec/decode.js";
import { replyEnvelope } from "../codec/envelope.js";
import type { Field } from "../index.js";
import { MemoryBudget, OverBudget } from "./memory-budget.js";
import { XmlReader } from "./reader.js";

const [START = "", END = ""] = replyOf("|").split("|");

test("a reply over the limit is refused with the remedy, which works", async () => {
  const get = returning(field("result", "token"));
  const xml = replyOf(`<result>${"a".repeat(9 * 2 ** 20)}</result>`);
  expect((await failureOf(answered(get, xml))).message).toMatch(
    /memory limit of 512 MiB.*raise maxResponseBytes/,
  );
  expect(await answered(get, xml, { maxResponseBytes: 2 ** 29 })).toHaveLength(9 * 2 ** 20);
});

const text = field("result");
const open = field("result", "anyType");
const mixed = field("result", record(field("$value", "string", { kind: "text", minOccurs: 0 })));
/** Each item makes two hundred arrays. */
const wide = list("result", record(...Array.from({ length: 200 }, (_, at) => list(`f${at}`))));
const many = (make: (at: number) => string) => Array.from({ length: 20_000 }, (_, at) => make(at)).join("");

/** Reads a reply under a memory limit of 1 MiB. */
function read(result: Field, content: string) {
  const budget = new MemoryBudget(2 ** 20);
  const reader = new XmlReader(new Decoder(replyEnvelope(returning(result)), budget), { budget });
  reader.write(START);
  for (let at = 0; at < content.length; at += 4096) reader.write(content.slice(at, at + 4096));
  reader.write(END).end();
}

test.each<[string, Field, string]>([
  ["empty items", list("result", record()), many(() => "<result/>")],
  ["the empty lists of a wide type", wide, "<result/>".repeat(100)],
  ["dates", list("result", "dateTime"), many(() => "<result>2024-01-01T00:00:00</result>")],
  ["references", text, `<result>${many(() => "&lt;")}</result>`],
  ["line ends", text, `<result>${many(() => "a\r")}</result>`],
  ["brackets in CDATA", text, `<result><![CDATA[${many(() => "]a")}]]></result>`],
  ["text between comments", text, `<result>${many(() => "a<!---->")}</result>`],
  ["text between elements", mixed, `<result>${many(() => "long enough<x/>")}</result>`],
  ["a comment", text, `<result><!--${many(() => "-a")}--></result>`],
  ["attributes", text, `<result${many((at) => ` a${at}=""`)}/>`],
  ["open elements", open, `<result>${many(() => "<a/>")}</result>`],
  [
    "the words of a list",
    field("result", { kind: "list", item: "int" }),
    `<result>${many(() => "1 ")}</result>`,
  ],
])("%s count for more than their bytes", (_name, result, content) => {
  expect(content.length).toBeLessThan(0.75 * 2 ** 20);
  expect(() => read(result, content)).toThrow(OverBudget);
});

test("what a text took while it was read is given back", () => {
  const item = `<result>${"&lt;".repeat(5000)}</result>`;
  expect(() => read(list("result"), item.repeat(20))).not.toThrow();
});
