const SIZE = 512;
/** From this length on, V8 makes a substring a view of its parent. */
const SHORTEST_VIEW = 13;
/** A text longer than this was joined from several chunks, so it is not a view. */
const LONGEST_VIEW = 2 ** 18;

/**
 * Keeps a decoded reply small, which spares the garbage collector most of its work. Recent equal texts share
 * one string, and no string holds on to the chunk of XML that it was cut from.
 */
export class StringPool {
  readonly #recent = Array<string | undefined>(SIZE);

  keep(text: string): string {
    const { length } = text;
    if (length < 2) return text;
    // Names tend to differ at their ends. A collision costs only a copy.
    const hash = (text.charCodeAt(length - 2) * 10 + text.charCodeAt(length - 1) + length * 101) * 31;
    const at = (hash + text.charCodeAt(0)) % SIZE;
    const recent = this.#recent[at];
    if (recent === text) return recent;
    const own = length < SHORTEST_VIEW || length > LONGEST_VIEW ? text : copyOf(text);
    this.#recent[at] = own;
    return own;
  }
}

/** Reading from a concatenation makes V8 copy its parts into one new string. */
function copyOf(text: string): string {
  const copy = text.slice(0, 1) + text.slice(1);
  copy.charCodeAt(0);
  return copy;
}
