import { printable } from "@ccsg/runtime/toolkit";

const GAP = "  ";
/** The least width of a column. A wide character takes two cells. */
const NARROWEST = 2;

export type Cell = string | number | boolean | Date | null | undefined;

export const cellText = (cell: Cell): string =>
  cell instanceof Date ? cell.toISOString() : printable(String(cell ?? ""));

interface Measured {
  readonly text: string;
  readonly width: number;
}

type Measure = (text: string) => Measured;

const measureAscii: Measure = (text) => ({ text, width: text.length });
const BLANK = measureAscii("");

/**
 * Chooses how to measure text. ASCII needs no library, which matters because the libraries for widths and
 * wrapping take longer to load than a short table takes to print.
 */
async function measureFor(rows: readonly string[][]): Promise<Measure> {
  if (rows.every((row) => row.every((text) => /^[ -~]*$/.test(text)))) return measureAscii;
  const { default: stringWidth } = await import("string-width");
  return (text) => ({ text, width: stringWidth(text) });
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Narrows the widest columns until all fit. It breaks words only if they cannot fit otherwise. */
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

function wrapped(
  cells: readonly Measured[],
  widths: readonly number[],
  wrap: (text: string, width: number) => Measured[],
): string {
  const parts = cells.map((cell, column) => {
    const width = widths[column] ?? 0;
    return cell.width > width ? wrap(cell.text, width) : [cell];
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
export function createTable(
  header: readonly string[],
  width?: number,
): (rows: readonly Cell[][]) => Promise<string> {
  const natural = header.map(() => 0);
  const longestWords = header.map(() => NARROWEST);
  let heading = [header];
  return async (rows) => {
    const texts = [...heading, ...rows].map((row) => row.map(cellText));
    heading = [];
    const measure = await measureFor(texts);
    const lines = texts.map((row) => row.map(measure));
    for (const cells of lines) {
      for (const [column, cell] of cells.entries()) {
        natural[column] = Math.max(natural[column] ?? 0, cell.width);
        for (const word of width ? cell.text.split(" ") : [])
          longestWords[column] = Math.max(longestWords[column] ?? 0, measure(word).width);
      }
    }
    const room = (width || Number.POSITIVE_INFINITY) - GAP.length * (header.length - 1);
    if (sum(natural) <= room) return lines.map((cells) => lineOf(cells, natural)).join("");
    const widths = fit(natural, longestWords, room);
    const { default: wrapAnsi } = await import("wrap-ansi");
    const wrap = (text: string, most: number): Measured[] =>
      wrapAnsi(text, most, { hard: true }).split("\n").map(measure);
    return lines.map((cells) => wrapped(cells, widths, wrap)).join("");
  };
}
