import { patternMatcher } from "../values/facets.js";

const LIKELY_CHARACTERS = [..."a1Axb20Z_-.:/@+ "];
const ATOM = /\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\\\]])*\]+|./suy;
const QUANTIFIER = /[?*+]|\{(\d+)(,(\d*))?\}/y;

function characterFor(atom: string): string {
  const matches = patternMatcher(atom);
  const likely = [...LIKELY_CHARACTERS, ...atom].find(matches);
  for (let code = 0x20; likely === undefined && code < 0xd800; code++) {
    if (matches(String.fromCharCode(code))) return String.fromCharCode(code);
  }
  return likely ?? "";
}

/**
 * Makes a string that an XML Schema pattern matches. A part with a quantifier is repeated `stretch` times
 * more than its minimum, as far as its maximum allows.
 */
export function sampleForPattern(pattern: string, stretch: number): string {
  let at = 0;
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = at;
    const match = token.exec(pattern);
    if (match) at = token.lastIndex;
    return match;
  };

  function atom(): string {
    let text = take(ATOM)?.[0] ?? "";
    if (text !== "(") return characterFor(text);
    text = alternatives();
    at++;
    return text;
  }

  function repetitions(): number {
    const [sign, least, range, most] = take(QUANTIFIER) ?? [];
    if (sign === undefined) return 1;
    const min = sign === "+" ? 1 : Number(least ?? 0);
    const max = sign === "?" ? 1 : least && !range ? min : Number(most || Number.POSITIVE_INFINITY);
    return Math.min(max, min + stretch);
  }

  function alternatives(): string {
    const branches = [""];
    while (at < pattern.length && pattern[at] !== ")") {
      if (take(/\|/y)) branches.push("");
      else branches[branches.length - 1] += atom().repeat(repetitions()).slice(0, 10_000);
    }
    return branches.find(Boolean) ?? "";
  }

  return alternatives();
}
