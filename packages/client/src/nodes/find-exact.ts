import { CcsgError } from "@ccsg/runtime";

/**
 * Finds the item with exactly this name through any of the API's searches, or returns `undefined`. An example
 * is `findExact("rack_row", (name) => cc.category.getCategory({ name }))`.
 *
 * In searches, `_`, `?`, `%`, `*` and `[…]` are wildcards, and the API cannot escape them. So `search` gets a
 * pattern that may match more than the name, and the exact match is picked from its results.
 */
export async function findExact<Item extends { readonly name: string | null }>(
  name: string,
  search: (pattern: string) => Promise<readonly Item[]>,
): Promise<Item | undefined> {
  if (typeof name !== "string") throw new CcsgError("validation", "The name to find must be a string.");
  const found = await search(name.replace(/[*%?[\]\\]/g, "_"));
  return found.find((item) => item.name === name);
}
