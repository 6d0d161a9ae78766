import type { ComplexType, Field, SimpleType } from "../descriptor.js";
import { memoized } from "../memoized.js";
import { type Bag, formatPath, setProperty } from "../properties.js";
import { admits, isComplex, isList, maxOccurs, minOccurs, type Slot, typeTag, wireName } from "../shape.js";
import { builtinOf, checkSimple, parseSimple } from "../values/simple-type.js";
import type { XmlContent } from "../xml/content.js";
import { clarkName, XSI_NAMESPACE } from "../xml/names.js";
import { type Attribute, resolveQName, type Scope, XmlError, type XmlHandler } from "../xml/reader.js";
import type { Drift } from "./drift.js";
import { Holder } from "./holder.js";
import { appendText, openContent, openElement } from "./open-content.js";
import { StringPool } from "./string-pool.js";

const MAX_DRIFT = 100;
/** Envelope and body are left out of paths. */
const HIDDEN_LEVELS = 2;

/** An open element. Frames are reused by depth, as a large reply has millions of elements. */
class Frame {
  slot!: Slot;
  /** Where the finished value goes. */
  owner!: Holder;
  /** The value so far: a complex one, open XML, or text. */
  holder: Holder | undefined;
  open: XmlContent[] | undefined;
  text = "";
  nil = false;
}

const xsi = (attributes: readonly Attribute[], name: string): string | undefined =>
  attributes.find((each) => each.name === name && each.namespace === XSI_NAMESPACE)?.value.trim();

const documentOf = memoized((root: Field): ComplexType => ({ kind: "complex", fields: () => [root] }));

/** Builds a value from XML events in one pass, checking it against the descriptors on the way. */
export class Decoder implements XmlHandler {
  readonly #document: Holder;
  readonly #frames: Frame[] = [];
  readonly #drift = new Map<string, Drift>();
  readonly #strings = new StringPool();
  /** The last attributes that said nil. The reader hands over the same list for the same spelling. */
  #nilAttributes: readonly Attribute[] | undefined;
  #depth = 0;
  #top: Frame | undefined;
  /** How deep we are inside an element that is being passed over. */
  #skipped = 0;

  constructor(root: Field) {
    this.#document = new Holder(documentOf(root));
  }

