import type { NodeData } from "@ccsg/node";
import type { CallOptions } from "@ccsg/runtime";
import type { Client } from "../client.js";

/** With more names and patterns than this, one search for every node is cheaper than one for each. */
const MOST_SEARCHES = 8;

export interface CategoryValue {
  readonly category: string;
  readonly element: string;
}

/** Without `patterns` and `names`, every node is a candidate. With an empty list, none is. */
export interface NodeSelection {
  /** `*` is any text and `?` one character. A pattern that is a node's name means that node alone. */
  readonly patterns?: readonly string[] | undefined;
  /** No character is a wildcard. Outer spaces count only if a node's name has them. */
  readonly names?: readonly string[] | undefined;
  /** A node needs one of the given values in each of the given categories. */
  readonly categories?: readonly CategoryValue[] | undefined;
}

export type NamedNode = NodeData & { readonly name: string };

export interface SelectedNodes {
  /** Each once, in the order of the patterns and then the names. */
  readonly nodes: NamedNode[];
  /** The patterns and names that match no node, whatever its categories. */
  readonly unmatched: string[];
}

export interface SelectOptions extends Pick<CallOptions, "signal"> {
  /** Every node of the appliance, if that has been read already. Nothing is then asked. */
  readonly inventory?: readonly NodeData[] | undefined;
}

/** Goes by the node's own labels, as what `getNodeByAssociation` returns is not documented. */
export function inCategories({ associations }: NodeData, wanted: readonly CategoryValue[]): boolean {
  const has = ({ category, element }: CategoryValue): boolean =>
    associations?.some((label) => label.category === category && label.element === element);
  return wanted.every(({ category }) => wanted.some((value) => value.category === category && has(value)));
}

/** A list that was pasted or saved on a Mac has outer spaces, or accents apart from their letters. */
const tidied = (name: string): string => name.trim().normalize();

function matcherOf(pattern: string): RegExp {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replace(/\?/g, ".")
    .replace(/\*+/g, ".*");
  return new RegExp(`^${source}$`, "su");
}

/** Matches exactly, case included. The appliance also takes _, % and [ as wildcards, so its matches are narrowed. */
export async function selectNodes(
  client: Pick<Client, "node">,
  selection: NodeSelection,
  { signal, inventory }: SelectOptions = {},
): Promise<SelectedNodes> {
  const { names = [], patterns = [], categories = [] } = selection;
  const isEveryNode = !selection.patterns && !selection.names;
  const wanted = [...patterns, ...names];
  const texts = [...new Set([...wanted, ...names.map(tidied)])];
  const searches =
    isEveryNode || texts.length > MOST_SEARCHES || patterns.includes("*")
      ? ["*"]
      : texts.map((text) => text.replace(/[[\]\\]/g, "?"));
  const search = (name: string): Promise<NodeData[]> => client.node.getNodeByName({ name }, { signal });
  const found = inventory ?? (await Promise.all(searches.map(search))).flat();
  const named = found.filter((node): node is NamedNode => typeof node.name === "string");
  const byName = new Map(named.map((node) => [node.name, node]));
  const all = [...byName.values()];

  const matches = wanted.map((text, at) => {
    const exact = byName.get(text) ?? (at >= patterns.length ? byName.get(tidied(text)) : undefined);
    if (exact || at >= patterns.length) return exact ? [exact] : [];
    const matcher = matcherOf(text);
    return all.filter(({ name }) => matcher.test(name));
  });
  const chosen = isEveryNode ? all : [...new Set(matches.flat())];
  return {
    nodes: chosen.filter((node) => inCategories(node, categories)),
    unmatched: wanted.filter((_, at) => matches[at]?.length === 0),
  };
}
