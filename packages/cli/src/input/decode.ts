// A user's text file, however it was saved.

import { isUtf8 } from "node:buffer";
import { UsageError } from "@ccsg/command-line";
import { decodeBytes, detectCharset, messageOf } from "@ccsg/runtime/toolkit";
import { Option } from "commander";

const GUESSED = "The file is not UTF-8, and was read as Windows-1252. --encoding names another code page.";

export const encodingOption = (what: string): Option =>
  new Option("--encoding <name>", `the code page of ${what}, if that is not Unicode or Windows-1252`);

/** A ZIP archive or an OLE file. */
const WORKBOOK = /^(504b0304|d0cf11e0)/;

/** A code page rarely makes valid UTF-8, so text that mostly is has been damaged, and is in no code page. */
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
    // Files that were joined have a byte-order mark each.
    const text = decodeBytes(bytes, guessed ? "windows-1252" : marked).replace(/^\uFEFF+/gm, "");
    return { text, warnings: guessed ? [GUESSED] : [] };
  } catch (error) {
    const remedy = given ? "Check --encoding, or save it" : "Save it";
    throw new UsageError(`The file cannot be read because ${messageOf(error)}. ${remedy} as "CSV UTF-8".`);
  }
}
