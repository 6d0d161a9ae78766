// Prints every listing in the chosen format: nodes, devices, users and the log.

import { anyCase, UsageError } from "@ccsg/command-line";
import { type Command, Option } from "commander";
import { csvLines, excelLines, type Lines } from "./csv.js";
import { toJson } from "./json.js";
import type { Output } from "./output.js";
import { type Cell, createTable } from "./table.js";

const FORMATS = ["table", "csv", "excel", "json", "ndjson"] as const;
export type Format = (typeof FORMATS)[number];

export interface FormatFlags {
  readonly format: Format;
  readonly json?: boolean;
}

/** For each column's heading, the function that reads its cell. */
type Columns<Item> = Readonly<Record<string, (item: Item) => Cell>>;

export interface Layout<Item> {
  readonly table: Columns<Item>;
  readonly csv: Columns<Item>;
}

export interface Printer<Item> {
  /** Returns the text for the next items. The first call's text includes the heading. */
  batch(items: readonly Item[]): string | Promise<string>;
  readonly end?: () => string;
}

export const addFormatOptions = (command: Command): Command =>
  command
    .addOption(anyCase(new Option("--format <format>", "how to print"), FORMATS).default("table"))
    .option("--json", "print every field, as a JSON array");

export function formatOf({ format, json }: FormatFlags): Format {
  if (json && format !== "table" && format !== "json")
    throw new UsageError(`Give --json or --format ${format}, not both.`);
  return json ? "json" : format;
}

type Fields<Name extends string> = { readonly [Key in Name]?: Cell };

/** Makes a column for each of these fields, with the field's name as its heading. */
export const fieldColumns = <Name extends string>(names: readonly Name[]): Columns<Fields<Name>> =>
  Object.fromEntries(names.map((name) => [name, (item) => item[name]]));

/** Makes a layout that has the same fields in a table and in CSV. */
export function fieldLayout<Name extends string>(names: readonly Name[]): Layout<Fields<Name>> {
  const csv = fieldColumns(names);
  const table = Object.entries(csv).map(([name, read]) => [
    name.replace(/[A-Z]/g, " $&").toUpperCase(),
    read,
  ]);
  return { csv, table: Object.fromEntries(table) };
}

const cellsOf = <Item>(columns: Columns<Item>, items: readonly Item[]): Cell[][] => {
  const readers = Object.values(columns);
  return items.map((item) => readers.map((read) => read(item)));
};

function csvPrinter<Item>(columns: Columns<Item>, lines: Lines, mark = ""): Printer<Item> {
  let heading = mark + lines([Object.keys(columns)]);
  return {
    batch(items) {
      const text = heading + lines(cellsOf(columns, items));
      heading = "";
      return text;
    },
  };
}

/**
 * Makes a printer that gives the same text as `toJson(items, 2)`, without keeping the items. If the listing
 * fails, the array is left unclosed.
 */
export function jsonPrinter<Item>(): Printer<Item> {
  let count = 0;
  return {
    batch: (items) => items.map((item) => `${count++ ? "," : "["}${toJson([item], 2).slice(1, -3)}`).join(""),
    end: () => (count ? "\n]\n" : "[]\n"),
  };
}

export async function createPrinter<Item>(
  { isTerminal, width }: Pick<Output, "isTerminal"> & Partial<Pick<Output, "width">>,
  format: Format,
  layout: Layout<Item>,
): Promise<Printer<Item>> {
  switch (format) {
    case "table": {
      const table = createTable(Object.keys(layout.table), width);
      return { batch: (items) => table(cellsOf(layout.table, items)) };
    }
    case "csv":
      return csvPrinter(layout.csv, await csvLines(isTerminal));
    case "excel":
      // Excel reads UTF-8 only after a byte-order mark.
      return csvPrinter(layout.csv, await excelLines(isTerminal), "\uFEFF");
    case "json":
      return jsonPrinter();
    case "ndjson":
      return { batch: (items) => items.map((item) => toJson(item)).join("") };
  }
}

/** Prints a whole listing. In place of an empty table, it prints `none` on stderr. */
export async function printAll<Item>(
  output: Output,
  format: Format,
  layout: Layout<Item>,
  items: readonly Item[],
  none: string,
): Promise<void> {
  if (format === "table" && items.length === 0) return output.say(none);
  const printer = await createPrinter(output, format, layout);
  await output.write((await printer.batch(items)) + (printer.end?.() ?? ""));
}