  get value(): unknown {
    return Object.values(this.#document.value)[0];
  }

  get drift(): Drift[] {
    return [...this.#drift.values()];
  }

  open(namespace: string, name: string, attributes: readonly Attribute[], scope: Scope): void {
    const top = this.#top;
    if (this.#skipped > 0) {
      this.#skipped++;
    } else if (top?.open) {
      const child = openElement(namespace, name, attributes, scope);
      top.open.at(-1)?.children.push(child);
      top.open.push(child);
    } else if (top && !top.holder) {
      throw new XmlError(
        `${this.#path(true)} ${top.nil ? "is nil but" : "should be text but"} holds an element`,
        name,
      );
    } else {
      this.#place(top?.holder ?? this.#document, namespace, name, attributes, scope);
    }
  }

  text(text: string): void {
    const top = this.#top;
    if (!top || this.#skipped > 0) return;
    if (top.open) appendText(top.open.at(-1) as XmlContent, text);
    else if (!top.holder || top.holder.shape.text) top.text += text;
    else if (text.trim()) throw new XmlError(`${this.#path(true)} should hold elements but holds text`, text);
  }

  close(scope: Scope): void {
    if (this.#skipped > 0) {
      this.#skipped--;
      return;
    }
    const frame = this.#top as Frame;
    if (frame.open && frame.open.length > 1) {
      frame.open.pop();
      return;
    }
    const value = this.#finish(frame, scope);
    const { field, list, property } = frame.slot;
    if (!list) frame.owner.set(property, value);
    else if (value !== null && frame.owner.append(property, value) > maxOccurs(field)) {
      this.#note("count", undefined, `occurs more than ${field.maxOccurs} times`);
    }
    this.#top = --this.#depth > 0 ? this.#frames[this.#depth - 1] : undefined;
  }

  #place(
    owner: Holder,
    namespace: string,
    name: string,
    attributes: readonly Attribute[],
    scope: Scope,
  ): void {
    const slot = owner.slotFor(namespace, name) ?? this.#slotInOtherForm(owner, namespace, name);
    if (!slot) {
      if (this.#depth === 0)
        throw new XmlError("it is not a SOAP 1.1 envelope; it starts with", clarkName(namespace, name));
      this.#note("unknown", clarkName(namespace, name), "is not in the schema");
      this.#skipped = 1;
      return;
    }
    const { field } = slot;
    const { last } = owner;
    if (last && slot.index < last.index) {
      owner.inOrder = false;
      if (!owner.type.unordered) this.#note("order", name, "is out of order");
    }
    if (!slot.list && (slot === last || !owner.inOrder || slot.branches.size > 0) && owner.has(field.name)) {
      throw new XmlError(`${this.#path(true, field.name)} occurs more than once`);
    }
    if (owner.openItem && (slot !== last || !owner.openItem.continuesWith(namespace, name)))
      this.#closeItem(owner);
    owner.last = slot;
    if (slot.kind !== "group") {
      this.#enter(owner, slot, namespace, name, attributes, scope);
      return;
    }
    if (!owner.openItem) {
      owner.openItem = new Holder(field.type as ComplexType);
      owner.append(field.name, owner.openItem.value);
    }
    this.#place(owner.openItem, namespace, name, attributes, scope);
  }

  /** Stacks disagree on whether child elements are qualified. Dropping them would lose the data. */
  #slotInOtherForm(owner: Holder, namespace: string, name: string): Slot | undefined {
    if (this.#depth <= HIDDEN_LEVELS) return undefined;
    const wrapper = this.#frames[HIDDEN_LEVELS]?.slot.namespace;
    if (namespace !== "" && namespace !== wrapper && namespace !== owner.type.namespace) return undefined;
    const slot = owner.shape.elements
      .get(name)
      ?.find(({ field, list }) => !field.kind && (list || !owner.has(field.name)));
    if (slot) this.#note("namespace", name, `is in the namespace "${namespace}", not in "${slot.namespace}"`);
    return slot;
  }

  #enter(
    owner: Holder,
    slot: Slot,
    namespace: string,
    name: string,
    attributes: readonly Attribute[],
    scope: Scope,
  ): void {
    this.#frames[this.#depth] ??= new Frame();
    const frame = this.#frames[this.#depth++] as Frame;
    const { type, kind } = slot;
    this.#top = frame;
    frame.slot = slot;
    frame.owner = owner;
    frame.text = "";
    frame.holder = undefined;
    frame.open = undefined;
    frame.nil = attributes.length > 0 && kind !== "any" && this.#saysNil(attributes);
    if (frame.nil) return;
    if (type === "anyType") {
      frame.open = [
        kind === "any" ? openElement(namespace, name, attributes, scope) : openContent(attributes, scope),
      ];
    } else if (isComplex(type)) {
      frame.holder = this.#holderFor(type, attributes, scope);
    }
    if (frame.open || attributes.length === 0) return;
    for (const attribute of attributes) this.#attribute(frame.holder, attribute, scope);
  }

  #saysNil(attributes: readonly Attribute[]): boolean {
    if (attributes === this.#nilAttributes) return true;
    const nil = xsi(attributes, "nil");
    if (nil !== "true" && nil !== "1") return false;
    this.#nilAttributes = attributes;
    return true;
  }

  #holderFor(declared: ComplexType, attributes: readonly Attribute[], scope: Scope): Holder {
    const spelled = attributes.length > 0 ? xsi(attributes, "type") : undefined;
    // A wrapper or an anonymous type has no name to hold `xsi:type` against.
    if (spelled === undefined || !declared.name || declared.anonymous) return new Holder(declared);
    const wanted = resolveQName(scope, spelled);
    const actual = [declared, ...(declared.subtypes?.() ?? [])].find(
      (type) => clarkName(type.namespace, type.name ?? "") === wanted,
    );
    if (!actual) this.#note("unknown", "$type", "names a type that is not in the schema");
    const holder = new Holder(actual ?? declared);
    if (actual && actual !== declared) holder.value.$type = typeTag(declared, actual);
    return holder;
  }

  #attribute(holder: Holder | undefined, { namespace, name, value }: Attribute, scope: Scope): void {
    if (namespace === XSI_NAMESPACE || namespace === this.#frames[0]?.slot.namespace) return;
    const fields = holder?.shape.fields ?? [];
    const field =
      fields.find(
        (each) =>
          each.kind === "attribute" && wireName(each) === name && (each.namespace ?? "") === namespace,
      ) ?? fields.find((each) => each.kind === "anyAttribute" && admits(each, namespace));
    if (!holder || !field) {
      if (this.#depth > HIDDEN_LEVELS)
        this.#note("unknown", `@${clarkName(namespace, name)}`, "is not in the schema");
    } else if (field.kind === "attribute") {
      if (holder.has(field.name)) throw new XmlError(`${this.#path(true, field.name)} occurs more than once`);
      holder.set(field.name, this.#simple(field, value, scope, field.name));
    } else {
      if (!holder.has(field.name)) holder.set(field.name, {});
      setProperty(holder.value[field.name] as Bag, clarkName(namespace, name), value);
    }
  }

  #finish(frame: Frame, scope: Scope): unknown {
    const { holder, text } = frame;
    const { field, type } = frame.slot;
    if (frame.nil) {
      if (!field.nillable) this.#note("nil", undefined, "is nil, which the schema does not allow");
      return null;
    }
    if (frame.open) return frame.open[0];
    if (!holder) return type === "string" ? this.#strings.keep(text) : this.#simple(field, text, scope);
    const own = holder.shape.text;
    // Mixed content has optional text, and indentation is not text.
    if (own && (minOccurs(own) > 0 || text.trim())) holder.set(own.name, this.#simple(own, text, scope));
    this.#complete(holder);
    return holder.value;
  }

  #closeItem(owner: Holder): void {
    if (owner.openItem) this.#complete(owner.openItem);
    owner.openItem = undefined;
  }

  #complete(holder: Holder): void {
    this.#closeItem(holder);
    const { fields, conditional } = holder.shape;
    if (holder.filled === fields.length) return;
    for (const field of fields) {
      if (holder.has(field.name) || conditional.has(field.name)) continue;
      const list = isList(field);
      if (list) holder.list(field.name);
      if (minOccurs(field) > 0 && !field.mayBeAbsent && !(list && field.nillable)) {
        this.#note("missing", field.name, "is missing");
      }
    }
  }

  #simple(field: Field, text: string, scope: Scope, attribute?: string): unknown {
    const type = field.type as SimpleType;
    let value = parseSimple(type, text, (name) => resolveQName(scope, name));
    if (value === undefined && text === "" && field.default !== undefined)
      value = parseSimple(type, field.default);
    if (value === undefined) {
      const quoted = field.secret ? undefined : text;
      throw new XmlError(
        `${this.#path(true, attribute)} is not a valid ${builtinOf(type) ?? "list"}`,
        quoted,
      );
    }
    const expected = typeof type === "string" ? undefined : checkSimple(type, value);
    if (expected) this.#note("value", attribute, `should be ${expected}`);
    return value;
  }

  #path(withPositions: boolean, tail?: string): string {
    const frames = this.#frames.slice(Math.min(HIDDEN_LEVELS, this.#depth - 1), this.#depth);
    const keys = frames.flatMap(({ slot: { field, list }, owner }) =>
      list && withPositions ? [field.name, owner.list(field.name).length] : [field.name],
    );
    return formatPath(tail === undefined ? keys : [...keys, tail]);
  }

  #note(kind: Drift["kind"], tail: string | undefined, message: string): void {
    if (this.#drift.size >= MAX_DRIFT && kind === "order") return;
    const path = this.#path(false, tail);
    // Past the limit only the levels that decide whether a result is whole are still recorded.
    const room = this.#drift.size < (this.#depth <= HIDDEN_LEVELS + 1 ? 2 * MAX_DRIFT : MAX_DRIFT);
    if (room) this.#drift.set(`${kind} ${path}`, { kind, path, message });
  }
}
