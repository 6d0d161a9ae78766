// Java writes control characters into XML unescaped. Without this module, one ESC in a log message would make
// a whole report unreadable.

import { SaxesParser } from "saxes";
import { unwritableCharacter } from "./escape.js";

/** The characters that XML forbids. Lone surrogates are left out, as no decoder of bytes yields one. */
const FORBIDDEN = "\\0-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF";

const EACH = new RegExp(`[${FORBIDDEN}]`, "g");
const UP_TO_MARKUP = new RegExp(`[${FORBIDDEN}][^<>]*`, "g");

/** The character that a reference such as `#27` or `#x1B` names. */
export function referredTo(reference: string): string | undefined {
  const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

// Only the parser knows whether `&#27;` is a reference or the text of a CDATA section, and it has no public
// hook for numeric references. Setting one on an instance would make V8 read its fields four times slower.
// `parseEntity` is private and any release may change it, so package.json pins saxes exactly.
const Saxes = SaxesParser as unknown as new (
  options: object,
) => Pick<SaxesParser<{ xmlns: false }>, keyof SaxesParser> & { parseEntity(reference: string): string };

/** A saxes parser that can read each forbidden character, raw or as a reference, as U+FFFD. */
export class Parser extends Saxes {
  readonly #onReplaced: (() => void) | undefined;

  /**
   * `onReplaced` is called when the parser reaches such a character. Without it, the character is an error.
   */
  constructor(onReplaced?: () => void) {
    super({ xmlns: false, position: false });
    this.#onReplaced = onReplaced;
  }

  feed(xml: string): void {
    let at = 0;
    if (this.#onReplaced && xml.search(EACH) >= 0) {
      for (const { 0: run, index } of xml.matchAll(UP_TO_MARKUP)) {
        this.write(xml.slice(at, index));
        this.#onReplaced();
        this.write(run.replace(EACH, "\uFFFD"));
        at = index + run.length;
      }
    }
    this.write(xml.slice(at));
  }

  override parseEntity(reference: string): string {
    const character = reference[0] === "#" && this.xmlDecl.version !== "1.1" && referredTo(reference);
    if (!character || !this.#onReplaced || !unwritableCharacter(character))
      return super.parseEntity(reference);
    this.#onReplaced();
    return "\uFFFD";
  }
}
