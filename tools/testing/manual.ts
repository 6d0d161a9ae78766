import { readdirSync, readFileSync } from "node:fs";
import { packageFolders } from "../packages.js";

export const PAGES = [
  ...["README.md", "SECURITY.md", "CONTRIBUTING.md"],
  ...readdirSync("docs").map((name) => `docs/${name}`),
  ...packageFolders().map((folder) => `${folder}/README.md`),
];

/** The fenced blocks of a page. `flags` are the `name=value` words after the language. */
export function blocksOf(page: string) {
  return [...readFileSync(page, "utf8").matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```/gm)].map(
    ([, language, info, text]) => ({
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
