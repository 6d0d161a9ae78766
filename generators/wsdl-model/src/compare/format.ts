import { parseVersion, printable } from "@ccsg/runtime/toolkit";
import type { Change } from "./rules.js";

export interface FormatOptions {
  readonly format: "text" | "json" | "markdown";
  readonly from: string;
  readonly to: string;
  /** The sides that are a guess at the WSDL, and so are no evidence of what its author changed. */
  readonly reconstructed?: readonly ("from" | "to")[];
}

const IMPACTS = { wire: " (affects deployed clients)", source: " (only source needs editing)", none: "" };

function understatement(changes: readonly Change[], from: string, to: string): string | undefined {
  const [before, after] = [parseVersion(from), parseVersion(to)];
  if (!before || !after || from === to || before[0] !== after[0] || after[1] < before[1]) return undefined;
  const needed = changes.some(({ level }) => level === "breaking")
    ? "major"
    : changes.some(({ id }) => id !== "parameter-renamed") && before[1] === after[1]
      ? "minor"
      : undefined;
  return needed && `The version number understates these changes: they call for a new ${needed} version.`;
}

function caveat({ reconstructed = [], ...versions }: FormatOptions): string | undefined {
  const [side, other] = reconstructed;
  if (!side) return undefined;
  if (other) return "Both sides are reconstructions from the programming guide, not captures.";
  return `The ${side === "from" ? "first" : "second"} side, ${versions[side]}, is a reconstruction. A difference may only correct that guess: it does not show a change by Raritan, and says nothing about the version number.`;
}

export function formatChanges(changes: readonly Change[], options: FormatOptions): string {
  const { format, from, to, reconstructed } = options;
  const verdict = `rebuild ${changes.some(({ level }) => level === "breaking") ? "needed" : changes.length > 0 ? "optional" : "not needed"}`;
  const note = caveat(options) ?? understatement(changes, from, to);
  if (format === "json")
    return `${JSON.stringify({ from, to, reconstructed, verdict, note, changes }, null, 2)}\n`;
  const lines = changes.map(({ id, level, service, path, message, impact }) => {
    const line = printable(`${level}: ${service} ${path} ${message}${IMPACTS[impact]}`);
    return format === "text" ? `  ${line} [${id}]` : `- ${line.replace(/[\\`*<>[\]|#_]/g, "\\$&")} \`${id}\``;
  });
  return `${[`API ${from} to ${to}: ${verdict}.`, lines.join("\n"), note].filter(Boolean).join(format === "text" ? "\n" : "\n\n")}\n`;
}
