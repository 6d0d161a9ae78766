import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { field, list, NAMESPACE, record, replyOf, returning, XSI } from "../../test/fixtures.js";
import type { ComplexType, Field, Particle, SimpleType } from "../index.js";
import { isComplex, isList, leavesOf, maxOccurs, minOccurs } from "../shape.js";
import { ChunkDecoder, InvalidBytes } from "../xml/charset.js";
import { XmlError } from "../xml/error.js";
import { MemoryBudget } from "../xml/memory-budget.js";
import { XmlReader } from "../xml/reader.js";
import { Decoder } from "./decode.js";
import { replyEnvelope } from "./envelope.js";
import { ShortPath } from "./short-path.js";

/**
 * Reads a reply, and returns the outcome and how many elements saxes met. `longList` turns the short path on.
 */
function read(result: Field, pieces: (string | Uint8Array)[], longList?: number) {
  const budget = new MemoryBudget();
  const decoder = new Decoder(replyEnvelope(returning(result)), budget);
  const reader = new XmlReader(decoder, { budget, onReplaced: () => decoder.noteReplacedCharacter() });
  const { open } = decoder;
  let elements = 0;
  decoder.open = (...event) => {
    elements++;
    open.apply(decoder, event);
  };
  const chunks = new ChunkDecoder("");
  const short = longList === undefined ? undefined : new ShortPath({ chunks, reader, decoder }, longList);
  let error: unknown;
  try {
    try {
      for (const bytes of pieces.map((piece) => Buffer.from(piece))) {
        if (short) short.write(bytes);
        else reader.write(chunks.write(bytes));
      }
      short?.flush();
      reader.write(chunks.end()).end();
    } catch (thrown) {
      if (thrown instanceof InvalidBytes) reader.write(thrown.before);
      throw thrown;
    }
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw thrown;
    error = [thrown.message, thrown.quoted, decoder.itemsSoFar];
  }
  const outcome = { error, value: decoder.value, drift: decoder.drift, weight: budget.spent };
  return {
    outcome: inOrder(outcome),
    elements,
    failed: error !== undefined,
    drifted: decoder.drift.length > 0,
  };
}

/** Rewrites a value so that a comparison also checks the order of its properties. */
function inOrder(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inOrder);
  const plain = value && Object.getPrototypeOf(value) === Object.prototype;
  return plain ? { entries: Object.entries(value).map(inOrder) } : value;
}

const TEXTS = [
  "",
  "a",
  " a\t\n",
  "é😀",
  "&lt;&amp;lt;&quot;",
  "&#13;&#x1F600;",
  "]]",
  "a long text, for the pool",
];
/** Each type with some of its spellings. */
const SIMPLE = new Map<SimpleType, string[]>([
  ["string", TEXTS],
  ["token", TEXTS],
  ["int", ["1", " -0 ", "&#49;"]],
  ["long", ["9007199254740993"]],
  ["double", ["NaN", "-0", "1e3"]],
  ["boolean", ["true", "0"]],
  ["dateTime", ["2024-02-29T12:00:00.5+01:00"]],
  ["base64Binary", ["", "AQ\nID"]],
  ["QName", ["t:a", "a"]],
  [{ kind: "list", item: "int" }, ["", "1 2"]],
  [
    { kind: "atomic", builtin: "string", facets: { enumeration: ["a", "b"] } },
    ["a", "b", "a", "b", "outside"],
  ],
]);
const NAMES = ["a", "ab", "a.b", "aXb", "é", "result", "__proto__", "constructor"];
const NILS = [` ${XSI} xsi:nil="true"`, ` xsi:nil="1" ${XSI}`, ' i:nil="true"'];
const ODD_NILS = [' i:nil="false"', " i:nil='1'", ' t:nil="true"', ' xsi:nil="true"', ' i:type="t:a"'];
const DAMAGE = [
  ...[
    "x",
    " ",
    "\r",
    "\r\n",
    ">",
    "]]>",
    "<",
    "&",
    "&x;",
    "&#27;",
    "&#xD800;",
    "&#;",
    "&toString;",
    "/",
    '"',
  ],
  ...[
    "\u001b",
    "\uFFFF",
    "\u0085",
    "\u007f",
    "\u2028",
    "\u00a0",
    "<a/>",
    "<a>1</a>",
    "<x/>",
    "</a>",
    "<result/>",
  ],
  ...["<!--", "-->", "<![CDATA[", "<!-- </result><result> -->", "<![CDATA[</result>]]>", "<?a </result>?>"],
  ...[' xmlns="urn:x"', ' xmlns:t="urn:x"', ' xmlns:i="urn:x"', ' a="1"', "<result>", "</result>"],
];

