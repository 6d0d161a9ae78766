// A spreadsheet's CSV as users, however it was saved.

import { isUtf8 } from "node:buffer";
import { isUserHeader, type Row, type UserTable, usersFromRows } from "@ccsg/client";
import { UsageError } from "@ccsg/command-line";
import { decodeBytes, detectCharset, messageOf } from "@ccsg/runtime/toolkit";
import { CsvError, type Options, parse } from "csv-parse/sync";

const DELIMITERS = [",", ";", "\t", "|"];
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

function decode(bytes: Buffer, given: string | undefined): { text: string; guessed: boolean } {
  if (WORKBOOK.test(bytes.toString("hex", 0, 4)))
    throw new UsageError('That is a workbook. Save its sheet as "CSV UTF-8".');
  const marked = detectCharset(bytes, given);
  const guessed = !given && marked === "utf-8" && !isUtf8(bytes) && bytes.toString("hex", 0, 3) !== "efbbbf";
  if (guessed) refuseDamagedUtf8(bytes);
  try {
    // Files that were joined have a byte-order mark each.
    return { text: decodeBytes(bytes, guessed ? "windows-1252" : marked).replace(/^\uFEFF+/gm, ""), guessed };
  } catch (error) {
    const remedy = given ? "Check --encoding, or save it" : "Save it";
    throw new UsageError(`The file cannot be read because ${messageOf(error)}. ${remedy} as "CSV UTF-8".`);
  }
}

/** Looked for line by line, since a title need not be valid CSV. */
function findHeader(lines: readonly string[]): { at: number; options: Options } | undefined {
  for (const [at, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = line.split(delimiter);
      // Where the header has a space after each separator, those in the rows are no part of a password.
      if (isUserHeader(cells))
        return { at, options: { delimiter, trim: cells.slice(1).every((cell) => /^ /.test(cell)) } };
    }
  }
  return undefined;
}

function rowsOf(text: string): Row[] {
  const lines = text.split(/\r\n?|\n/);
  const header = findHeader(lines);
  if (!header) return [];
  const rows: Row[] = [];
  let line = header.at + 1;
  try {
    parse(lines.slice(header.at).join("\n"), {
      ...header.options,
      relax_column_count: true,
      // A password that was typed by hand may hold a bare quote.
      relax_quotes: true,
      on_record(cells, context) {
        rows.push({ line, cells });
        line = header.at + context.lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The library's message quotes the cell.
    throw new UsageError(
      `Line ${line}: A quote is not closed, or text follows it. In a quoted value, write " as "".`,
    );
  }
  return rows;
}

export function usersFromCsv(bytes: Buffer, encoding?: string): UserTable {
  const { text, guessed } = decode(bytes, encoding);
  const table = usersFromRows(rowsOf(text));
  if (guessed)
    table.warnings.unshift(
      "The file is not UTF-8, and was read as Windows-1252. --encoding names another code page.",
    );
  return table;
}
