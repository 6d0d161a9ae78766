// A fast path for long lists. Nearly all of a large reply is one type, repeated in one spelling. Once saxes
// has read the first items of a list, a matcher made from the type's descriptor reads the others straight
// from their UTF-8 bytes.
//
// The matcher takes only items that are well-formed and free of drift, and it reports nothing. Whatever it
// declines goes to saxes untouched. So this module can be removed by giving all bytes to
// `reader.write(chunks.write(…))`.

import type { ComplexType, SimpleType } from "../descriptor.js";
import { type Bag, getProperty, setProperty } from "../properties.js";
import { isComplex, maxOccurs, minOccurs, type Slot, shapeOf } from "../shape.js";
import { checkSimple } from "../values/simple-type.js";
import type { ChunkDecoder } from "../xml/charset.js";
import { unwritableCharacter } from "../xml/escape.js";
import { referredTo } from "../xml/forbidden-characters.js";
import { WEIGHT, weightOf } from "../xml/memory-budget.js";
import { NCNAME, XSI_NAMESPACE } from "../xml/names.js";
import { MAX_DEPTH, namespaceOf, type Scope, type XmlReader } from "../xml/reader.js";
import type { Decoder } from "./decode.js";
import { type ValueReader, weightOfShape } from "./value-reader.js";

/** A matcher is not worth making for a list with fewer items than this. */
const LONG_LIST = 32;
const USUAL_ITEM_BYTES = 256;
const NO_BYTES = Buffer.alloc(0);

/** The ordinary way from bytes to a value, through saxes. Its reading is the one that counts. */
interface LongPath {
  readonly chunks: ChunkDecoder;
  readonly reader: XmlReader;
  readonly decoder: Decoder;
}

function joined(chunks: readonly Uint8Array[]): Buffer {
  const [only, other] = chunks;
  return only && !other ? Buffer.from(only.buffer, only.byteOffset, only.length) : Buffer.concat(chunks);
}

/**
 * Receives a reply's bytes first. It reads the list items that it can, and gives the rest to the long path.
 */
export class ShortPath {
  readonly #long: LongPath;
  readonly #longList: number;
  readonly #matchers = new Map<Slot, Matcher>();
  #matcher: Matcher | undefined;
  /** The start of an item that the end of the last chunk cut off. */
  #held: Buffer = NO_BYTES;
  /** How many bytes to leave to saxes before the next try. It doubles after each try that takes nothing. */
  #pause = 0;
  #lastPause = 0;

  constructor(long: LongPath, longList: number = LONG_LIST) {
    this.#long = long;
    this.#longList = longList;
  }

