import type { ComplexType, Field, SimpleType } from "../descriptor.js";
import { memoized } from "../memoized.js";
import { type Bag, formatPath, setProperty } from "../properties.js";
import {
  admits,
  isComplex,
  isList,
  maxOccurs,
  minOccurs,
  type Slot,
  shapeOf,
  typeTag,
  wireName,
} from "../shape.js";
import { builtinOf, checkSimple } from "../values/simple-type.js";
import type { XmlContent } from "../xml/content.js";
import { XmlError } from "../xml/error.js";
import { MemoryBudget, WEIGHT, weightOf } from "../xml/memory-budget.js";
import { clarkName, XSI_NAMESPACE } from "../xml/names.js";
import { type Attribute, resolveQName, type Scope, type XmlHandler } from "../xml/reader.js";
import { activeFields } from "./choice.js";
import type { Drift } from "./drift.js";
import { DriftLog, HIDDEN_LEVELS, shownOf } from "./drift-log.js";
import { Holder } from "./holder.js";
import { appendText, openContent, openElement } from "./open-content.js";
import { ValueReader, weightOfShape } from "./value-reader.js";

/** An open element. Frames are reused by depth, as a large reply has millions of elements. */
class Frame {
  slot!: Slot;
  /** Where the finished value goes. */
  owner!: Holder;
  scope!: Scope;
  /** The value so far: a complex one, open XML, or text. */
  holder: Holder | undefined;
  open: XmlContent[] | undefined;
  text = "";
  nil = false;
}

const xsi = (attributes: readonly Attribute[], name: string): string | undefined =>
  attributes.find((each) => each.name === name && each.namespace === XSI_NAMESPACE)?.value.trim();

/** Whether a list drops its nil items. Such a list can be empty although the XML had items. */
const dropsNil = (field: Field): boolean => isList(field) && field.nillable === true && !field.keepsNil;

const documentOf = memoized((root: Field): ComplexType => ({ kind: "complex", fields: () => [root] }));

/** Builds a value from XML events in one pass, checking it against the descriptors on the way. */
export class Decoder implements XmlHandler {
  readonly values: ValueReader;
  readonly #document: Holder;
  readonly #frames: Frame[] = [];
  readonly #drift = new DriftLog();
  /** The last attributes that marked an element as nil. The reader reuses the array if they repeat. */
  #nilAttributes: readonly Attribute[] | undefined;
  #depth = 0;
  #top: Frame | undefined;
  /** The depth inside an element that is being skipped, or 0 outside one. */
  #skipped = 0;
  /** What the last end tag finished: an item that went into a list, another frame, or neither. */
  #closed: "item" | "frame" | undefined;

  constructor(root: Field, budget: MemoryBudget = new MemoryBudget()) {
    this.values = new ValueReader(budget);
    this.#document = new Holder(documentOf(root));
  }