/** Makes a random schema, a reply to it in some spelling and with some damage, and the reply's chunks. */
function randomCase(below: (limit: number) => number) {
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)] as Item;
  const oneIn = (odds: number) => below(odds) === 0;
  const namespace = pick([undefined, NAMESPACE]);
  const enclosing: ComplexType[] = [];

  function randomField(name: string, depth: number): Field {
    if (enclosing.length > 0 && oneIn(12)) return field(name, pick(enclosing), { namespace, minOccurs: 0 });
    const nested = depth === 0 ? !oneIn(5) : depth < 3 && oneIn(4);
    const type = nested ? randomType(depth + 1) : oneIn(40) ? "anyType" : pick([...SIMPLE.keys()]);
    return field(name, type, {
      namespace: oneIn(20) ? undefined : namespace,
      nillable: !oneIn(3),
      default: type === "string" && oneIn(3) ? "usual" : undefined,
      keepsNil: oneIn(2),
      ...pick<Partial<Field>>([
        {},
        {},
        {},
        { minOccurs: 0 },
        { minOccurs: 0, maxOccurs: "unbounded" },
        { minOccurs: 2, maxOccurs: 3 },
      ]),
    });
  }
  function randomType(depth: number): ComplexType {
    const particles: Particle[] = [];
    const type: ComplexType = { kind: "complex", fields: () => particles, unordered: oneIn(10) };
    enclosing.push(type);
    const fields = NAMES.filter(() => oneIn(3)).map((name) => randomField(name, depth));
    enclosing.pop();
    if (oneIn(20)) particles.push({ kind: "choice", branches: fields.map((each) => [each]) });
    else particles.push(...fields);
    if (oneIn(10)) {
      const kind = pick(["attribute", "text", "any"] as const);
      particles.push({
        kind,
        name: "more",
        type: kind === "any" ? "anyType" : "string",
        minOccurs: 0,
        default: "usual",
      });
    }
    return type;
  }

  const bare = namespace !== undefined && oneIn(2);
  const space = pick(["", "", "\n  ", "\r\n\t"]);
  const [sloppiness, drift] = [pick([50, 1e9, 1e9]), pick([10, 20, 1e9])];
  function element(declared: Field, depth: number): string {
    const { type } = declared;
    const name = `${declared.namespace && !bare ? "t:" : ""}${declared.name}`;
    if (oneIn(sloppiness)) return `<${name}${pick([...NILS, ...ODD_NILS, ""])}/>`;
    if (oneIn(declared.nillable ? 6 : drift)) return `<${name}${pick(NILS)}${pick(["/>", " />"])}${space}`;
    const content = isComplex(type)
      ? space +
        leavesOf(type.fields())
          .map((each) => occurrences(each, depth + 1))
          .join("")
      : pick((!oneIn(sloppiness) && SIMPLE.get(type as SimpleType)) || TEXTS);
    return `${content === "" && oneIn(2) ? `<${name}/>` : `<${name}>${content}</${name}>`}${space}`;
  }
  function occurrences(declared: Field, depth: number): string {
    if (declared.kind || depth > 3) return "";
    const allowed = Math.min(maxOccurs(declared), minOccurs(declared) + below(3));
    const length = oneIn(drift) ? below(isList(declared) ? 5 : 2) : allowed;
    return Array.from({ length }, () => element(declared, depth)).join("");
  }

  const result: Field = { ...randomField("result", 0), minOccurs: 0, maxOccurs: oneIn(10) ? 5 : "unbounded" };
  let items = "";
  for (const length = 600 + below(2000); items.length < length; ) items += element(result, 0);
  const declarations = ` ${XSI.replace("xsi", "i")}${bare ? ` xmlns="${NAMESPACE}"` : ""}`;
  let xml = pick([
    "",
    '<?xml version="1.0"?>',
    '<?xml version="1.1"?>',
    ...(oneIn(4) ? ['<?xml version="1.0" encoding="ISO-8859-1"?>'] : []),
  ]);
  xml += replyOf(items).replace("<t:getResponse", `$&${declarations}`);
  for (let harms = pick([0, 0, 0, 1, 1, 2]); harms > 0; harms--) {
    const anywhere = xml.length - below(items.length + 1) - 30;
    const at = pick([anywhere, xml.indexOf(">", anywhere), xml.indexOf(">", anywhere) + 1]);
    xml = xml.slice(0, at) + pick(DAMAGE) + xml.slice(at + (oneIn(4) ? below(12) : 0));
  }
  let bytes = Buffer.from(xml, oneIn(30) ? "latin1" : "utf8");
  if (oneIn(20)) bytes = bytes.subarray(0, below(bytes.length));
  if (oneIn(20)) bytes[below(bytes.length)] = 0x80 + below(0x80);
  const longest = pick([10, 200, 500, 1000, 1000, 10_000]);
  const chunks: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1)?.length ?? 0)
    chunks.push(bytes.subarray(at, at + 1 + below(longest)));
  return { result, chunks };
}

