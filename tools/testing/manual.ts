import { readdirSync, readFileSync } from "node:fs";
import { packageFolders } from "../packages.js";

export const PAGES: readonly string[] = [
  ...["README.md", "SECURITY.md", "CONTRIBUTING.md"],
  ...readdirSync("docs").map((name) => `docs/${name}`),
  ...packageFolders().map((folder) => `${folder}/README.md`),
];

interface Block {
  readonly language: string;
  /** The `name=value` words after the language. */
  readonly flags: Record<string, string | undefined>;
  readonly text: string;
}

/** The fenced blocks of a page. */
export function blocksOf(page: string): Block[] {
  return [...readFileSync(page, "utf8").matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```/gm)].map(
    ([, language = "", info = "", text = ""]) => ({
      language,
      flags: Object.fromEntries(
        info
          .split(" ")
          .filter(Boolean)
          .map((word) => word.split("=")),
      ),
      text,
    }),
  );
}

/** Matches a whole output as the manual shows it. `…` stands for part of a line, or alone for any lines. */
export function asShown(shown: string): RegExp {
  const lines = shown
    .trimEnd()
    .split("\n")
    .map((line) =>
      line === "…"
        ? "(?:.*\\n)*?"
        : `${line.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replaceAll("…", ".*")}\\n`,
    );
  return new RegExp(`^${lines.join("")}$`);
}
