import { buffer } from "node:stream/consumers";
import {
  type CategoryValue,
  inCategories,
  type NamedNode,
  type NodeSelection,
  selectNodes,
} from "@ccsg/client";
import { UsageError } from "@ccsg/command-line";
import { InvalidArgumentError, Option } from "commander";
import type { Context } from "../context.js";
import { decodeFile } from "../input/decode.js";
import type { Session } from "../session/session.js";

type Node = Parameters<typeof inCategories>[0];

export interface CategoryFlags {
  readonly category?: readonly CategoryValue[];
  /** The encoding of the names on stdin. */
  readonly encoding?: string;
}

export const categoryOption = (): Option =>
  new Option(
    "--category <name=value>",
    "only nodes with this label; repeat it for other values of a category, or for further categories",
  ).argParser((text, earlier: CategoryValue[] = []) => {
    const [, category, element] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!category || !element) throw new InvalidArgumentError("Give NAME=VALUE, as in Rack=R1.");
    return [...earlier, { category, element }];
  });

export const labelsText = (values: readonly CategoryValue[]): string =>
  values.map(({ category, element }) => `${category}=${element}`).join(", ");

async function readNames({ surroundings, output }: Context, encoding: string | undefined): Promise<string[]> {
  const { text, warnings } = decodeFile(await buffer(surroundings.stdin), encoding);
  for (const warning of warnings) output.say(`warning: ${warning}`);
  return text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
}

/** Turns the arguments and flags into a selection. `-` stands for exact names on stdin, one a line. */
export async function selectionFrom(
  context: Context,
  args: readonly string[],
  { category, encoding }: CategoryFlags,
): Promise<NodeSelection> {
  return {
    patterns: args.length > 0 ? args.filter((text) => text !== "-") : undefined,
    names: args.includes("-") ? await readNames(context, encoding) : undefined,
    categories: category,
  };
}

function noMatchText(unmatched: readonly string[]): string {
  const more = unmatched.length > 10 ? ` and ${unmatched.length - 10} more` : "";
  return `No node matches "${unmatched.slice(0, 10).join('", "')}"${more}`;
}

/** Finds the nodes for `ccsg nodes`, whose pattern has the appliance's own wildcards. */
export async function listNodes(session: Session, pattern: string, flags: CategoryFlags): Promise<Node[]> {
  const { cc, signal, output } = session;
  if (pattern !== "-") {
    const found = await cc.node.getNodeByName({ name: pattern }, { signal });
    return found.filter((node) => inCategories(node, flags.category ?? []));
  }
  const { nodes, unmatched } = await selectNodes(cc, await selectionFrom(session, [pattern], flags), {
    signal,
  });
  if (unmatched.length > 0) output.say(`warning: ${noMatchText(unmatched)}.`);
  return nodes;
}

/** Chooses the nodes that a command acts on. It throws if a name matches nothing or no node is chosen. */
export async function chooseNodes(
  { cc, signal, output }: Session,
  selection: NodeSelection,
  inventory?: readonly Node[],
): Promise<NamedNode[]> {
  const { nodes, unmatched } = await selectNodes(cc, selection, { signal, inventory });
  const { categories = [], patterns = [], names } = selection;
  if (unmatched.length > 0)
    throw new UsageError(`${noMatchText(unmatched)}, so nothing was done. \`ccsg nodes\` lists the names.`);
  if (names?.length === 0 && patterns.length === 0)
    throw new UsageError("There are no names on stdin, so nothing was done.");
  if (nodes.length === 0)
    throw new UsageError(
      `No chosen node has ${labelsText(categories)}, so nothing was done. Letter case counts, and \`ccsg nodes --json\` shows the labels.`,
    );
  const unused = categories.filter((value) => !nodes.some((node) => inCategories(node, [value])));
  if (unused.length > 0) output.say(`warning: No chosen node has ${labelsText(unused)}.`);
  return nodes;
}
