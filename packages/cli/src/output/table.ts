import { printable } from "@ccsg/runtime/toolkit";
import stringWidth from "string-width";

export type Cell = string | number | boolean | Date | null | undefined;

export const cellText = (cell: Cell): string =>
  cell instanceof Date ? cell.toISOString() : printable(String(cell ?? ""));

/** Lays out rows in batches. Columns only ever widen, so a stream of batches stays readable. */
export function createTable(header: readonly string[]): (rows: readonly Cell[][]) => string {
  const widths = header.map(() => 0);
  let heading = [header];
  return (rows) => {
    const lines = [...heading, ...rows].map((row) =>
      row.map((cell, column) => {
        const text = cellText(cell);
        const width = stringWidth(text);
        widths[column] = Math.max(widths[column] ?? 0, width);
        return { text, width };
      }),
    );
    heading = [];
    return lines
      .map((line) => line.map(({ text, width }, column) => text + " ".repeat((widths[column] ?? 0) - width)))
      .map((cells) => `${cells.join("  ").trimEnd()}\n`)
      .join("");
  };
}
