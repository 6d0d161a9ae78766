import { CcsgError } from "@ccsg/runtime";

/**
 * Finds the item with exactly this name through a search that takes wildcards. The API cannot escape
 * them, so the search is widened and its result narrowed.
 */
export async function findExact<Item extends { readonly name: string | null }>(
  name: string,
  search: (pattern: string) => Promise<readonly Item[]>,
): Promise<Item | undefined> {
  if (typeof name !== "string") throw new CcsgError("validation", "The name to find must be a string.");
  const found = await search(name.replace(/[*%?[\]\\]/g, "_"));
  return found.find((item) => item.name === name);
}
