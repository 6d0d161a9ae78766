import { printable } from "@ccsg/runtime/toolkit";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

const GAP = "  ";
/** A wide character takes two cells. */
const NARROWEST = 2;

export type Cell = string | number | boolean | Date | null | undefined;

export const cellText = (cell: Cell): string =>
  cell instanceof Date ? cell.toISOString() : printable(String(cell ?? ""));

interface Measured {
  readonly text: string;
  readonly width: number;
}

const measure = (text: string): Measured => ({ text, width: stringWidth(text) });
const BLANK = measure("");

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Narrows the widest columns until all fit, and breaks a word only if nothing else is left. */
function fit(natural: readonly number[], longestWords: readonly number[], room: number): number[] {
  const widths = natural.map((width) => Math.min(width, Math.max(room, NARROWEST)));
  for (const floors of [longestWords, widths.map(() => NARROWEST)]) {
    while (sum(widths) > room) {
      const candidates = widths.map((width, column) => (width > (floors[column] ?? 0) ? width : 0));
      const widest = Math.max(...candidates);
      if (widest === 0) break;
      widths[candidates.indexOf(widest)] = widest - 1;
    }
  }
  return widths;
}

function lineOf(cells: readonly Measured[], widths: readonly number[]): string {
  const padded = cells.map(
    ({ text, width }, column) => text + " ".repeat(Math.max(0, (widths[column] ?? 0) - width)),
  );
  return `${padded.join(GAP).trimEnd()}\n`;
}

function wrapped(cells: readonly Measured[], widths: readonly number[]): string {
  const parts = cells.map((cell, column) => {
    const width = widths[column] ?? 0;
    return cell.width > width ? wrapAnsi(cell.text, width, { hard: true }).split("\n").map(measure) : [cell];
  });
  const height = Math.max(...parts.map(({ length }) => length));
  return Array.from({ length: height }, (_, at) =>
    lineOf(
      parts.map((lines) => lines[at] ?? BLANK),
      widths,
    ),
  ).join("");
}

/**
 * Lays out rows in batches. Columns keep the widths that earlier rows needed, so a stream of batches
 * stays readable. With a terminal's `width`, long cells wrap within their column, and nothing is cut.
 */
export function createTable(header: readonly string[], width?: number): (rows: readonly Cell[][]) => string {
  const natural = header.map(() => 0);
  const longestWords = header.map(() => NARROWEST);
  let heading = [header];
  return (rows) => {
    const lines = [...heading, ...rows].map((row) => row.map((cell) => measure(cellText(cell))));
    heading = [];
    for (const cells of lines) {
      for (const [column, cell] of cells.entries()) {
        natural[column] = Math.max(natural[column] ?? 0, cell.width);
        for (const word of width ? cell.text.split(" ") : [])
          longestWords[column] = Math.max(longestWords[column] ?? 0, stringWidth(word));
      }
    }
    if (!width) return lines.map((cells) => lineOf(cells, natural)).join("");
    const widths = fit(natural, longestWords, width - GAP.length * (header.length - 1));
    return lines.map((cells) => wrapped(cells, widths)).join("");
  };
}
