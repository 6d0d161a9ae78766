import type { SimulatedCategory } from "../inventory.js";
import { type Behaviours, named, Refusal, requireFree, type State } from "../state.js";
import { matching } from "./nodes.js";

type Values = { category: string; elements: string[] };

const categoryNamed = (state: State, name: string) => named(state.inventory.categories, name, "category");
const labelsOf = (state: State, name: string) =>
  state.inventory.nodes.flatMap((node) => node.associations).filter(({ category }) => category === name);

function unlabel(state: State, name: string, elements: readonly string[]): true {
  for (const node of state.inventory.nodes) {
    node.associations = node.associations.filter(
      ({ category, element }) => category !== name || !elements.includes(element),
    );
  }
  return true;
}

function checkNew({ elements, type }: SimulatedCategory, values: readonly string[]): void {
  for (const [at, value] of values.entries()) {
    if (elements.includes(value) || values.indexOf(value) < at)
      throw new Refusal("SIM_EXISTS", `The value "${value}" exists already.`);
    if (type === "Integer" && !/^-?\d+$/.test(value))
      throw new Refusal("SIM_INVALID", `"${value}" is not an integer.`);
  }
}

function checkKnown({ elements }: SimulatedCategory, values: readonly string[]): void {
  const unknown = values.find((value) => !elements.includes(value));
  if (unknown !== undefined) throw new Refusal("SIM_NOT_FOUND", `There is no value "${unknown}".`);
}

export const categoryBehaviours: Behaviours = {
  getCategory: ({ name }: { name?: string | null }, { state }) => matching(state.inventory.categories, name),
  addCategory({ name, node, device, type }: SimulatedCategory, { state }) {
    requireFree(state.inventory.categories, name, "category");
    state.inventory.categories.push({ name, node, device, type, elements: [] });
    return true;
  },
  editCategory(
    input: { currentName: string; newName: string; forNode: boolean; forDevice: boolean },
    { state },
  ) {
    const category = categoryNamed(state, input.currentName);
    if (input.newName !== input.currentName)
      requireFree(state.inventory.categories, input.newName, "category");
    for (const label of labelsOf(state, category.name)) label.category = input.newName;
    Object.assign(category, { name: input.newName, node: input.forNode, device: input.forDevice });
    return true;
  },
  deleteCategory({ name }: { name: string }, { state }) {
    const category = categoryNamed(state, name);
    state.inventory.categories = state.inventory.categories.filter((each) => each !== category);
    return unlabel(state, name, category.elements);
  },
  addElementToCategory({ category: name, elements }: Values, { state }) {
    const category = categoryNamed(state, name);
    checkNew(category, elements);
    category.elements.push(...elements);
    return true;
  },
  renameElementInCategory(
    input: { category: string; currentElement: string; newElement: string },
    { state },
  ) {
    const category = categoryNamed(state, input.category);
    checkKnown(category, [input.currentElement]);
    checkNew(category, [input.newElement]);
    category.elements[category.elements.indexOf(input.currentElement)] = input.newElement;
    for (const label of labelsOf(state, category.name))
      if (label.element === input.currentElement) label.element = input.newElement;
    return true;
  },
  deleteElementFromCategory({ category: name, elements }: Values, { state }) {
    const category = categoryNamed(state, name);
    checkKnown(category, elements);
    category.elements = category.elements.filter((value) => !elements.includes(value));
    return unlabel(state, name, elements);
  },
};
