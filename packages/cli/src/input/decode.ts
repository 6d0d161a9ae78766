// Decodes a user's text file, whichever encoding it was saved in.

import { isUtf8 } from "node:buffer";
import { UsageError } from "@ccsg/command-line";
import { decodeBytes, detectCharset, messageOf } from "@ccsg/runtime/toolkit";
import { Option } from "commander";

const GUESSED = "The file is not UTF-8, and was read as Windows-1252. --encoding names another code page.";

export const encodingOption = (what: string): Option =>
  new Option("--encoding <name>", `the code page of ${what}, if that is not Unicode or Windows-1252`);

/** The first bytes of a workbook, in hex: those of a ZIP archive or an OLE file. */
const WORKBOOK = /^(504b0304|d0cf11e0)/;

/**
 * Throws if the bytes are mostly valid UTF-8. Text in a code page rarely is, so such a file is damaged UTF-8
 * and must not be read as Windows-1252.
 */
function refuseDamagedUtf8(bytes: Buffer): void {
  const text = bytes.toString();
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\uFFFD]/gu) < count(/\uFFFD/g)) return;
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  throw new UsageError(
    `Line ${line} is not valid UTF-8, as other text of the file is. Type it again, or give --encoding.`,
  );
}

export function decodeFile(bytes: Buffer, given: string | undefined): { text: string; warnings: string[] } {
  if (WORKBOOK.test(bytes.toString("hex", 0, 4)))
    throw new UsageError('That is a workbook. Save its sheet as "CSV UTF-8".');
  const marked = detectCharset(bytes, given);
  const guessed = !given && marked === "utf-8" && !isUtf8(bytes) && bytes.toString("hex", 0, 3) !== "efbbbf";
  if (guessed) refuseDamagedUtf8(bytes);
  try {
    // A file that was joined from several can have a byte-order mark at the start of each part.
    const text = decodeBytes(bytes, guessed ? "windows-1252" : marked).replace(/^\uFEFF+/gm, "");
    return { text, warnings: guessed ? [GUESSED] : [] };
  } catch (error) {
    const remedy = given ? "Check --encoding, or save it" : "Save it";
    throw new UsageError(`The file cannot be read because ${messageOf(error)}. ${remedy} as "CSV UTF-8".`);
  }
}
