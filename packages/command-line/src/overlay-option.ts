import type { DescribeOptions, Environment } from "@ccsg/snapshots";
import type { Command } from "commander";
import { optionOf, type Settings } from "./settings.js";

export type OverlayFlags = Pick<Settings, "overlay">;

/** For the commands that link an appliance's WSDL in memory. */
export const addOverlayOption = (command: Command): Command => command.addOption(optionOf("overlay"));

/** The working directory is the root, so its `wsdl/overlay.local.json` applies. */
export const overlayFrom = ({ overlay }: OverlayFlags, environment?: Environment): DescribeOptions => ({
  root: environment?.cwd ?? ".",
  overlayFile: overlay || undefined,
  environment,
});
