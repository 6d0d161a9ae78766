import type { ApiSet, DescribeOptions } from "@ccsg/snapshots";
import { type Environment, type OrExtra, withoutExtra } from "@ccsg/snapshots/files";
import type { Command } from "commander";
import { optionOf, type Settings } from "./settings.js";

/** @internal */
export type OverlayFlags = Pick<Settings, "overlay">;

/**
 * Adds `--overlay` to a command that links an appliance's WSDL in memory.
 * @internal
 */
export const addOverlayOption = (command: Command): Command => command.addOption(optionOf("overlay"));

/**
 * Returns the options that choose the overlays. The working directory is the root, so its
 * `wsdl/overlay.local.json` applies.
 * @internal
 */
export function overlayFrom({ overlay }: OverlayFlags, given?: OrExtra<Environment>): DescribeOptions {
  const environment = withoutExtra(given);
  return { root: environment?.cwd ?? ".", overlayFile: overlay || undefined, environment };
}

/**
 * Makes an `onLinked` callback that passes each of a set's lines to `tell` only once, however often the WSDL
 * is read again.
 * @internal
 */
export function onceEach(
  linesOf: (api: ApiSet) => readonly string[],
  tell: (line: string) => void,
): (api: ApiSet) => void {
  const told = new Set<string>();
  return (api) => {
    for (const line of linesOf(api)) {
      if (!told.has(line)) tell(line);
      told.add(line);
    }
  };
}
