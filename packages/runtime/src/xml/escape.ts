const UNWRITABLE = /[^\t\n\r\u{20}-\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/u;
const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const reference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

/** A parser would turn a literal CR into LF. */
export const escapeText = (text: string): string => text.replace(/[&<>\r]/g, reference);

/** A parser would turn literal tabs and line ends into spaces. */
export const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, reference);

/** Names the first character that XML cannot carry, even as a reference. */
export function unwritableCharacter(text: string): string | undefined {
  const code = UNWRITABLE.exec(text)?.[0].charCodeAt(0);
  return code === undefined ? undefined : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Foreign text for a message: control characters cannot forge log lines or drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu, (character) =>
    /[\t\n\r]/.test(character) ? " " : "\uFFFD",
  );
}
