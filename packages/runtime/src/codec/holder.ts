import type { ComplexType } from "../descriptor.js";
import { type Bag, getProperty, setProperty } from "../properties.js";
import { admits, maxOccurs, minOccurs, type Shape, type Slot, shapeOf } from "../shape.js";

const LOOKAHEAD = 4;

/** An object that is being filled from XML. It decides which slot each child element belongs to. */
export class Holder {
  readonly type: ComplexType;
  readonly shape: Shape;
  readonly value: Bag = {};
  /** How many of the shape's properties are set. */
  filled = 0;
  /** The slot that took the previous element. */
  last: Slot | undefined;
  /** The item of a repeating group that is still taking elements. */
  openItem: Holder | undefined;
  /** Until an element comes out of order, every slot after `last` is known to be empty. */
  inOrder = true;

  constructor(type: ComplexType) {
    this.type = type;
    this.shape = shapeOf(type);
  }

  /**
   * Finds the slot for an element. It prefers a slot with room after the previous element, then any slot with
   * room, then a full one.
   */
  slotFor(namespace: string, name: string): Slot | undefined {
    // Elements nearly always come in schema order, and comparing a name costs less than hashing it.
    const { unique, wildcards } = this.shape;
    // Where order counts, an element that arrives after its own place belongs to a later wildcard.
    const byPosition = wildcards.length > 0 && !this.type.unordered;
    const from = this.last ? this.last.index + (this.last.list ? 0 : 1) : 0;
    for (let at = from; at < from + LOOKAHEAD && at < unique.length; at++) {
      const slot = unique[at];
      if (slot?.name === name && slot.namespace === namespace && !(byPosition && slot.list)) return slot;
    }
    const only = unique[this.shape.elements.get(name)?.[0]?.index ?? unique.length];
    if (only?.namespace === namespace && (!byPosition || this.#lacks(only))) return only;
    const slots = candidates(this.shape, namespace, name);
    return (
      slots.find((slot) => this.#comesNext(slot)) ?? slots.find((slot) => this.#hasRoom(slot)) ?? slots[0]
    );
  }

  /** Whether the element belongs to this item of a group. If not, it starts the next item. */
  continuesWith(namespace: string, name: string): boolean {
    return candidates(this.shape, namespace, name).some((slot) => this.#comesNext(slot));
  }

  has(name: string): boolean {
    return getProperty(this.value, name) !== undefined;
  }

  set(name: string, value: unknown): void {
    setProperty(this.value, name, value);
    this.filled++;
  }

  list(name: string): unknown[] {
    if (!this.has(name)) this.set(name, []);
    return this.value[name] as unknown[];
  }

  /** Returns the list's new length. */
  append(name: string, item: unknown): number {
    const list = getProperty(this.value, name) as unknown[] | undefined;
    if (list) return list.push(item);
    // Pushing to an empty array would make V8 reserve room for seventeen items.
    this.set(name, [item]);
    return 1;
  }

  #lacks({ field, branches }: Slot): boolean {
    return minOccurs(field) > 0 && branches.size === 0 && !this.has(field.name);
  }

  #hasRoom({ field, list }: Slot): boolean {
    return !this.has(field.name) || (list && this.list(field.name).length < maxOccurs(field));
  }

  #comesNext(slot: Slot): boolean {
    const { last } = this;
    if (!last) return true;
    if (slot.index < last.index) return false;
    for (const [choice, branch] of slot.branches) {
      if ((last.branches.get(choice) ?? branch) !== branch) return false;
    }
    return slot.field.kind === "group" || this.#hasRoom(slot);
  }
}

function candidates(shape: Shape, namespace: string, name: string): Slot[] {
  const takes = ({ field, namespace: own }: Slot): boolean => {
    if (field.kind === "group")
      return candidates(shapeOf(field.type as ComplexType), namespace, name).length > 0;
    return field.kind === "any" ? admits(field, namespace) : own === namespace;
  };
  return [...(shape.elements.get(name) ?? []), ...shape.wildcards].filter(takes);
}
