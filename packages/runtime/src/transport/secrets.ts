import type { Drift } from "../codec/drift.js";
import type { ComplexType, Operation } from "../descriptor.js";
import { memoized } from "../memoized.js";
import { getProperty, isBag } from "../properties.js";
import { isComplex, reachableTypes, resultField, shapeOf, taggedType, wireName } from "../shape.js";
import { printable } from "../xml/escape.js";
import { literal, OwnText } from "./own-text.js";

const MASK = "***";
const REMEMBERED = 64;
/** How many characters of a secret its pattern spells out. A longer pattern would be too large to compile. */
const SPELLED_OUT = 512;
/** The kinds of drift whose message holds only our own words and the schema's, and so needs no mask. */
const OWN_DRIFT: ReadonlySet<Drift["kind"]> = new Set([
  "unknown",
  "missing",
  "nil",
  "value",
  "count",
  "character",
]);
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
  "'": "apos",
};

/** Makes a pattern for a secret as a server may echo it: plain, or escaped for XML, HTML, a URL or JSON. */
function spellings(secret: string): string {
  const characters = [...secret];
  const rest = characters.length > SPELLED_OUT ? `[^<]{0,${secret.length * 12}}` : "";
  const start = characters
    .slice(0, SPELLED_OUT)
    .map((character) => {
      const code = character.codePointAt(0) as number;
      const entity = `&(?:amp;)?(?:#0*${code}|#x0*${code.toString(16)}|${ENTITIES[character] ?? "(?!)"});`;
      const percent = [...Buffer.from(character)]
        .map((byte) => `%${byte.toString(16).padStart(2, "0")}`)
        .join("");
      const json = literal(JSON.stringify(character).slice(1, -1));
      return `(?:${entity}|${percent}|${json}|${literal(character)}${character === " " ? "|\\+" : ""})`;
    })
    .join("");
  return start + rest;
}

/** The XML names of the secret fields in a type, at any depth. */
const secretNamesIn = memoized((root: ComplexType): ReadonlySet<string> => {
  const fields = [...reachableTypes([root])].flatMap((type) => shapeOf(type).fields);
  return new Set(fields.filter(({ secret }) => secret).map(wireName));
});

/** Remembers the secrets that went through a transport lately, and masks them wherever they come back. */
export class Secrets {
  readonly #values = new Set<string>();
  readonly own: OwnText;
  #pattern: RegExp | undefined;

  /** `phrases` are texts that are never an echo of a secret, although a secret may be a part of one. */
  constructor(phrases: readonly string[]) {
    this.own = new OwnText(phrases);
  }

  add(secret: string | undefined): void {
    if (!secret) return;
    if (!this.#values.delete(secret)) this.#pattern = undefined;
    this.#values.add(secret);
    if (this.#values.size > REMEMBERED) this.#values.delete(this.#values.values().next().value as string);
  }

  /** Takes note of the secret fields of a valid value. */
  learn(type: ComplexType, value: unknown): void {
    if (!isBag(value) || secretNamesIn(type).size === 0) return;
    for (const field of shapeOf(taggedType(type, value.$type) ?? type).fields) {
      if (!field.secret && !isComplex(field.type)) continue;
      const given = getProperty(value, field.name);
      for (const item of Array.isArray(given) ? given : [given]) {
        if (isComplex(field.type)) this.learn(field.type, item);
        else if (typeof item === "string") this.add(item);
      }
    }
  }

  mask(text: string): string {
    if (this.#values.size === 0) return text;
    const longestFirst = [...this.#values].sort((a, b) => b.length - a.length);
    this.#pattern ??= new RegExp(longestFirst.map(spellings).join("|"), "gi");
    const pattern = this.#pattern;
    let isOwn: ReturnType<OwnText["within"]> | undefined;
    let [masked, copied] = ["", 0];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      isOwn ??= this.own.within(text);
      if (isOwn(match.index, pattern.lastIndex)) {
        // An echo may begin inside this match.
        pattern.lastIndex = match.index + 1;
      } else {
        masked += text.slice(copied, match.index) + MASK;
        copied = pattern.lastIndex;
      }
    }
    return masked + text.slice(copied);
  }

  /** Masks text that stands in the place of a name, unless it is one of the schema's own names. */
  maskName(name: string): string {
    return this.own.isName(name) ? name : this.mask(name);
  }

  maskDrift({ kind, path, message }: Drift): Drift {
    return {
      kind,
      path: printable(this.maskName(path)),
      message: printable(OWN_DRIFT.has(kind) ? message : this.mask(message)),
    };
  }

  maskDeep(value: unknown): unknown {
    if (typeof value === "string") return this.mask(value);
    if (Array.isArray(value)) return value.map((item) => this.maskDeep(item));
    if (!isBag(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.maskName(key), this.maskDeep(item)]),
    );
  }

  /**
   * Masks a reply. If the result is a secret, all text in the SOAP body is masked, because the secret may
   * stand under another name.
   */
  maskReply(xml: string, operation: Operation): string {
    const body = resultField(operation)?.secret ? /<(?:[\w.-]+:)?Body[\s>]/.exec(xml) : null;
    if (!body || /<(?:[\w.-]+:)?Fault[\s>]/.test(xml)) return this.maskXml(xml, operation);
    const hidden = xml
      .slice(body.index)
      .replace(/<!\[CDATA\[.*?(?:\]\]>|$)/gs, MASK)
      .replace(/>([^<]+)/g, (whole, text: string) => (text.trim() ? `>${MASK}` : whole));
    return this.maskXml(xml.slice(0, body.index) + hidden, operation);
  }

  /**
   * Masks the known secrets, and also the content of secret elements by their names. A broken reply can hold
   * a session ID that was never decoded.
   */
  maskXml(xml: string, operation: Operation): string {
    const names = [operation.request, operation.reply].flatMap((each) =>
      each ? [...secretNamesIn(each)] : [],
    );
    const content = "(?:<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|<!--[^]*?(?:-->|$)|[^<]+)+";
    const element = new RegExp(
      `(<(?:[\\w.-]+:)?(?:${names.map(literal).join("|")})(?:\\s[^<>]*)?(?<!/)>)${content}`,
      "g",
    );
    return this.mask(names.length > 0 ? xml.replace(element, `$1${MASK}`) : xml);
  }
}
