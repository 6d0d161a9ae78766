// For the changelog, changesets looks for the commit that added each changeset. In a shallow clone it fetches
// until it has found them all. If fetching fails, it silently tries again for ever.

import { readdirSync } from "node:fs";
import { readJson } from "@ccsg/snapshots";
import { attempt, stopped } from "./run.js";

const git = async (...args: string[]): Promise<string> => (await attempt("git", args)).stdout.trim();

const isShallow = async (): Promise<boolean> =>
  (await git("rev-parse", "--is-shallow-repository")) === "true";

/**
 * Whether a changeset seems to come from a commit without a parent, which is where a shallow clone is cut.
 */
async function lacksHistory(): Promise<boolean> {
  const { changelog } = readJson(".changeset/config.json") as { changelog?: unknown };
  if (changelog === false || !(await isShallow())) return false;
  for (const name of readdirSync(".changeset").filter((each) => /(?<!^readme)\.md$/i.test(each))) {
    const added = await git(
      "log",
      "--diff-filter=A",
      "--max-count=1",
      "--format=%H:%p",
      "--",
      `.changeset/${name}`,
    );
    if (added.endsWith(":")) return true;
  }
  return false;
}

export async function requireHistory(): Promise<void> {
  if (!(await lacksHistory())) return;
  console.log("This is a shallow clone, and the changelog needs its history. Fetching that.");
  const { stderr } = await attempt("git", ["fetch", "--unshallow"]);
  if (!(await lacksHistory())) return;
  throw stopped(
    "This is a shallow clone, and `git fetch --unshallow` did not bring its history. Release from a full clone.",
    // A remote's address can hold a token.
    stderr
      .split("\n")
      .filter(Boolean)
      .map((line) => line.replace(/\/\/[^/@\s]*@/g, "//")),
  );
}
