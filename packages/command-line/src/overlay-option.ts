import { type DescribeOptions, type Environment, type OrExtra, withoutExtra } from "@ccsg/snapshots";
import type { Command } from "commander";
import { optionOf, type Settings } from "./settings.js";

export type OverlayFlags = Pick<Settings, "overlay">;

/** For the commands that link an appliance's WSDL in memory. */
export const addOverlayOption = (command: Command): Command => command.addOption(optionOf("overlay"));

/** The working directory is the root, so its `wsdl/overlay.local.json` applies. */
export function overlayFrom({ overlay }: OverlayFlags, given?: OrExtra<Environment>): DescribeOptions {
  const environment = withoutExtra(given);
  return { root: environment?.cwd ?? ".", overlayFile: overlay || undefined, environment };
}
