const UNWRITABLE = /[^\t\n\r\u{20}-\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/u;
const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const reference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

/** Escapes an element's text. That includes CR, which a parser would turn into LF. @internal */
export const escapeText = (text: string): string => text.replace(/[&<>\r]/g, reference);

/**
 * Escapes an attribute's value. That includes tabs and line ends, which a parser would turn into spaces.
 *
 * @internal
 */
export const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, reference);

/** Names the first character that XML cannot carry, even as a reference. */
export function unwritableCharacter(text: string): string | undefined {
  const code = UNWRITABLE.exec(text)?.[0].charCodeAt(0);
  return code === undefined ? undefined : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/**
 * Replaces the control characters in untrusted text, so that it cannot forge log lines or drive a terminal.
 *
 * @internal
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu, (character) =>
    /[\t\n\r]/.test(character) ? " " : "\uFFFD",
  );
}
