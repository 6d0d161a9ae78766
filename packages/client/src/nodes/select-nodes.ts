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
  readonly patterns?: readonly string[];
  /** No character is a wildcard. */
  readonly names?: readonly string[];
  /** A node needs one of the given values in each of the given categories. */
  readonly categories?: readonly CategoryValue[];
}

export type NamedNode = NodeData & { readonly name: string };

export interface SelectedNodes {
  /** Each once, in the order of the patterns and then the names. */
  readonly nodes: NamedNode[];
  /** The patterns and names that match no node, whatever its categories. */
  readonly unmatched: string[];
}

/** Goes by the node's own labels, as what `getNodeByAssociation` returns is not documented. */
export function inCategories({ associations }: NodeData, wanted: readonly CategoryValue[]): boolean {
  const has = ({ category, element }: CategoryValue): boolean =>
    associations?.some((label) => label.category === category && label.element === element);
  return wanted.every(({ category }) => wanted.some((value) => value.category === category && has(value)));
}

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
  { signal }: Pick<CallOptions, "signal"> = {},
): Promise<SelectedNodes> {
  const { names = [], patterns = [], categories = [] } = selection;
  const isEveryNode = !selection.patterns && !selection.names;
  const wanted = [...patterns, ...names];
  const searches =
    isEveryNode || wanted.length > MOST_SEARCHES
      ? ["*"]
      : wanted.map((text) => text.replace(/[[\]\\]/g, "?"));
  const found = await Promise.all(searches.map((name) => client.node.getNodeByName({ name }, { signal })));
  const named = found.flat().filter((node): node is NamedNode => typeof node.name === "string");
  const byName = new Map(named.map((node) => [node.name, node]));
  const all = [...byName.values()];

  const matches = wanted.map((text, at) => {
    const exact = byName.get(text);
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
