import type { Options } from "csv-stringify/sync";
import { type Cell, cellText } from "./table.js";

export type Lines = (rows: readonly Cell[][]) => string;

const MONTH = /jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec/gi;

function csvCell(cell: Cell, onTerminal: boolean): string {
  // A file keeps its tabs and line breaks. On a terminal they could pass for rows of their own.
  const keepsLayout = typeof cell === "string" && !onTerminal;
  const text = keepsLayout ? cell.replace(/[^\t\n\r]+/g, cellText) : cellText(cell);
  // Spreadsheets skip leading white space before they look for a formula.
  return /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
}

/** Whether Excel would turn this text into another number or a date: `007`, `.31`, `1E5`, `1-2`, `MAR-1`. */
function wouldChange(text: string): boolean {
  const isSmallNumber = /^(0|[1-9]\d{0,10})$/.test(text);
  // Excel leaves an IP address alone, unless its points could group thousands, as in 192.168.100.200.
  const isAddress = /^\d+(\.\d+){3}$/.test(text) && !/(\.\d{3}){3}$/.test(text);
  // A text in a formula can have at most 255 characters.
  return !isSmallNumber && !isAddress && /^(?=.*\d)[\d .,:/()%$+e-]{1,255}$/i.test(text.replace(MONTH, ""));
}

function excelCell(cell: Cell, onTerminal: boolean): string {
  // Excel knows no zones, and reads this spelling in every language.
  if (cell instanceof Date) return cell.toISOString().slice(0, 19).replace("T", " ");
  return typeof cell === "string" && wouldChange(cell) ? `="${cell}"` : csvCell(cell, onTerminal);
}

async function lines(textOf: (cell: Cell) => string, options: Options = {}): Promise<Lines> {
  const { stringify } = await import("csv-stringify/sync");
  return (rows) =>
    stringify(
      rows.map((row) => row.map(textOf)),
      { quoted_match: /[\r\n]/, ...options },
    );
}

export const csvLines = (onTerminal: boolean): Promise<Lines> => lines((cell) => csvCell(cell, onTerminal));

/** Makes the CSV writer for Excel, which expects semicolons where numbers have a decimal comma. */
export const excelLines = (onTerminal: boolean, locale?: string): Promise<Lines> =>
  lines((cell) => excelCell(cell, onTerminal), {
    record_delimiter: "\r\n",
    delimiter: (0.5).toLocaleString(locale).includes(",") ? ";" : ",",
  });
