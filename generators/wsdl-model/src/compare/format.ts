import { parseVersion, printable } from "@ccsg/runtime/toolkit";
import type { Change } from "./rules.js";

export interface FormatOptions {
  readonly format: "text" | "json" | "markdown";
  readonly from: string;
  readonly to: string;
}

const IMPACTS = { wire: " (affects deployed clients)", source: " (only source needs editing)", none: "" };

function understatement(changes: readonly Change[], from: string, to: string): string | undefined {
  const [before, after] = [parseVersion(from), parseVersion(to)];
  if (!before || !after || from === to || before[0] !== after[0] || after[1] < before[1]) return undefined;
  const needed = changes.some(({ level }) => level === "breaking")
    ? "major"
    : changes.length > 0 && before[1] === after[1]
      ? "minor"
      : undefined;
  return needed && `The version number understates these changes: they call for a new ${needed} version.`;
}

export function formatChanges(changes: readonly Change[], { format, from, to }: FormatOptions): string {
  const verdict = `rebuild ${changes.some(({ level }) => level === "breaking") ? "needed" : changes.length > 0 ? "optional" : "not needed"}`;
  const note = understatement(changes, from, to);
  if (format === "json") return `${JSON.stringify({ from, to, verdict, note, changes }, null, 2)}\n`;
  const lines = changes.map(({ id, level, service, path, message, impact }) => {
    const line = printable(`${level}: ${service} ${path} ${message}${IMPACTS[impact]}`);
    return format === "text" ? `  ${line} [${id}]` : `- ${line.replace(/[\\`*<>[\]|#_]/g, "\\$&")} \`${id}\``;
  });
  return `${[`API ${from} to ${to}: ${verdict}.`, lines.join("\n"), note].filter(Boolean).join(format === "text" ? "\n" : "\n\n")}\n`;
}
