/**
 * Makes a test for a search pattern with the guide's wildcards. Null matches everything, and the empty string
 * matches only itself.
 */
export function matcher(pattern: string | null | undefined): (text: string | null | undefined) => boolean {
  if (pattern === null || pattern === undefined) return () => true;
  const tokens = (pattern.match(/\[[^\]]+\]|./gsu) ?? []).map((token) => {
    if (token === "*" || token === "%") return undefined;
    if (token === "?" || token === "_") return () => true;
    if ([...token].length === 1) return (character: string) => character === token;
    const ranges = [...token.slice(1, -1).matchAll(/(.)(?:-(.))?/gsu)];
    return (character: string) =>
      ranges.some(([, low = "", high = low]) => character >= low && character <= high);
  });
  // Only the last `*` is ever retried, so no pattern can make this backtrack without bound.
  return (text) => {
    const characters = [...(text ?? "")];
    let [token, at, star, resume] = [0, 0, -1, 0];
    while (at < characters.length) {
      if (token < tokens.length && !tokens[token]) [star, resume] = [token++, at];
      else if (tokens[token]?.(characters[at] as string)) [token, at] = [token + 1, at + 1];
      else if (star < 0) return false;
      else [token, at] = [star + 1, ++resume];
    }
    return tokens.slice(token).every((rest) => !rest);
  };
}