  /** Reads the chunks as if they were one. */
  write(...chunks: Uint8Array[]): void {
    const { decoder } = this.#long;
    const resumes = this.#held.length > 0;
    const bytes = resumes ? Buffer.concat([this.#held, ...chunks]) : joined(chunks);
    let at = resumes ? this.#take(bytes, 0) : 0;
    while (at < bytes.length) {
      const endTag = this.#matcher?.endTag;
      const found = endTag ? bytes.indexOf(endTag, at + this.#pause) : -1;
      if (!endTag || found < 0) {
        at = this.#pass(bytes, at, endTag ? bytes.length : at + this.#longList * USUAL_ITEM_BYTES);
      } else {
        at = this.#pass(bytes, at, found + endTag.length - 1);
        // If this `>` closes an element, it is outside any comment or CDATA, and the parser holds nothing.
        const { depth } = decoder;
        at = this.#pass(bytes, at, at + 1);
        if (decoder.depth < depth) at = this.#take(bytes, at);
      }
    }
  }

  /** Gives any held bytes to the long path. Call it when no more will come. */
  flush(): void {
    if (this.#held.length > 0) this.#pass(this.#held, 0, this.#held.length);
  }

  #pass(bytes: Buffer, from: number, to: number): number {
    const { chunks, reader, decoder } = this.#long;
    const piece = bytes.subarray(from, to);
    reader.write(chunks.write(piece));
    this.#pause = Math.max(0, this.#pause - piece.length);
    const list = chunks.charset === "utf-8" ? decoder.longList(this.#longList) : undefined;
    if (list) {
      // Each list gets only one matcher, so that a reply cannot cause an endless number to be made.
      this.#matcher = this.#matchers.get(list.slot) ?? new Matcher(list.slot, list.scope, decoder.values);
      this.#matchers.set(list.slot, this.#matcher);
    }
    return to;
  }

  /** Takes items that start at `from`, and returns the offset at which saxes has to continue. */
  #take(bytes: Buffer, from: number): number {
    const { decoder } = this.#long;
    const matcher = this.#matcher;
    const items = matcher?.endTag && decoder.openList(matcher.slot, matcher.scope);
    const at = items ? matcher.takeItems(bytes, from, items, decoder.depth + 1) : from;
    this.#lastPause = at > from ? 0 : 2 * this.#lastPause + 1;
    // The bytes that a failed match covered are not tried again. That keeps nested lists linear in time.
    this.#pause = Math.max(this.#lastPause, items ? matcher.at - at : 0);
    const unfinished = items && at > from && !bytes.includes(matcher.endTag, at);
    this.#held = unfinished ? bytes.subarray(at) : NO_BYTES;
    return unfinished ? bytes.length : at;
  }
}

/** Markup to expect, split into four-byte words and the bytes left over. */
interface Literal {
  readonly words: readonly number[];
  readonly rest: readonly number[];
}

function literal(text: string): Literal {
  const bytes = Buffer.from(text);
  const words: number[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) words.push(bytes.readInt32LE(at));
  return { words, rest: [...bytes.subarray(4 * words.length)] };
}

interface Element {
  readonly slot: Slot;
  readonly name: string;
  /** The start tag without its `>`. */
  readonly start: Literal;
  readonly end: Literal;
  readonly least: number;
  readonly most: number;
  readonly nillable: boolean;
  readonly complex: boolean;
  /** The element's content, or `null` if it cannot be matched. It is found lazily, as a type may recur. */
  content: Content | null | undefined;
}

interface Content {
  readonly elements: readonly Element[];
  readonly lists: readonly string[];
  readonly weight: number;
  /**
   * An object to copy for each value, if every value has every property. A copy has its final layout at once,
   * and need not grow.
   */
  readonly blank: Bag | undefined;
}

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const AMPERSAND = 0x26;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;
const DELETE = 0x7f;
/**
 * Finds the characters beyond ASCII that XML 1.0 or 1.1 changes or refuses. It also finds U+FFFD, which is a
 * sign of bytes that are not UTF-8.
 */
const DOUBTFUL = /[\x80-\x9F\u2028\uFFFD-\uFFFF]/;
const ENTITIES = { "lt;": "<", "gt;": ">", "amp;": "&", "quot;": '"', "apos;": "'" };
const RECENT_TEXTS = 4096;
const ABSENT = Symbol();

/**
 * Matches the items of one list, as they are spelled under one set of namespace declarations. It only moves
 * forward. A method returns `undefined` to decline the item.
 */
class Matcher {
  readonly slot: Slot;
  readonly scope: Scope;
  /** The end tag of an item. It is missing if the items cannot be matched. */
  readonly endTag: Buffer | undefined;
  at = 0;
  readonly #values: ValueReader;
  readonly #nils: readonly Literal[];
  readonly #item: Element | undefined;
  readonly #contents = new Map<ComplexType, Content | null>();
  /** Recent texts by a hash of their bytes, so that a repeated text reuses its string. */
  readonly #recent = Array<string>(RECENT_TEXTS).fill("");
  readonly #entities = Object.entries(ENTITIES).map(([name, text]) => ({
    name: literal(name),
    byte: text.charCodeAt(0),
  }));
  #unescaped: Buffer = NO_BYTES;
  #bytes: Buffer = NO_BYTES;
  #view: DataView = new DataView(NO_BYTES.buffer);
  /** A copy of `#bytes.length`, which is slow to read. */
  #length = 0;
  #weight = 0;

  constructor(slot: Slot, scope: Scope, values: ValueReader) {
    this.slot = slot;
    this.scope = scope;
    this.#values = values;
    const [declared, prefix] = [` xmlns:xsi="${XSI_NAMESPACE}"`, this.#prefixOf(XSI_NAMESPACE)];
    this.#nils = [':nil="true"', ':nil="1"']
      .flatMap((nil) => [
        `${declared} xsi${nil}`,
        ` xsi${nil}${declared}`,
        ...(prefix ? [` ${prefix}${nil}`] : []),
      ])
      .map(literal);
    this.#item = isComplex(slot.type) && !this.#contentOf(slot.type) ? undefined : this.#elementOf(slot);
    this.endTag = this.#item && Buffer.from(`</${this.#item.name}>`);
  }

  /** Appends the matching items, which stand at `depth`, and returns the offset after the last one. */
  takeItems(bytes: Buffer, from: number, items: unknown[], depth: number): number {
    const element = this.#item as Element;
    let end = from;
    this.#bytes = bytes;
    this.#length = bytes.length;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.at = from;
    while (items.length < element.most) {
      this.#weight = 0;
      const item = this.#read(element, depth);
      if (item === undefined || item === ABSENT) break;
      this.#values.budget.spend(this.#weight);
      if (item !== null || this.slot.field.keepsNil) items.push(item);
      end = this.at;
    }
    return end;
  }

  #prefixOf(namespace: string): string | undefined {
    for (let at: Scope | undefined = this.scope; at; at = at.outer) {
      for (const [prefix, bound] of at.declared) {
        const usable = bound === namespace && prefix !== "xmlns" && NCNAME.test(prefix);
        if (usable && namespaceOf(this.scope, prefix) === namespace) return prefix;
      }
    }
    return undefined;
  }

