// Nearly all of a large reply is one type, repeated in one spelling. Once saxes has read the first items of
// a list, regular expressions made from the type's descriptor take the others whole.
//
// They take only what is well-formed and free of drift, and report nothing: whatever they decline goes to
// saxes untouched. So this module can be taken out by writing to the `XmlReader` directly.

import type { ComplexType, SimpleType } from "../descriptor.js";
import { type Bag, getProperty, setProperty } from "../properties.js";
import { isComplex, maxOccurs, minOccurs, type Slot, shapeOf } from "../shape.js";
import { checkSimple } from "../values/simple-type.js";
import { unwritableCharacter } from "../xml/escape.js";
import { FORBIDDEN, referredTo } from "../xml/forbidden-characters.js";
import { WEIGHT, weightOf } from "../xml/memory-budget.js";
import { NCNAME, XSI_NAMESPACE } from "../xml/names.js";
import { MAX_DEPTH, namespaceOf, type Scope, type XmlReader } from "../xml/reader.js";
import type { Decoder } from "./decode.js";
import { type ValueReader, weightOfShape } from "./value-reader.js";

/** A shorter list does not repay making a matcher. */
const LONG_LIST = 32;
const USUAL_ITEM_LENGTH = 256;
const FIELDS_PER_PATTERN = 32;

/** Stands before an `XmlReader` and passes on what it does not take. */
export class ShortPath {
  readonly #reader: XmlReader;
  readonly #decoder: Decoder;
  readonly #longList: number;
  /** How much saxes reads between looks for a long list. */
  readonly #stride: number;
  readonly #matchers = new Map<Slot, Matcher>();
  #matcher: Matcher | undefined;
  /** The start of an item that the last chunk ended in. */
  #held = "";
  /** How much to leave to saxes before the next try. It doubles with each one that takes nothing. */
  #pause = 0;
  #lastPause = 0;

  constructor(reader: XmlReader, decoder: Decoder, longList: number = LONG_LIST) {
    this.#reader = reader;
    this.#decoder = decoder;
    this.#longList = longList;
    this.#stride = longList * USUAL_ITEM_LENGTH;
  }

  write(chunk: string): void {
    const xml = this.#held + chunk;
    let at = this.#held ? this.#take(xml, 0) : 0;
    while (at < xml.length) {
      const endTag = this.#matcher?.endTag;
      const found = endTag ? xml.indexOf(endTag, at + this.#pause) : -1;
      const end = endTag && found >= 0 ? found + endTag.length - 1 : endTag ? xml.length : at + this.#stride;
      this.#reader.write(xml.slice(at, end));
      this.#pause = Math.max(0, this.#pause - (end - at));
      // A `>` that closes an element is in no comment or CDATA section, and leaves nothing in the parser.
      const { depth } = this.#decoder;
      if (found >= 0) this.#reader.write(">");
      at = found >= 0 ? end + 1 : end;
      this.#findList();
      if (this.#decoder.depth < depth) at = this.#take(xml, at);
    }
  }

  /** Passes on what is held, when no more will come. */
  flush(): void {
    const held = this.#held;
    this.#held = "";
    this.#reader.write(held);
  }

  #findList(): void {
    const list = this.#decoder.longList(this.#longList);
    if (!list) return;
    // One spelling for each list, so that a reply cannot have patterns compiled without end.
    this.#matcher = this.#matchers.get(list.slot) ?? new Matcher(list.slot, list.scope, this.#decoder.values);
    this.#matchers.set(list.slot, this.#matcher);
  }

  /** Takes items from `from` on, and returns where saxes has to go on. */
  #take(xml: string, from: number): number {
    this.#held = "";
    const matcher = this.#matcher;
    const items = matcher?.endTag && this.#decoder.openList(matcher.slot, matcher.scope);
    const at = items ? matcher.takeItems(xml, from, items, this.#decoder.depth + 1) : from;
    this.#lastPause = at > from ? 0 : 2 * this.#lastPause + 1;
    // Nothing that a failed match went over is tried again, which keeps matching linear in nested lists.
    this.#pause = Math.max(this.#lastPause, items ? matcher.reached - at : 0);
    if (!items || at === from || xml.includes(matcher.endTag, at)) return at;
    this.#held = xml.slice(at);
    return xml.length;
  }
}

// Each pattern is linear: its alternatives start differently, and what a loop takes cannot also follow it.
const SPACE = "[ \\t\\r\\n]*(?=<)";
const LEADING_SPACE = new RegExp(SPACE, "y");
/** Without what a parser changes or refuses in XML 1.0 or 1.1, such as line ends and `]]>`. */
const TEXT = `[^<>\\r\\x7F-\\x9F\\u2028${FORBIDDEN}]*`;
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

const literal = (text: string): string => text.replaceAll(".", "\\.");

/** Reads at the matcher's position. `undefined` means that it declines. */
type Read = (depth: number) => unknown;
type Step = (into: Bag, depth: number) => boolean;
const ABSENT = Symbol();

/** Matches the items of one list, as they are spelled under one set of namespace declarations. */
class Matcher {
  readonly slot: Slot;
  readonly scope: Scope;
  /** Empty if the items cannot be matched. */
  readonly endTag: string;
  /** The position, which a match that is declined leaves where it stopped. */
  reached = 0;
  readonly #values: ValueReader;
  readonly #nil: string;
  readonly #item: Read;
  readonly #contents = new Map<ComplexType, Read>();
  #xml = "";
  #weight = 0;

