import { parseVersion, printable } from "@ccsg/runtime/toolkit";
import { type Change, RULES } from "./rules.js";

/** The options of `formatChanges`. */
export interface FormatOptions {
  /** The form of the report. */
  readonly format: "text" | "json" | "markdown";
  /** The version of the older side, or another label for it. */
  readonly from: string;
  /** The version of the newer side, or another label for it. */
  readonly to: string;
  /**
   * The sides whose WSDL is a reconstruction. The report then warns that a difference may only correct a
   * guess. By default there are none.
   */
  readonly reconstructed?: readonly ("from" | "to")[];
  /** Sentences to print after the changes, in text and Markdown. By default there are none. */
  readonly remarks?: readonly string[];
  /** Further properties for the JSON form. By default there are none. */
  readonly more?: object;
}

const SHOWN_USES = 3;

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

function caveat({ reconstructed = [], ...versions }: FormatOptions): string | undefined {
  const [side, other] = reconstructed;
  if (!side) return undefined;
  if (other) return "Both sides are reconstructions from the programming guide, not captures.";
  return `The ${side === "from" ? "first" : "second"} side, ${versions[side]}, is a reconstruction. A difference may only correct that guess: it does not show a change by Raritan, and says nothing about the version number.`;
}

const plain = (text: string, format: FormatOptions["format"]): string =>
  format === "text" ? printable(text) : printable(text).replace(/[\\`*<>[\]|#_]/g, "\\$&");

/** Formats one change as an item of a list. It shows up to three of the places in `uses`. */
export function formatChange(change: Change, format: "text" | "markdown"): string {
  const { id, level, service, path, message, impact, uses = [] } = change;
  const line = plain(`${level}: ${service} ${path} ${message}${IMPACTS[impact]}`, format);
  const rest = uses.length > SHOWN_USES ? ` and ${uses.length - SHOWN_USES} more` : "";
  const used = uses.length > 0 ? plain(`used at ${uses.slice(0, SHOWN_USES).join(", ")}${rest}`, format) : "";
  return format === "text"
    ? `  ${line} [${id}]${used && `\n    ${used}`}`
    : `- ${line} \`${id}\`${used && `\n  - ${used}`}`;
}

/**
 * Writes a report that says whether a rebuild is needed, and lists the changes. If no side is a
 * reconstruction, it also says when the new version number understates them.
 */
export function formatChanges(changes: readonly Change[], options: FormatOptions): string {
  const { format, from, to, reconstructed, remarks = [], more } = options;
  const verdict = `rebuild ${changes.some(({ level }) => level === "breaking") ? "needed" : changes.length > 0 ? "optional" : "not needed"}`;
  const note =
    caveat(options) ??
    understatement(
      changes.filter(({ id }) => id in RULES),
      from,
      to,
    );
  if (format === "json")
    return `${JSON.stringify({ from, to, reconstructed, verdict, note, changes, ...more }, null, 2)}\n`;
  const lines = changes.map((change) => formatChange(change, format));
  const after = [...remarks.map((remark) => plain(remark, format)), note];
  return `${[`API ${from} to ${to}: ${verdict}.`, lines.join("\n"), ...after].filter(Boolean).join(format === "text" ? "\n" : "\n\n")}\n`;
}
