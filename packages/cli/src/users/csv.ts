// Reads users from a spreadsheet's CSV, whichever encoding and separator it was saved with.

import { isUserHeader, type Row, type SheetOptions, type UserTable, usersFromRows } from "@ccsg/client";
import { UsageError } from "@ccsg/command-line";
import { CsvError, type Options, parse } from "csv-parse/sync";
import { decodeFile } from "../input/decode.js";

const DELIMITERS = [",", ";", "\t", "|"];

/** Finds the header and its separator. It goes line by line, because a title above need not be valid CSV. */
function findHeader(lines: readonly string[]): { at: number; options: Options } | undefined {
  for (const [at, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = line.split(delimiter);
      // If the header has a space after each separator, such spaces in the rows are not part of a password.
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
    // The library's message quotes the cell, which may be a password.
    throw new UsageError(
      `Line ${line}: A quote is not closed, or text follows it. In a quoted value, write " as "".`,
    );
  }
  return rows;
}

export function usersFromCsv(bytes: Buffer, encoding?: string, options?: SheetOptions): UserTable {
  const { text, warnings } = decodeFile(bytes, encoding);
  const table = usersFromRows(rowsOf(text), options);
  table.warnings.unshift(...warnings);
  return table;
}