  constructor(slot: Slot, scope: Scope, values: ValueReader) {
    this.slot = slot;
    this.scope = scope;
    this.#values = values;
    const [declared, nil] = [` xmlns:xsi="${literal(XSI_NAMESPACE)}"`, ':nil="(?:true|1)"'];
    const prefix = this.#prefixOf(XSI_NAMESPACE);
    const alone = prefix ? `| ${literal(prefix)}${nil}` : "";
    this.#nil = `${declared} xsi${nil}| xsi${nil}${declared}${alone}`;
    this.#item = this.#element(slot);
    const name = this.#nameOf(slot);
    this.endTag = name && (!isComplex(slot.type) || this.#slotsOf(slot.type)) ? `</${name}>` : "";
  }

  /** Appends items that stand `depth` deep, and returns the end of the last. */
  takeItems(xml: string, from: number, items: unknown[], depth: number): number {
    const { field } = this.slot;
    let at = from;
    this.#xml = xml;
    this.reached = from;
    if (!this.#skip(LEADING_SPACE)) return at;
    while (items.length < maxOccurs(field)) {
      this.#weight = 0;
      const item = this.#item(depth);
      if (item === undefined || item === ABSENT) break;
      this.#values.budget.spend(this.#weight);
      if (item !== null || field.keepsNil) items.push(item);
      at = this.reached;
    }
    return at;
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

  #nameOf({ name, namespace, kind, type }: Slot): string | undefined {
    if (kind || type === "anyType" || !NCNAME.test(name)) return undefined;
    if (namespace === this.scope.defaultNamespace) return name;
    const prefix = this.#prefixOf(namespace);
    // A nil element may declare `xsi` anew.
    return prefix && prefix !== "xsi" ? `${prefix}:${name}` : undefined;
  }

  /** The slots of a type that is a plain sequence of elements. */
  #slotsOf(type: ComplexType): readonly Slot[] | undefined {
    const { unique, fields, conditional } = shapeOf(type);
    const plain = conditional.size === 0 && unique.length === fields.length;
    return plain && unique.every((slot) => slot && this.#nameOf(slot)) ? (unique as Slot[]) : undefined;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.reached;
    if (!pattern.test(this.#xml)) return false;
    this.reached = pattern.lastIndex;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.reached;
    const match = pattern.exec(this.#xml);
    if (match) this.reached = pattern.lastIndex;
    return match;
  }

  /** Captures an element's text, or for an empty-element tag its nil attributes. */
  #leafPattern(slot: Slot): string {
    const name = literal(this.#nameOf(slot) ?? "");
    return `<${name}(?:>(${TEXT})</${name}>|(${this.#nil}|) ?/>)${SPACE}`;
  }

  #nilValue({ field }: Slot): null | undefined {
    this.#weight += WEIGHT.value;
    return field.nillable ? null : undefined;
  }

  #leaf(slot: Slot, spelled: string | undefined, nil: string | undefined): unknown {
    if (nil) return this.#nilValue(slot);
    const type = slot.type as SimpleType;
    const text = spelled === undefined ? "" : unescaped(spelled);
    const value = text === undefined ? text : this.#values.read(type, text, slot.default, this.scope);
    if (value === undefined || (typeof type !== "string" && checkSimple(type, value))) return undefined;
    this.#weight += weightOf(value);
    return value;
  }

  /** One occurrence of an element, or `ABSENT`. */
  #element(slot: Slot): Read {
    const { type } = slot;
    if (!isComplex(type)) {
      const pattern = new RegExp(this.#leafPattern(slot), "y");
      return () => {
        const match = this.#match(pattern);
        return match ? this.#leaf(slot, match[1], match[2]) : ABSENT;
      };
    }
    const name = literal(this.#nameOf(slot) ?? "");
    const start = new RegExp(`<${name}>${SPACE}`, "y");
    const end = new RegExp(`</${name}>${SPACE}`, "y");
    const nil = new RegExp(`<${name}(?:${this.#nil}) ?/>${SPACE}`, "y");
    let content: Read | undefined;
    return (depth) => {
      if (!this.#skip(start)) return this.#skip(nil) ? this.#nilValue(slot) : ABSENT;
      // Made on first use, as a type may hold itself.
      content ??= this.#contents.get(type) ?? this.#content(type);
      const value = depth < MAX_DEPTH ? content(depth + 1) : undefined;
      return value && this.#skip(end) ? value : undefined;
    };
  }

  #content(type: ComplexType): Read {
    const slots = this.#slotsOf(type);
    if (!slots) return () => undefined;
    const steps: Step[] = [];
    const isLeaf = (slot: Slot | undefined): boolean =>
      slot !== undefined && !slot.list && !isComplex(slot.type);
    for (let from = 0, to = 0; from < slots.length; from = to) {
      while (isLeaf(slots[to]) && to - from < FIELDS_PER_PATTERN) to++;
      steps.push(to > from ? this.#run(slots.slice(from, to)) : this.#field(slots[to++] as Slot));
    }
    const lists = slots.filter(({ list }) => list);
    const weight = weightOfShape(shapeOf(type));
    const content: Read = (depth) => {
      const value: Bag = {};
      for (const step of steps) if (!step(value, depth)) return undefined;
      // Empty lists come last, as they do from the decoder.
      for (const { property } of lists) if (!getProperty(value, property)) setProperty(value, property, []);
      this.#weight += weight;
      return value;
    };
    this.#contents.set(type, content);
    return content;
  }

  /** Several simple fields in one match. */
  #run(slots: readonly Slot[]): Step {
    const each = slots.map((slot) => `(?:${this.#leafPattern(slot)})${minOccurs(slot.field) > 0 ? "" : "?"}`);
    const pattern = new RegExp(each.join(""), "y");
    return (into) => {
      const match = this.#match(pattern);
      if (!match) return false;
      for (let at = 0; at < slots.length; at++) {
        const slot = slots[at] as Slot;
        const text = match[2 * at + 1];
        const nil = match[2 * at + 2];
        if (text === undefined && nil === undefined) continue;
        const value = this.#leaf(slot, text, nil);
        if (value === undefined) return false;
        setProperty(into, slot.property, value);
      }
      return true;
    };
  }

  /** A list, or a complex field. */
  #field(slot: Slot): Step {
    const read = this.#element(slot);
    const [least, most] = [minOccurs(slot.field), maxOccurs(slot.field)];
    const keepsNil = !slot.list || slot.field.keepsNil;
    return (into, depth) => {
      let items: unknown[] | undefined;
      while ((items?.length ?? 0) < most) {
        const item = read(depth);
        if (item === undefined) return false;
        if (item === ABSENT) break;
        if (item === null && !keepsNil) continue;
        if (items) items.push(item);
        else items = [item];
      }
      if (items) setProperty(into, slot.property, slot.list ? items : items[0]);
      return (items?.length ?? 0) >= least;
    };
  }
}

/** `undefined` if a reference is unknown, or is to a character that XML forbids. */
function unescaped(spelled: string): string | undefined {
  let text = "";
  let at = 0;
  for (let start = spelled.indexOf("&"); start >= 0; start = spelled.indexOf("&", at)) {
    const end = spelled.indexOf(";", start);
    const reference = end < 0 ? "" : spelled.slice(start + 1, end);
    const character = ENTITIES.get(reference) ?? referredTo(reference);
    if (!character || (reference[0] === "#" && unwritableCharacter(character))) return undefined;
    text += spelled.slice(at, start) + character;
    at = end + 1;
  }
  return at === 0 ? spelled : text + spelled.slice(at);
}