test("both paths give the same value, drift or error, for any schema, spelling, damage and chunking", () => {
  const shortened = { clean: 0, drifted: 0, failed: 0 };
  const same = fc.property(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
    // A case takes thousands of draws, which would be slow through fast-check.
    let state = seed;
    const { result, chunks } = randomCase((limit) => {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
      return Math.floor((state / 2 ** 32) * limit);
    });
    const [long, short] = [read(result, chunks), read(result, chunks, 1)];
    if (!isDeepStrictEqual(short.outcome, long.outcome))
      expect(short.outcome, chunks.join("|")).toStrictEqual(long.outcome);
    if (short.elements < long.elements)
      shortened[long.failed ? "failed" : long.drifted ? "drifted" : "clean"]++;
  });
  fc.assert(same, { seed: 13, numRuns: 1500 });
  // The comparison means something only where the short path took items.
  for (const count of Object.values(shortened)) expect(count).toBeGreaterThan(100);
});

test.each(["1.0", "1.1"])("both paths agree on every kind of damage to a text, in XML %s", (version) => {
  for (const damage of DAMAGE) {
    const items = `${"<result>a</result>".repeat(40)}<result>a${damage}b</result><result>a</result>`;
    const xml = [`<?xml version="${version}"?>${replyOf(items)}`];
    expect(read(list("result"), xml, 1).outcome, damage).toEqual(read(list("result"), xml).outcome);
  }
});

test.each<[string, Field[], string]>([
  ["mixed content", [field("$value", "string", { kind: "text", minOccurs: 0 })], "<a>text"],
  ["a wildcard", [{ ...list("$any", "anyType"), kind: "any" }], "<a>"],
  ["a prefix that is bound anew", [], '<a xmlns:t="urn:other">'],
])("both paths agree on a list in %s", (_name, more, secondStart) => {
  const owner = record({ ...list("v"), namespace: NAMESPACE, maxOccurs: 70 }, ...more);
  const result = field("result", record(field("first", owner), field("a", owner)));
  const items = "<t:v>1</t:v> ".repeat(80);
  const own = `<v xmlns="${NAMESPACE}">1</v><t:v xmlns:t="${NAMESPACE}">1</t:v>`;
  const xml = [replyOf(`<result><first>${items}</first>${secondStart}${own}${items}</a></result>`)];
  expect(read(result, xml, 1).outcome).toEqual(read(result, xml).outcome);
});

const chunked = (xml: string, size: number) => xml.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];

test.each(["", "\r\n  "])(
  "a long list as Java writes it goes past saxes, with %j between elements",
  (space) => {
    const type = record(list("ports", record(field("id", "int"), field("ip"))), field("name"));
    const port = `<ports><id>1</id><ip ${XSI} xsi:nil="true"/></ports>`;
    const item = `<result>${port}${port}<name>a &amp; b</name></result>`.replaceAll("><", `>${space}<`);
    const chunks = chunked(replyOf(item.repeat(1000)), 16_384);
    const [long, short] = [read(list("result", type), chunks), read(list("result", type), chunks, 32)];
    expect(short.outcome).toEqual(long.outcome);
    expect(long).toMatchObject({ failed: false, drifted: false, elements: 8003 });
    expect(short.elements).toBeLessThan(600);
  },
);

test.each([253, 254])("an item nested %i deep meets the same limit on both paths", (depth) => {
  const type: ComplexType = { kind: "complex", fields: () => [field("in", type, { minOccurs: 0 })] };
  const deep = `<result>${"<in>".repeat(depth - 1)}${"</in>".repeat(depth - 1)}</result>`;
  const chunks = chunked(replyOf("<result></result>".repeat(600) + deep), 8000);
  const short = read(list("result", type), chunks, 1);
  expect(short.outcome).toEqual(read(list("result", type), chunks).outcome);
  expect(short.failed).toBe(depth > 253);
});

test("texts that share a hash stay apart", () => {
  const texts = Array.from({ length: 20_000 }, (_, at) => `${at}`.padStart(5, "0"));
  const xml = replyOf(texts.map((text) => `<result>${text}</result>`).join(""));
  const short = read(list("result"), [xml], 1);
  expect(short.outcome).toEqual(read(list("result"), [xml]).outcome);
  expect(short.elements).toBeLessThan(100);
});
