// What has to hold before anything is versioned.

import { readLedger } from "@ccsg/generator/release";
import { attempt, failure, stopped } from "./run.js";
import { type Package, withDependents } from "./workspace.js";

/**
 * Throws if the generated packages do not match `wsdl/`. The simulator and the commands would then ship one
 * API, and the generated packages another.
 */
export async function requireFreshSet(): Promise<void> {
  if (readLedger(".")?.current.oneOffOverlay) return;
  const outcome = await attempt("pnpm", ["-s", "gen", "--check"]);
  const stale = outcome.stdout.split("\n").filter((line) => line.startsWith("stale: "));
  if (stale.length > 0)
    throw stopped("The generated packages do not match wsdl/. Run `pnpm gen`.", stale.slice(0, 3));
  if (outcome.failed) throw failure("The generated packages cannot be checked.", outcome);
}

/**
 * Names the hand-written packages that do not type-check against the set, and their dependents. A type error
 * in a generated package, or in one that is not built on the set, stops the release.
 */
export async function misfits(packages: readonly Package[]): Promise<Set<string>> {
  const outcome = await attempt("pnpm", ["-s", "typecheck"]);
  const errors = outcome.stdout.split("\n").filter((line) => /\berror TS\d+/.test(line));
  const isBroken = ({ folder }: Package): boolean => errors.some((line) => line.startsWith(`${folder}/`));
  const onTheSet = withDependents(packages, ({ ccsg }) => ccsg?.generated === true);
  const mayMisfit = ({ name, ccsg }: Package): boolean => onTheSet.has(name) && !ccsg?.generated;
  if ((outcome.failed && errors.length === 0) || packages.some((each) => isBroken(each) && !mayMisfit(each)))
    throw failure("The source does not type-check.", outcome);
  return withDependents(packages, isBroken);
}
