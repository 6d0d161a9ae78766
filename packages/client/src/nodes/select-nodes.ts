import type { NodeData } from "@ccsg/node";
import type { CallOptions } from "@ccsg/runtime";
import type { Client } from "../client.js";

/** With more names and patterns than this, one search for every node is cheaper than one for each. */
const MOST_SEARCHES = 8;

/** One value of a category, such as `{ category: "Rack", element: "R12" }`. */
export interface CategoryValue {
  readonly category: string;
  readonly element: string;
}

/**
 * Says which nodes {@link selectNodes} chooses. The candidates are the nodes that match any of `patterns` or
 * `names`, and `categories` narrows them down. If both lists are left out, every node is a candidate. An
 * empty list matches no node.
 */
export interface NodeSelection {
  /**
   * Name patterns, in which `*` stands for any text and `?` for one character. A pattern that is exactly a
   * node's name matches only that node.
   */
  readonly patterns?: readonly string[] | undefined;
  /**
   * Exact names, in which no character is a wildcard. If no node has a name as given, it is tried again
   * without its outer spaces and with its accents in composed form.
   */
  readonly names?: readonly string[] | undefined;
  /** Keeps only the nodes that have, for each category in this list, one of the values listed for it. */
  readonly categories?: readonly CategoryValue[] | undefined;
}

/** A node whose `name` is not null. */
export type NamedNode = NodeData & { readonly name: string };

/** The result of {@link selectNodes}. */
export interface SelectedNodes {
  /** The chosen nodes, each once, in the order of the patterns and then the names. */
  readonly nodes: NamedNode[];
  /** The patterns and names that match no node. One whose nodes fail only `categories` is not listed. */
  readonly unmatched: string[];
}

/** The options of {@link selectNodes}. */
export interface SelectOptions extends Pick<CallOptions, "signal"> {
  /**
   * Every node of the appliance, if you have already read them with `getNodeByName({ name: "*" })`. No call
   * is then made. `planPower` takes the same list, so one download can serve both.
   */
  readonly inventory?: readonly NodeData[] | undefined;
}

/**
 * Whether a node has one of the wanted values in each wanted category. It looks at the node's own
 * associations, because what `getNodeByAssociation` returns is not documented.
 *
 * @internal
 */
export function inCategories({ associations }: NodeData, wanted: readonly CategoryValue[]): boolean {
  const has = ({ category, element }: CategoryValue): boolean =>
    associations?.some((label) => label.category === category && label.element === element);
  return wanted.every(({ category }) => wanted.some((value) => value.category === category && has(value)));
}

/**
 * Trims a name and composes its accents. A pasted list may have outer spaces, and one saved on a Mac may have
 * accents apart from their letters.
 */
const tidied = (name: string): string => name.trim().normalize();

function matcherOf(pattern: string): RegExp {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replace(/\?/g, ".")
    .replace(/\*+/g, ".*");
  return new RegExp(`^${source}$`, "su");
}

/**
 * Chooses nodes by `patterns`, exact `names` and `categories`. The result's `unmatched` lists the patterns
 * and names that fit no node.
 *
 * Letter case counts, and only `*` and `?` in a pattern are wildcards. The appliance also takes `_`, `%` and
 * `[` as wildcards, so its search results are filtered again here.
 */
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