  #elementOf(slot: Slot | undefined): Element | undefined {
    if (!slot || slot.kind || slot.type === "anyType" || !NCNAME.test(slot.name)) return undefined;
    const prefix = slot.namespace === this.scope.defaultNamespace ? "" : this.#prefixOf(slot.namespace);
    // A nil element may redeclare `xsi`, so that prefix cannot be relied on.
    if (prefix === undefined || prefix === "xsi") return undefined;
    const name = prefix ? `${prefix}:${slot.name}` : slot.name;
    return {
      slot,
      name,
      start: literal(`<${name}`),
      end: literal(`</${name}>`),
      least: minOccurs(slot.field),
      most: maxOccurs(slot.field),
      nillable: slot.field.nillable === true,
      complex: isComplex(slot.type),
      content: undefined,
    };
  }

  /** Prepares a type's content for matching, or returns `null` unless it is a plain sequence of elements. */
  #contentOf(type: ComplexType): Content | null {
    if (!this.#contents.has(type)) {
      const shape = shapeOf(type);
      const elements = shape.unique.flatMap((slot) => this.#elementOf(slot) ?? []);
      const plain =
        shape.conditional.size === 0 &&
        [shape.unique, shape.fields].every(({ length }) => length === elements.length);
      const lists = elements.flatMap(({ slot }) => (slot.list ? slot.property : []));
      const isFixed = elements.every(({ least, slot }) => least > 0 && !slot.list);
      const blank = isFixed
        ? Object.fromEntries(elements.map(({ slot }) => [slot.property, null]))
        : undefined;
      this.#contents.set(type, plain ? { elements, lists, weight: weightOfShape(shape), blank } : null);
    }
    return this.#contents.get(type) ?? null;
  }

  #next(): number {
    return this.at < this.#length ? (this.#bytes[this.at] as number) : -1;
  }

  #skipByte(byte: number): boolean {
    if (this.#next() !== byte) return false;
    this.at++;
    return true;
  }

  #skipSpace(): void {
    for (
      let byte = this.#next();
      byte === SPACE || byte === LF || byte === TAB || byte === CR;
      byte = this.#next()
    )
      this.at++;
  }

  #skip({ words, rest }: Literal): boolean {
    let { at } = this;
    const view = this.#view;
    if (at + 4 * words.length + rest.length > this.#length) return false;
    for (let word = 0; word < words.length; word++, at += 4)
      if (view.getInt32(at, true) !== words[word]) return false;
    for (let byte = 0; byte < rest.length; byte++, at++) if (view.getUint8(at) !== rest[byte]) return false;
    this.at = at;
    return true;
  }

  /** Reads one occurrence of an element, or returns `ABSENT` if the element does not come next. */
  #read(element: Element, depth: number): unknown {
    this.#skipSpace();
    const from = this.at;
    if (!this.#skip(element.start)) return ABSENT;
    if (this.#skipByte(GREATER)) {
      const value = element.complex
        ? this.#object(element, depth + 1)
        : this.#value(element.slot, this.#text(element.slot.type === "string"));
      return this.#skip(element.end) ? value : undefined;
    }
    if (this.#next() !== SPACE && this.#next() !== SLASH) {
      // The match was only the start of a longer name.
      this.at = from;
      return ABSENT;
    }
    let nil = false;
    for (const attributes of this.#nils) nil ||= this.#skip(attributes);
    this.#skipSpace();
    if (!this.#skipByte(SLASH) || !this.#skipByte(GREATER)) return undefined;
    if (!nil) return element.complex ? undefined : this.#value(element.slot, "");
    this.#weight += WEIGHT.value;
    return element.nillable ? null : undefined;
  }

  #object(owner: Element, depth: number): Bag | undefined {
    owner.content ??= this.#contentOf(owner.slot.type as ComplexType);
    const { content } = owner;
    if (!content || depth > MAX_DEPTH) return undefined;
    const { blank } = content;
    const object: Bag = blank ? { ...blank } : {};
    for (const element of content.elements) {
      const value = element.slot.list ? this.#list(element, depth) : this.#read(element, depth);
      if (value === undefined || (value === ABSENT && element.least > 0)) return undefined;
      if (value === ABSENT || (blank && value === null)) continue;
      // The copy already has this as an own property, so even `__proto__` is safe to assign.
      if (blank) object[element.slot.property] = value;
      else setProperty(object, element.slot.property, value);
    }
    // Empty lists come last, as they do from the decoder.
    for (const name of content.lists) if (!getProperty(object, name)) setProperty(object, name, []);
    this.#weight += content.weight;
    this.#skipSpace();
    return object;
  }

  #list(element: Element, depth: number): unknown {
    let items: unknown[] | undefined;
    for (let item = this.#read(element, depth); item !== ABSENT; item = this.#read(element, depth)) {
      if (item === undefined) return undefined;
      if (item === null && !element.slot.field.keepsNil) continue;
      if (items) items.push(item);
      else items = [item];
    }
    if (!items) return ABSENT;
    return items.length >= element.least && items.length <= element.most ? items : undefined;
  }

  #value(slot: Slot, text: string | undefined): unknown {
    if (text === undefined) return undefined;
    const type = slot.type as SimpleType;
    const value = type === "string" && text ? text : this.#values.read(type, text, slot.default, this.scope);
    if (value === undefined || (typeof type !== "string" && checkSimple(type, value))) return undefined;
    this.#weight += weightOf(value);
    return value;
  }

  /** Reads the text up to the next `<`. */
  #text(mayRepeat: boolean): string | undefined {
    const bytes = this.#bytes;
    const from = this.at;
    let to = from;
    let hash = 0;
    let plain = true;
    for (const length = this.#length; to < length; to++) {
      const byte = bytes[to] as number;
      if (byte === LESS) break;
      if (byte < SPACE || byte >= DELETE || byte === AMPERSAND || byte === GREATER) plain = false;
      hash = (hash * 31 + byte) & 0xffffff;
    }
    if (!plain) return this.#unescape(to);
    this.at = to;
    if (!mayRepeat) return bytes.toString("latin1", from, to);
    const place = hash & (RECENT_TEXTS - 1);
    const recent = this.#recent[place] as string;
    let same = recent.length === to - from;
    for (let at = 0; same && at < recent.length; at++) same = recent.charCodeAt(at) === bytes[from + at];
    if (same) return recent;
    const text = bytes.toString("latin1", from, to);
    this.#recent[place] = text;
    return text;
  }

  /** Skips a named entity, and returns the byte that it stands for. */
  #skipEntity(): number | undefined {
    for (const { name, byte } of this.#entities) if (this.#skip(name)) return byte;
    return undefined;
  }

  /** Reads text that is not just printable ASCII. It is put together as bytes, so only one string is made. */
  #unescape(to: number): string | undefined {
    if (this.#unescaped.length < to - this.at) this.#unescaped = Buffer.allocUnsafe(2 * (to - this.at));
    const [bytes, unescaped] = [this.#bytes, this.#unescaped];
    let length = 0;
    let ascii = true;
    for (let { at } = this; at < to; ) {
      const byte = bytes[at++] as number;
      // A parser changes a CR, and refuses the other controls and `]]>`.
      if ((byte < SPACE && byte !== TAB && byte !== LF) || byte === DELETE || byte === GREATER)
        return undefined;
      if (byte !== AMPERSAND) {
        if (byte > DELETE) ascii = false;
        unescaped[length++] = byte;
        continue;
      }
      this.at = at;
      const entity = this.#skipEntity();
      if (entity) {
        unescaped[length++] = entity;
        at = this.at;
        continue;
      }
      const end = bytes.subarray(0, to).indexOf(";", this.at);
      const character = referredTo(bytes.toString("latin1", this.at, Math.max(end, this.at)));
      if (!character || unwritableCharacter(character)) return undefined;
      length += unescaped.write(character, length);
      ascii = false;
      at = end + 1;
    }
    this.at = to;
    if (ascii) return unescaped.toString("latin1", 0, length);
    const text = unescaped.toString("utf8", 0, length);
    return DOUBTFUL.test(text) ? undefined : text;
  }
}
