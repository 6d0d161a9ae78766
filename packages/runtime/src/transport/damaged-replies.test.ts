import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import {
  answered,
  failureOf,
  faultOf,
  field,
  getText,
  list,
  record,
  replyOf,
  returning,
  serviceOf,
} from "../../test/fixtures.js";
import type { DriftEvent, Operation } from "../index.js";
import { readRequest, writeFault } from "../server.js";

async function withDrift(operation: Operation, body: string | Uint8Array[]) {
  const drift: string[] = [];
  const onDrift = ({ kind, path }: DriftEvent) => drift.push(`${kind} ${path}`);
  return [await answered(operation, body, { onDrift }), ...drift];
}
const byteByByte = (xml: string) => [...Buffer.from(xml)].map((byte) => Uint8Array.of(byte));

describe("a character that XML forbids", () => {
  test.each([
    ["a\u001b[2Jb\0", "a\uFFFD[2Jb\uFFFD"],
    ["\uFFFE\uFFFF", "\uFFFD\uFFFD"],
    ["&#27;&#x1B;&#x001b;&#0;&#xFFFF;&#55357;", "\uFFFD".repeat(6)],
    ["&amp;#27;&#27;<![CDATA[&#27;\u001b]]>", "&#27;\uFFFD&#27;\uFFFD"],
  ])("is read as U+FFFD, with drift: %j", async (text, expected) => {
    const xml = replyOf(`${" ".repeat(256)}<result>${text}</result>`);
    for (const body of [xml, byteByByte(xml)])
      expect(await withDrift(getText, body)).toEqual([expected, "character getResponse.result"]);
    expect((await failureOf(answered(getText, xml, { strict: true }))).message).toContain("XML forbids");
  });

  test("is not seen in text that only looks like one", async () => {
    const xml = replyOf("<result>\uFFFD&#xFFFD;&amp;#27;<![CDATA[&#27;]]><!-- &#27; --></result>");
    expect(await withDrift(getText, xml)).toEqual(["\uFFFD\uFFFD&#27;&#27;"]);
  });

  test("is replaced in an attribute and in a fault", async () => {
    const get = returning(field("result", record(field("a", "string", { kind: "attribute" }))));
    expect(await answered(get, replyOf('<result a="\u001b&#27;"/>'))).toEqual({ a: "\uFFFD\uFFFD" });
    const fault = await failureOf(answered(getText, faultOf("no\u001b"), { status: 500 }));
    expect(fault).toMatchObject({ kind: "fault", message: expect.stringContaining("no\uFFFD") });
  });

  test.each(["&#;", "&#x;", "&#1b;", "&#X1B;", "&#x110000;"])(
    "does not excuse the reference %s",
    async (text) => {
      const { message } = await failureOf(answered(getText, replyOf(`<result>${text}</result>`)));
      expect(message).toContain("not well-formed");
    },
  );

  test("is still refused in a request", () => {
    const body = Buffer.from(replyOf("<!--\u001b-->").replaceAll("getResponse", "get"));
    expect(() => readRequest(serviceOf(getText), { body, contentType: "text/xml" })).toThrow(
      "not well-formed",
    );
  });
});

describe("an item that cannot be read", () => {
  const get = returning(list("result", record(field("n", "int"), field("text"))));
  const item = (n: number) => `<result><n>${n}</n><text>private ${n}</text></result>`;
  const items = (count: number) => Array.from({ length: count }, (_, n) => item(n)).join("");

  test.each([
    ["a bad value", "<result><n>x</n></result>"],
    ["a raw ampersand", "<result><n>1</n><text>a & b</text></result>"],
    ["a stray end tag", "<result><n>1</n></b><text/></result>"],
    ["no start tag", "<n>1</n><text/></result>"],
    ["no end tag", "<result><n>1</n><text/>"],
    ["a broken start tag", "<result <n>1</n><text/></result>"],
    ["bytes of another encoding", "<result><n>1</n><text>caf\u00e9</text></result>"],
  ])("leaves those before it on the error: %s", async (_name, damaged) => {
    for (const count of [2, 500]) {
      const body = Buffer.from(replyOf(items(count) + damaged + items(3)), "latin1");
      const error = await failureOf(answered(get, body));
      expect(error.itemsBefore?.()).toEqual(
        Array.from({ length: count }, (_, n) => ({ n, text: `private ${n}` })),
      );
      expect(inspect(error)).not.toContain("private 499");
    }
  });

  test("leaves none that strict would have refused, nor any from an error page", async () => {
    const damaged = replyOf(`<result><n>1</n></result>${items(1)}<result><n>x</n></result>`);
    expect((await failureOf(answered(get, damaged))).itemsBefore?.()).toHaveLength(2);
    for (const options of [{ strict: true }, { status: 500 }])
      expect((await failureOf(answered(get, damaged, options))).itemsBefore).toBeUndefined();
  });
});

describe("a header that is not in the WSDL", () => {
  const withHeader = (attributes: string, xml = replyOf("<result>a</result>")) =>
    xml.replace("<e:Body>", `<e:Header><h:lock xmlns:h="urn:h" ${attributes}/></e:Header>$&`);
  const serve = (attributes: string) => {
    const body = Buffer.from(withHeader(attributes, replyOf("").replaceAll("getResponse", "get")));
    try {
      return readRequest(serviceOf(getText), { body, contentType: "text/xml" }).operation.name;
    } catch (error) {
      return writeFault(error).body;
    }
  };

  test.each([
    'e:mustUnderstand="1"',
    'e:mustUnderstand=" true " e:actor="http://schemas.xmlsoap.org/soap/actor/next"',
  ])("is drift in a reply and a fault in a request with %s", async (attributes) => {
    expect(await withDrift(getText, withHeader(attributes))).toEqual(["a", "unknown Header.{urn:h}lock"]);
    const { message } = await failureOf(answered(getText, withHeader(attributes), { strict: true }));
    expect(message).toContain("must be understood");
    expect(serve(attributes)).toMatch(/<faultcode>soap:MustUnderstand<.*\{urn:h\}lock/);
  });

  test.each(["", 'e:mustUnderstand="0"', 'mustUnderstand="1"', 'e:mustUnderstand="1" e:actor="urn:other"'])(
    "is passed over with %j",
    async (attributes) => {
      expect(await withDrift(getText, withHeader(attributes))).toEqual(["a"]);
      expect(serve(attributes)).toBe("get");
    },
  );
});