  get value(): unknown {
    return Object.values(this.#document.value)[0];
  }

  get drift(): Drift[] {
    return this.#drift.entries;
  }

  get depth(): number {
    return this.#depth;
  }

  /** Finds the outermost open list with at least `length` items, and the namespace declarations around it. */
  longList(length: number): { slot: Slot; scope: Scope } | undefined {
    for (let at = 0; at < this.#depth; at++) {
      const { holder, scope } = this.#frames[at] as Frame;
      const slot = holder?.last;
      if (slot?.list && holder?.has(slot.property) && holder.list(slot.property).length >= length)
        return { slot, scope };
    }
    return undefined;
  }

  /**
   * Returns a list's items if another item could come next and would only have to be appended. Call it just
   * after an end tag.
   */
  openList(slot: Slot, scope: Scope): unknown[] | undefined {
    const holder = this.#top?.scope === scope ? this.#top.holder : undefined;
    const open = holder?.last === slot && holder.shape.unique[slot.index] === slot && !holder.shape.text;
    return open && holder.has(slot.property) ? holder.list(slot.property) : undefined;
  }

  /** The finished items of the outermost list in the body that is still open. It is read after an error. */
  get itemsSoFar(): unknown[] | undefined {
    const open = this.#frames.slice(1, this.#depth);
    if (open[0]?.slot.property !== "Body") return undefined;
    const holder = open.find(({ holder }) => holder?.last?.list && !holder.last.kind)?.holder;
    return holder?.last && holder.list(holder.last.property);
  }

  open(namespace: string, name: string, attributes: readonly Attribute[], scope: Scope): void {
    const top = this.#top;
    if (this.#skipped > 0) {
      this.#skipped++;
    } else if (top?.open) {
      const child = openElement(
        namespace,
        this.values.keep(name),
        openContent(attributes, scope, this.values),
      );
      top.open.at(-1)?.children.push(child);
      top.open.push(child);
    } else if (top && !top.holder) {
      throw new XmlError(
        `${this.#path()} ${top.nil ? "is nil but" : "should be text but"} holds an element`,
        name,
      );
    } else {
      this.#place(top?.holder ?? this.#document, namespace, name, attributes, scope);
    }
  }

  text(text: string): void {
    const top = this.#top;
    if (!top || this.#skipped > 0) return;
    if (top.open) appendText(top.open.at(-1) as XmlContent, this.values.keep(text));
    else if (!top.holder) top.text += text;
    else if (top.holder.shape.text) top.text += this.values.keep(text);
    else if (text.trim()) throw new XmlError(`${this.#path()} should hold elements but holds text`, text);
  }

  close(scope: Scope): void {
    this.#closed = undefined;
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
    this.#closed = "frame";
    if (!list) {
      if (value !== undefined) frame.owner.set(property, value);
    } else if (value !== null || field.keepsNil) {
      this.#append(frame.owner, field, value);
      this.#closed = "item";
    }
    this.#top = --this.#depth > 0 ? this.#frames[this.#depth - 1] : undefined;
  }

  /** Reopens the element that was just closed, so that `itemsSoFar` holds no item that was cut short. */
  misclosed(): void {
    if (!this.#closed) return;
    const { owner, slot } = this.#frames[this.#depth++] as Frame;
    if (this.#closed === "item") owner.list(slot.property).pop();
  }

  noteReplacedCharacter(): void {
    this.#note("character", undefined, "holds a character that XML forbids, which was read as U+FFFD");
  }

  #append(owner: Holder, field: Field, item: unknown, tail?: string): void {
    if (owner.append(field.name, item) > maxOccurs(field))
      this.#note("count", tail, `occurs more than ${field.maxOccurs} times`);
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
      throw new XmlError(`${this.#path(field.name)} occurs more than once`);
    }
    if (owner.openItem && (slot !== last || !owner.openItem.continuesWith(namespace, name)))
      this.#closeItem(owner, scope);
    owner.last = slot;
    if (slot.kind !== "group") {
      this.#enter(owner, slot, namespace, name, attributes, scope);
      return;
    }
    if (!owner.openItem) {
      owner.openItem = new Holder(field.type as ComplexType);
      this.#append(owner, field, owner.openItem.value, field.name);
    }
    this.#place(owner.openItem, namespace, name, attributes, scope);
  }

  /**
   * Finds a slot for an element that is qualified where the schema says it is not, or the reverse. SOAP
   * stacks disagree on this, and dropping such an element would lose its data.
   */
  #slotInOtherForm(owner: Holder, namespace: string, name: string): Slot | undefined {
    if (this.#depth < HIDDEN_LEVELS) return undefined;
    const wrapper = this.#depth > HIDDEN_LEVELS ? this.#frames[HIDDEN_LEVELS]?.slot.namespace : undefined;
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
    frame.scope = scope;
    frame.text = "";
    frame.holder = undefined;
    frame.open = undefined;
    frame.nil = attributes.length > 0 && kind !== "any" && this.#saysNil(attributes);
    if (frame.nil) return;
    if (type === "anyType") {
      const content = openContent(attributes, scope, this.values);
      frame.open = [kind === "any" ? openElement(namespace, this.values.keep(name), content) : content];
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
    // A wrapper or an anonymous type has no name to compare `xsi:type` with.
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
      if (holder.has(field.name)) throw new XmlError(`${this.#path(field.name)} occurs more than once`);
      const read = this.#simple(field, value, scope, undefined, field.name);
      if (read !== undefined) holder.set(field.name, read);
    } else {
      if (!holder.has(field.name)) holder.set(field.name, {});
      const { values } = this;
      setProperty(
        holder.value[field.name] as Bag,
        values.keep(clarkName(namespace, name)),
        values.keep(value),
      );
    }
  }

  #finish(frame: Frame, scope: Scope): unknown {
    const { holder, text } = frame;
    const { field, type, default: usual } = frame.slot;
    if (frame.nil) {
      if (!field.nillable) this.#note("nil", undefined, "is nil, which the schema does not allow");
      this.values.budget.spend(WEIGHT.value);
      return null;
    }
    if (frame.open) {
      const content = frame.open[0] as XmlContent;
      if (content.children.length === 0 && usual) appendText(content, usual);
      return content;
    }
    if (type === "string") return this.values.keep(text || (usual ?? ""));
    if (!holder) return this.#simple(field, text, scope, usual);
    const own = holder.shape.text;
    const fallback = holder.last ? undefined : usual;
    // Mixed content has optional text, and indentation is not text.
    if (own && (minOccurs(own) > 0 || (text || fallback)?.trim()))
      holder.set(own.name, this.#simple(own, text, scope, fallback));
    this.#complete(holder, scope);
    return holder.value;
  }

  #closeItem(owner: Holder, scope: Scope): void {
    if (owner.openItem) this.#complete(owner.openItem, scope);
    owner.openItem = undefined;
  }

  #complete(holder: Holder, scope: Scope): void {
    this.#closeItem(holder, scope);
    const { shape } = holder;
    this.values.budget.spend(weightOfShape(shape));
    if (shape.conditional.size > 0) this.#checkChoices(holder);
    for (const field of shape.counted) this.#checkLeast(holder, field);
    if (holder.filled === shape.fields.length) return;
    for (const field of shape.fields) {
      if (holder.has(field.name) || shape.conditional.has(field.name)) continue;
      this.#noteIfMissing(field);
      if (isList(field)) holder.list(field.name);
      else if (field.kind === "attribute" && field.default !== undefined) {
        const value = this.values.read(field.type as SimpleType, "", field.default, scope);
        this.values.budget.spend(weightOf(value));
        if (value !== undefined) holder.set(field.name, value);
      }
    }
  }

