import type { Client } from "@ccsg/client";
import { stringify } from "csv-stringify/sync";
import { toJson } from "./output.js";
import { type Cell, cellText, createTable } from "./table.js";

export type ReportRecord =
  ReturnType<Client["reportRecords"]> extends AsyncIterable<infer Item> ? Item : never;

const COLUMNS = [
  "recordNumber",
  "entryDateTime",
  "userName",
  "userIPAddress",
  "messageType",
  "message",
  "deviceName",
  "nodeName",
  "portName",
  "interfaceName",
  "interfaceType",
  "accessMode",
  "reasonForAccess",
] as const;

function csvCell(cell: Cell): string {
  // A file keeps its tabs and line breaks. On a terminal they could pass for rows of their own.
  const keepsLayout = typeof cell === "string" && !process.stdout.isTTY;
  const text = keepsLayout ? cell.replace(/[^\t\n\r]+/g, cellText) : cellText(cell);
  // Spreadsheets skip leading white space before they look for a formula.
  return /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
}

/** Each format makes a function from a batch of records to text. */
export const FORMATS: Record<"table" | "csv" | "ndjson", () => (records: ReportRecord[]) => string> = {
  table() {
    const table = createTable(["TIME", "USER", "TYPE", "NODE", "MESSAGE"]);
    return (records) =>
      table(
        records.map((each) => [
          each.entryDateTime,
          each.userName,
          each.messageType,
          each.nodeName,
          each.message,
        ]),
      );
  },
  csv() {
    let heading = stringify([[...COLUMNS]]);
    return (records) => {
      const rows = records.map((each) => COLUMNS.map((column) => csvCell(each[column])));
      const text = heading + stringify(rows, { quoted_match: /\r/ });
      heading = "";
      return text;
    };
  },
  ndjson: () => (records) => records.map((each) => toJson(each)).join(""),
};