  #checkChoices(holder: Holder): void {
    const { particles, conditional } = holder.shape;
    const has = ({ name }: Field): boolean => holder.has(name);
    const active = activeFields(particles, has, (alternatives) => {
      const names = new Set(alternatives.map(({ name }) => name));
      if (!alternatives.some(dropsNil)) this.#note("missing", [...names].join("|"), "is missing");
    });
    for (const name of conditional) {
      const field = active.find((each) => each.name === name);
      if (field && !has(field)) this.#noteIfMissing(field);
      if (!field && holder.has(name)) this.#note("count", name, "comes with another branch of its choice");
    }
  }

  #checkLeast(holder: Holder, field: Field): void {
    // If the elements inside a group repeat too, there is no telling how many items they make.
    if (dropsNil(field) || (field.kind === "group" && shapeOf(field.type as ComplexType).lists > 0)) return;
    if (holder.has(field.name) && holder.list(field.name).length < minOccurs(field))
      this.#note("count", field.name, `occurs fewer than ${field.minOccurs} times`);
  }

  #noteIfMissing(field: Field): void {
    if (minOccurs(field) === 0 || field.mayBeAbsent || dropsNil(field)) return;
    // A missing field is charged to the budget too, so that a flood of empty items is refused early.
    this.values.budget.spend(WEIGHT.value);
    this.#note("missing", field.name, "is missing");
  }

  /** Reads a simple value. It returns `undefined` if an optional one is empty and its type forbids that. */
  #simple(field: Field, text: string, scope: Scope, fallback?: string, attribute?: string): unknown {
    const type = field.type as SimpleType;
    const value = this.values.read(type, text, fallback, scope);
    if (value === undefined) {
      const problem = `is not a valid ${builtinOf(type) ?? "list"}`;
      if (minOccurs(field) > 0 || isList(field) || text.trim())
        throw new XmlError(`${this.#path(attribute)} ${problem}`, field.secret ? undefined : text);
      this.#note("value", attribute, `is empty, which ${problem}`);
      return undefined;
    }
    this.values.budget.spend(weightOf(value));
    const expected = typeof type === "string" ? undefined : checkSimple(type, value);
    if (expected) this.#note("value", attribute, `should be ${expected}`);
    return value;
  }

  #path(tail?: string): string {
    const keys = shownOf(this.#frames, this.#depth).flatMap(({ slot: { field, list }, owner }) =>
      list ? [field.name, owner.list(field.name).length] : [field.name],
    );
    return formatPath(tail === undefined ? keys : [...keys, tail]);
  }

  #note(kind: Drift["kind"], tail: string | undefined, message: string): void {
    this.#drift.note(this.#frames, this.#depth, { kind, tail, message });
  }
}
